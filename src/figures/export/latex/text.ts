// Users' text as LaTeX, and what it asks of the engine.

// prettier-ignore
const GREEK: Record<string, string> = {
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'varepsilon', ζ: 'zeta', η: 'eta', θ: 'theta', ι: 'iota', κ: 'kappa',
  λ: 'lambda', μ: 'mu', ν: 'nu', ξ: 'xi', π: 'pi', ρ: 'rho', σ: 'sigma', ς: 'varsigma', τ: 'tau', υ: 'upsilon', φ: 'varphi',
  χ: 'chi', ψ: 'psi', ω: 'omega', Γ: 'Gamma', Δ: 'Delta', Θ: 'Theta', Λ: 'Lambda', Ξ: 'Xi', Π: 'Pi', Σ: 'Sigma',
  Υ: 'Upsilon', Φ: 'Phi', Ψ: 'Psi', Ω: 'Omega',
};
/** TeX has no commands for the Greek letters that look like Latin ones. */
const [GREEK_TWINS, LATIN_TWINS] = ['ΑΒΕΖΗΙΚΜΝΟΡΤΧο', 'ABEZHIKMNOPTXo'];
// prettier-ignore
const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}',
  '<': '\\textless{}', '>': '\\textgreater{}', '|': '\\textbar{}',
  // At the start of a row these would be read as options of the line break before it.
  '[': '{[}', ']': '{]}', '*': '{*}',
  '−': '$-$', '×': '$\\times$', '·': '$\\cdot$', '′': "$'$", '≤': '$\\le$', '≥': '$\\ge$', '≈': '$\\approx$',
  '→': '$\\to$', '∞': '$\\infty$', '…': '\\ldots{}', '`': '\\textasciigrave{}', '←': '$\\gets$', '≠': '$\\ne$',
  '″': "$''$", '✓': '$\\surd$', '√': '$\\surd$', '⌈': '$\\lceil$', '⌉': '$\\rceil$',
  ...Object.fromEntries([...'&%$#_{}'].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries(Object.entries(GREEK).map(([letter, name]) => [letter, `$\\${name}$`])),
  ...Object.fromEntries([...GREEK_TWINS].map((letter, index) => [letter, LATIN_TWINS[index]!])),
};

const RAISED = '⁰¹²³⁴-⁾ⁱⁿ';
const LOWERED = '₀-₎ₐ-ₒₓₕ-ₜ';
const SCRIPT_OR_LETTER = new RegExp(`([${RAISED}ᵏᵐ]+)|([${LOWERED}]+)|.`, 'gu');

/** What pdfLaTeX sets only with the T1 font encoding. */
const T1_LETTERS = /[ĄąĘęĮįŲųÐðÞþĐđŊŋ«»„‚‹›]/u;
/** What it sets at all: most of Latin-1 and Latin Extended-A, and common punctuation. */
const PDFLATEX_LETTER = /(?![ĦħĸĿŀŉŦŧſ])[ -~¡-ſȘ-ț–—‘’‚“”„‹›•€™‰]/u;
/** Mathematics suits a Greek symbol, but not a Greek word. */
const GREEK_WORD = /\p{sc=Greek}{3}/u;

export interface Font {
  readonly command: string;
  readonly family: string;
  readonly options?: string;
  /** A stretch of text that is set in it. */
  readonly run: RegExp;
  readonly isRightToLeft?: boolean;
}

const FREE_SERIF = 'FreeSerif';
/** For Latin, Greek, Cyrillic and all that has no font below. */
export const TABLE_FONT = { command: '\\tablefont', family: FREE_SERIF };

function shapedScript(script: string, isRightToLeft = false): Font {
  const letter = `\\p{sc=${script}}`;
  // A number after a right-to-left word belongs to it, and so stands on its left.
  const rest = isRightToLeft
    ? `(?:[${letter}\\p{M}\\p{Cf}\\d ./'"ـ-]*[${letter}\\p{M}\\d])?`
    : `[${letter}\\p{Cf}]*`;
  return {
    command: `\\table${script.toLowerCase()}`,
    family: FREE_SERIF,
    options: `Script=${script}`,
    run: new RegExp(letter + rest, 'u'),
    isRightToLeft,
  };
}

export const WIDE_LETTERS =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\u3001-\\u303f\\u30fb\\u30fc\\uff01-\\uff9f';

const FONTS: readonly Font[] = [
  { command: '\\tablecjk', family: 'Noto Serif CJK SC', run: new RegExp(`[${WIDE_LETTERS}]+`, 'u') },
  ...['Hebrew', 'Arabic'].map((script) => shapedScript(script, true)),
  ...['Devanagari', 'Bengali', 'Tamil', 'Thai'].map((script) => shapedScript(script)),
];
const RUNS = new RegExp(`(${FONTS.map(({ run }) => run.source).join('|')})`, 'u');

/** On one line, without invisible marks other than the joiners that shape Arabic and Indic letters. */
export const plainLine = (text: string): string =>
  text
    .normalize()
    .replace(/(?<![\p{L}\p{M}])[\u200c\u200d]|(?![\u200c\u200d])[\p{Cf}\p{Cs}\p{VS}]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ');

/** XeLaTeX would silently drop a sign that its font lacks, and two names might then look alike. */
function letterOrCode(letter: string): string {
  const code = letter.codePointAt(0)!.toString(16).toUpperCase();
  return `\\iffontchar\\font"${code} ${letter}\\else{[}U+${code}{]}\\fi{}`;
}

function escapeLetter(letter: string, isUnicode: boolean): string {
  if (isUnicode && /[\p{sc=Greek}\p{sc=Cyrillic}\p{M}]/u.test(letter)) return letter;
  return ESCAPES[letter] ?? (isUnicode && !PDFLATEX_LETTER.test(letter) ? letterOrCode(letter) : letter);
}

const escapeRun = (text: string, isUnicode: boolean): string =>
  text
    .replace(SCRIPT_OR_LETTER, (letter, raised?: string, lowered?: string) =>
      (raised ?? lowered)
        ? `$${raised ? '^' : '_'}{${letter.normalize('NFKC').replaceAll('−', '-')}}$`
        : escapeLetter(letter, isUnicode),
    )
    // Doubled, these would join into a dash or a quotation mark.
    .replace(/([-,])(?=\1)/g, '$1{}');

/** `isUnicode` is for XeLaTeX with the fonts of `needsOf`. Otherwise Greek letters become mathematics. */
export function escapeLatex(text: string, isUnicode = false): string {
  if (!isUnicode) return escapeRun(plainLine(text), false);
  const runs = plainLine(text).split(RUNS);
  return runs
    .map((run, index) => {
      if (index % 2 === 0) return escapeRun(run, true);
      const { command, isRightToLeft } = FONTS.find((font) => font.run.test(run))!;
      return isRightToLeft ? `{${command}\\leavevmode\\beginR ${run}\\endR}` : `{${command} ${run}}`;
    })
    .join('');
}

export interface Needs {
  readonly isUnicode: boolean;
  readonly needsT1: boolean;
  readonly fonts: readonly Font[];
}

export function needsOf(texts: readonly string[]): Needs {
  const all = plainLine([...new Set(texts)].join(' '));
  const letters = [...new Set(escapeRun([...new Set(all)].join(''), false))];
  const isUnicode = GREEK_WORD.test(all) || letters.some((letter) => !PDFLATEX_LETTER.test(letter));
  return {
    isUnicode,
    needsT1: !isUnicode && T1_LETTERS.test(all),
    fonts: FONTS.filter(({ run }) => run.test(all)),
  };
}
