import type { Problem } from '../../core/model/problem';
import { GROUP_RULES, groupRulesOf, type GroupRule } from '../../core/model/rules';
import { describeLimit } from '../../core/whatif/limitList';
import { capitalise } from '../../core/format';
import type { Frame, LegendItem } from '../kit/figure';
import { guideStroke, hairline } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import type { Grid } from '../matrix/grid';
import type { MatrixLine, MatrixScene } from '../matrix/scene';

const wordFor = ({ kind }: GroupRule) => (kind === 'together' ? 'together' : 'apart');

/** "together", or "apart 2" where there are several such rules. */
export function ruleTag(rules: readonly GroupRule[], rule: GroupRule): string {
  const alike = rules.filter((other) => wordFor(other) === wordFor(rule));
  const place = alike.findIndex(({ kind, index }) => kind === rule.kind && index === rule.index);
  return alike.length === 1 ? wordFor(rule) : `${wordFor(rule)} ${place + 1}`;
}

/** Outlines show the members even where there is no room for every label. */
function drawOutlines(scene: MatrixScene, rulesOn: RulesOn, grid: Grid, frame: Frame): Shape<never>[] {
  return (scene.boxes ?? []).flatMap(({ area }) => {
    const columns = scene.columns.slice(area.column, area.column + area.columns).map((line, offset) => ({
      key: `part ${line.id}`,
      rules: rulesOn('parts', line),
      area: { ...area, column: area.column + offset, columns: 1 },
    }));
    const rows = scene.rows.slice(area.row, area.row + area.rows).map((line, offset) => ({
      key: `machine ${line.id}/${line.copy}`,
      rules: rulesOn('machines', line),
      area: { ...area, row: area.row + offset, rows: 1 },
    }));
    return [...columns, ...rows]
      .filter(({ rules }) => rules.length > 0)
      .map(({ key, rules, area }): Shape<never> => ({
        type: 'rect',
        key: `rule on ${key}`,
        ...grid.boxOf(area),
        ...(rules.some(({ kind }) => kind === 'together')
          ? { stroke: frame.theme.ink }
          : guideStroke(frame, 'accent')),
        strokeWidth: hairline(frame) * 1.5,
        clipped: true,
      }));
  });
}

type RulesOn = (axis: 'parts' | 'machines', line: MatrixLine) => GroupRule[];

/** A layout's scene, with the parts and machines that a rule names outlined and tagged. */
export function withRuleMarks(scene: MatrixScene, problem: Problem): MatrixScene {
  const { plant } = problem;
  const rules = groupRulesOf(problem);
  if (rules.length === 0) return scene;
  const rulesOn: RulesOn = (axis, { id }) =>
    rules.filter(
      ({ kind, members }) =>
        GROUP_RULES[kind] === axis && members.some((member) => plant[axis][member]!.id === id),
    );
  const tags = (own: readonly GroupRule[]) => own.map((rule) => ruleTag(rules, rule)).join(', ');
  const legend = [...new Set(rules.map(wordFor))].map((word): LegendItem => ({
    label: `Kept ${word}`,
    symbol: word === 'together' ? 'line' : 'dashed',
    colour: word === 'together' ? 'neutral' : 'accent',
  }));
  return {
    ...scene,
    rows: scene.rows.map((row) => {
      const own = rulesOn('machines', row);
      return own.length === 0 ? row : { ...row, label: `(${tags(own)}) ${row.label}` };
    }),
    columns: scene.columns.map((column) => {
      const own = rulesOn('parts', column);
      const noteTip = own.map((rule) => capitalise(describeLimit(plant, rule))).join('\n');
      return own.length === 0 ? column : { ...column, note: tags(own), noteTip };
    }),
    ...(rules.some(({ kind }) => kind !== 'machinesApart') && { columnNotes: { title: 'Rule' } }),
    legend: [...(scene.legend ?? []), ...legend],
    decorate: (grid, frame) => drawOutlines(scene, rulesOn, grid, frame),
  };
}
