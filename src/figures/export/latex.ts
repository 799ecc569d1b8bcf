import { range } from '../../core/arrays';
import type { Table } from '../kit/figure';

// prettier-ignore
const GREEK: Record<string, string> = {
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'varepsilon', ζ: 'zeta', η: 'eta', θ: 'theta', ι: 'iota', κ: 'kappa',
  λ: 'lambda', μ: 'mu', ν: 'nu', ξ: 'xi', π: 'pi', ρ: 'rho', σ: 'sigma', ς: 'varsigma', τ: 'tau', υ: 'upsilon', φ: 'varphi',
  χ: 'chi', ψ: 'psi', ω: 'omega', Γ: 'Gamma', Δ: 'Delta', Θ: 'Theta', Λ: 'Lambda', Ξ: 'Xi', Π: 'Pi', Σ: 'Sigma',
  Υ: 'Upsilon', Φ: 'Phi', Ψ: 'Psi', Ω: 'Omega',
};
/** TeX has no commands for the Greek letters that look like Latin ones. */
const [GREEK_TWINS, LATIN_TWINS] = ['ΑΒΕΖΗΙΚΜΝΟΡΤΧο', 'ABEZHIKMNOPTXo'];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';

// prettier-ignore
const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}',
  '<': '\\textless{}', '>': '\\textgreater{}', '|': '\\textbar{}',
  // At the start of a row these would be read as options of the line break before it.
  '[': '{[}', ']': '{]}', '*': '{*}',
  '−': '$-$', '×': '$\\times$', '·': '$\\cdot$', '′': "$'$", '≤': '$\\le$', '≥': '$\\ge$', '≈': '$\\approx$',
  '→': '$\\to$', '∞': '$\\infty$', '…': '\\ldots{}',
  ...Object.fromEntries([...'&%$#_{}'].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries(Object.entries(GREEK).map(([letter, name]) => [letter, `$\\${name}$`])),
  ...Object.fromEntries([...GREEK_TWINS].map((letter, index) => [letter, LATIN_TWINS[index]!])),
};

function escapeLetter(letter: string): string {
  const [base = '', accent] = letter.normalize('NFD');
  const isStressedGreek = accent === '\u0301' && /\p{Script=Greek}/u.test(base);
  return ESCAPES[letter] ?? (isStressedGreek ? `$\\acute{${ESCAPES[base]!.replaceAll('$', '')}}$` : letter);
}

/** Accented Latin letters stay as they are: LaTeX reads UTF-8. */
export const escapeLatex = (text: string): string =>
  text
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(new RegExp(`([${SUPERSCRIPTS}]+)|.`, 'gu'), (letter, power?: string) =>
      power
        ? `$^{${[...power].map((digit) => '0123456789-'[SUPERSCRIPTS.indexOf(digit)]).join('')}}$`
        : escapeLetter(letter),
    );

/** A `tabular` that needs no package, with rules between the blocks of a matrix. */
export function latexOf(title: string, { columns, rows, rules }: Table): string {
  const alignmentOf = (column: number) => {
    const entries = rows.map((row) => row[column] ?? '');
    if (column > 0 && entries.every((entry) => entry.length <= 1)) return 'c';
    return column > 0 && entries.every((entry) => /^[−+#]?[\d.,]*%?$/.test(entry)) ? 'r' : 'l';
  };
  const layout = range(columns.length).map(
    (column) => (rules?.columns.includes(column) ? '|' : '') + alignmentOf(column),
  );
  const line = (entries: readonly string[]) => `  ${entries.map(escapeLatex).join(' & ')} \\\\`;
  const RULE = '  \\hline';
  return [
    `% ${title.replace(/\s+/g, ' ')}`,
    `\\begin{tabular}{${layout.join('')}}`,
    ...[RULE, line(columns), RULE],
    ...rows.flatMap((row, index) =>
      index > 0 && rules?.rows.includes(index) ? [RULE, line(row)] : [line(row)],
    ),
    RULE,
    '\\end{tabular}\n',
  ].join('\n');
}
