import { Check } from 'lucide-react';
import { range } from '../../../core/arrays';
import { plural } from '../../../core/format';
import {
  describeCells,
  describeCellSizes,
  describeMachines,
  formatSpending,
  nameOfPlan,
  measuresFor,
} from '../../../core/plans/describePlan';
import type { Plan } from '../../../core/plans/plan';

const MAX_NAMED = 6;
/** About one line of a card. */
const MAX_LETTERS = 68;

/** Names as many machines as a line holds, and counts the rest: a name cut short could be another's. */
function purchaseOf({ arrangement, shopping: { forCells } }: Plan): string {
  if (forCells.count === 0) return 'No duplicates';
  const texts = range(MAX_NAMED - 1).map(
    (fewer) =>
      `Buy ${plural(forCells.count, 'duplicate')}: ${describeMachines(arrangement.problem.plant, forCells, MAX_NAMED - fewer)}`,
  );
  return texts.find(({ length }) => length <= MAX_LETTERS) ?? texts.at(-1)!;
}

interface PlanChoiceProps {
  plan: Plan;
  isChosen: boolean;
  onChoose: () => void;
}

/** One plan of the list: its cells and what to buy, and beside them its price and its measures. */
export function PlanChoice({ plan, isChosen, onChoose }: PlanChoiceProps) {
  const { letter, title, arrangement, shopping } = plan;
  const { plant } = arrangement.problem;
  const { forCells } = shopping;
  const namesCells = title === plural(arrangement.cells.length, 'cell');
  const [size, ...others] = measuresFor(plan).map(({ title, unit, text }) => (
    <span key={title} title={`${title}, in ${unit}`}>
      {title} {text(plan)}{' '}
    </span>
  ));
  return (
    <button
      type="button"
      tabIndex={0}
      aria-pressed={isChosen}
      onClick={onChoose}
      className="grid w-full cursor-pointer grid-cols-[auto_minmax(0,1fr)_auto] items-baseline gap-x-2.5 rounded-lg border border-line px-2.5 py-1.5 text-left text-xs -outline-offset-2 hover:bg-ink/6 aria-pressed:border-accent aria-pressed:bg-accent-tint presenting:py-1 presenting:text-base presenting:leading-tight"
    >
      <span className="sr-only">{nameOfPlan(plan)}: </span>
      <span
        aria-hidden
        className={`${others.length > 0 ? 'row-span-4' : 'row-span-3'} grid size-6 place-items-center self-start rounded-full font-semibold ${isChosen ? 'bg-accent text-paper' : 'bg-ink/8'}`}
      >
        {letter ?? <Check className="size-3.5" />}
      </span>
      <span className="text-sm font-semibold presenting:text-lg">{letter ? title : `Now: ${title}`}</span>{' '}
      <span className="text-right text-sm font-semibold tabular-nums presenting:text-lg">
        {formatSpending(plant, forCells.price)}
      </span>{' '}
      <span>{namesCells ? describeCellSizes(plan) : describeCells(plan)}</span>{' '}
      <span className="text-right tabular-nums">{size}</span>{' '}
      {others.length > 0 && (
        <span className="col-span-2 flex flex-wrap justify-between gap-x-3 tabular-nums">{others}</span>
      )}
      <span className="col-span-2 wrap-anywhere text-muted" title={describeMachines(plant, forCells)}>
        {purchaseOf(plan)}
      </span>
    </button>
  );
}
