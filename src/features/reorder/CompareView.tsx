import { least } from 'd3';
import { useMemo, type CSSProperties } from 'react';
import { GLOSSARY } from '../../core/glossary';
import { layoutOfGrouping } from '../../core/grouping/bridge';
import { formatMeasure } from '../../core/grouping/formulas';
import { isCheaper } from '../../core/model/cost';
import { formatMoney } from '../../core/model/units';
import type { Axis, Plant } from '../../core/model/plant';
import { GROUPING_METHOD_NAMES, nameOfChoice, type OrderingChoice } from '../../core/ordering/orderings';
import { LINKAGES } from '../../core/ordering/similarity';
import { otherAxis } from '../../core/roc/rankOrder';
import { compared, comparisonFigure, type Compared } from '../../figures/grouping/comparisonFigure';
import { useOfferLayouts } from '../../state/answer';
import { useProblem } from '../../state/document';
import { DataTable } from '../../ui/DataTable';
import { Hint, Note } from '../../ui/Note';
import { Progress } from '../../ui/Progress';
import { Section } from '../../ui/Section';
import { Explain } from '../../ui/Tip';
import { Sentence } from '../../widgets/Player';
import { RowSetting } from '../../widgets/RowChoice';
import { Stage } from '../../widgets/Stage';
import { Workspace } from '../../widgets/Workspace';
import { SearchProgress } from './MethodPanel';
import { BEST_CUT, CUT, LINKAGE, METHOD, proposing, showGrouping, SOURCE } from './settings';
import { useOrderings } from './useOrderings';
import type { ViewProps } from './view';

const TIPS: Record<string, string | undefined> = {
  Efficacy: GLOSSARY['grouping efficacy'],
  Exceptional: GLOSSARY['exceptional operation'],
  Voids: GLOSSARY.void,
  Efficiency: GLOSSARY['grouping efficiency'],
  Utilisation: GLOSSARY['machine utilisation'],
  Bonds: 'Pairs of operations side by side in the matrix, across or down.',
  'Cost as a layout': 'The cost once every cell has its own copy of each machine that its parts need.',
};

function choose(choice: OrderingChoice): void {
  proposing(METHOD)(choice.method);
  if (choice.method !== 'similarity') return;
  LINKAGE.set(choice.linkage);
  CUT.set(BEST_CUT);
}

function summaryOf(plant: Pick<Plant, 'currency'>, entries: readonly Compared[]): string {
  const efficacy = Math.max(...entries.map(({ measures }) => measures.efficacy));
  const tidiest = entries.filter(({ measures }) => measures.efficacy === efficacy);
  const [leader, cheapest] = [least(tidiest, ({ cost }) => cost)!, least(entries, ({ cost }) => cost)!];
  const [value, cost] = [formatMeasure(efficacy), formatMoney(plant, leader.cost, 2)];
  const several = tidiest.length === entries.length ? 'All the groupings' : `${tidiest.length} groupings`;
  const lead =
    tidiest.length === 1
      ? `The highest efficacy is ${value} (${leader.madeBy.toLowerCase()}), at a cost of ${cost} as a layout`
      : `${several} reach the highest efficacy, ${value}, at a cost of ${cost} or more as a layout`;
  return isCheaper(cheapest.cost, leader.cost)
    ? `${lead}; a less tidy one (${cheapest.madeBy.toLowerCase()}) costs only ${formatMoney(plant, cheapest.cost, 2)}.`
    : `${lead}.`;
}

/** Thumbnails with more columns stand two abreast, not four. */
const MAX_COLUMNS_IN_FOUR = 24;
/** In rem. */
const [LINE_HEIGHT, HEADING_HEIGHT, MAX_THUMBNAIL_HEIGHT] = [0.95, 6, 11];

/** The height that keeps the lines of the thumbnails apart. The table follows below, and the two scroll, except on a projector. */
function heightFor(plant: Plant, rowAxis: Axis): CSSProperties {
  const isWide = plant[otherAxis(rowAxis)].length > MAX_COLUMNS_IN_FOUR;
  const height = Math.min(MAX_THUMBNAIL_HEIGHT, plant[rowAxis].length * LINE_HEIGHT) + HEADING_HEIGHT;
  return { '--thumbnail': `${height}rem`, '--down': isWide ? 4 : 2 } as CSSProperties;
}

/** Every method on this plant, as small matrices and as a table. Choosing one opens its grouping. */
export function CompareView({ views, reordering: { plant, rowAxis, first, efficacy, own } }: ViewProps) {
  const problem = useProblem();
  const choices = useMemo(
    (): OrderingChoice[] => [
      { method: 'roc', first },
      { method: 'direct' },
      { method: 'bond' },
      ...LINKAGES.map((linkage) => ({ method: 'similarity' as const, linkage })),
    ],
    [first],
  );
  const { orderings, error = efficacy.error } = useOrderings(plant, choices);
  const searched = efficacy.grouping;
  const entries = useMemo(
    () =>
      [
        ...choices.map((choice, index) => ({
          grouping: orderings[index]?.grouping,
          madeBy: nameOfChoice(choice),
          choose: () => choose(choice),
        })),
        {
          grouping: searched,
          madeBy: GROUPING_METHOD_NAMES.efficacy,
          choose: () => proposing(METHOD)('efficacy'),
        },
        ...(own ? [{ ...own, choose: () => SOURCE.set('own') }] : []),
      ].flatMap(({ grouping, madeBy, choose }) =>
        grouping ? [{ ...compared(problem, { grouping, madeBy }), choose }] : [],
      ),
    [problem, choices, orderings, searched, own],
  );
  useOfferLayouts(
    problem.plant,
    useMemo(() => entries.map(({ grouping }) => layoutOfGrouping(grouping)), [entries]),
  );
  const figure = useMemo(() => comparisonFigure(plant, entries, rowAxis), [plant, entries, rowAxis]);
  const table = useMemo(() => figure.table(), [figure]);
  const done = orderings.filter(({ grouping }) => grouping).length;
  const isOrdering = done < choices.length && !error;
  const isBusy = isOrdering || efficacy.status === 'running' || entries.length === 0;

  function open(entry: number) {
    entries[entry]!.choose();
    showGrouping();
  }

  const panel = (
    <Section title="The methods compared">
      <Hint>
        Each ordering gets the best boundaries along it, and each dendrogram its best cut. The cost is that of
        removing the exceptions by duplicating. The table below has every measure. Choose a method to see its
        cells.
      </Hint>
      <RowSetting />
      {isOrdering && <Progress label="Ordering" fraction={done / choices.length} />}
      <SearchProgress efficacy={efficacy} />
      {error && <Note isProblem>{error}</Note>}
    </Section>
  );
  return (
    <Workspace views={views} panel={panel}>
      <div className="flex flex-1 flex-col wide:min-h-0 wide:overflow-y-auto presenting:min-h-0">
        <div
          className="flex min-h-[max(100%-4rem,var(--thumbnail)*var(--down))] max-sm:min-h-[calc(var(--thumbnail)*4)] shrink-0 flex-col presenting:min-h-0! presenting:flex-1"
          style={heightFor(plant, rowAxis)}
        >
          <Stage figure={figure} glide={0} onPick={open} />
        </div>
        <DataTable
          label="The methods compared"
          columns={table.columns.map((column) =>
            TIPS[column] ? (
              <Explain key={column} tip={TIPS[column]}>
                {column}
              </Explain>
            ) : (
              column
            ),
          )}
          rows={table.rows}
          onSelect={open}
          className="mx-3 shrink-0 presenting:hidden [&_tbody_*]:py-0 [&_tbody_th]:whitespace-nowrap"
        />
      </div>
      <Sentence>{isBusy ? 'Running the methods…' : summaryOf(plant, entries)}</Sentence>
    </Workspace>
  );
}
