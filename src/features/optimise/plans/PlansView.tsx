import { useMemo, type ReactNode } from 'react';
import { comparePlan, describeCapacity, describeOneShopFlow } from '../../../core/plans/describePlan';
import type { Plan, PlanList } from '../../../core/plans/plan';
import { isUnpriced } from '../../../core/plans/realPrices';
import { missingData } from '../../../core/simulation/missingData';
import { plansFigure } from '../../../figures/plans/plansFigure';
import { useDisplay } from '../../../state/display';
import { adoptPlan, usePlans, type Plans } from '../../../state/plans';
import { stepIndex } from '../../../state/playback';
import { showTabAt } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { Hint, Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';
import { LinkButton } from '../../../widgets/layout/pieces';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { usePlayerControls } from '../../../widgets/usePlayerControls';
import { BestWorkspace } from '../BestWorkspace';
import { PlanChoice } from './PlanChoice';

/** Lets a clicker go through the plans of a presentation. */
function Clicker({ list: { plans, present }, sentence }: { list: PlanList; sentence: string }) {
  const index = present ? plans.indexOf(present) : 0;
  const cursor = useMemo(
    () => ({
      name: 'optimise.plan',
      read: () => index,
      get: () => index,
      set: (step: number) => adoptPlan(plans[stepIndex(step, plans.length)]!),
    }),
    [index, plans],
  );
  usePlayerControls(cursor, index, plans.length, sentence);
  return null;
}

function SearchStatus({ plans: { status, report, error, searchAgain } }: { plans: Plans }) {
  if (status === 'running') return <Progress label="Looking for plans" fraction={report?.fraction} />;
  if (status === 'failed')
    return (
      <Note isProblem>
        {error}
        <Button onClick={searchAgain}>Search again</Button>
      </Note>
    );
  if (!report?.fit) return null;
  return (
    <Note>
      No layout {report.fit === 'impossible' ? 'fits' : 'was found that fits'} the limits, so there is no plan
      to choose.
    </Note>
  );
}

function notesOn(list: PlanList): string {
  const { plant, weights, repricing } = list.problem;
  return [
    describeCapacity(list),
    list.present?.isProven === false &&
      'The chosen plan is not proven, and changes if the search finds a better one.',
    list.oneShopFlow && 'Flow’s dials apply to every plan.',
    repricing && 'These are the what-if prices.',
    isUnpriced(plant) && 'No machine has a price yet, so the plans count machines.',
    weights.growth === 'linear'
      ? 'With linear growth, smaller cells save nothing. Choose quadratic growth under What if.'
      : 'Size counts each cell’s parts and machine types, squared. A plan sets α and β, and no price.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** What the plans' travel and lead times compare with, and the way to where they come from. */
function FlowNote({ list }: { list: PlanList }) {
  const { plant } = list.problem;
  const oneShop = describeOneShopFlow(list);
  if (!oneShop) return null;
  const isListed = list.plans.some(({ arrangement }) => arrangement.cells.length === 1);
  return (
    <div className="flex flex-wrap items-center gap-x-4 text-xs">
      {!isListed && <p className="basis-full tabular-nums">One shop: {oneShop}</p>}
      {missingData(plant).length === 0 && (
        <LinkButton onClick={() => showTabAt('flow', 'leadTime')}>Explain the lead time</LinkButton>
      )}
      <LinkButton onClick={() => showTabAt('flow', 'floor')}>See the travel on the floor</LinkButton>
    </div>
  );
}

function PlanStage({ plans, list }: { plans: Plans; list: PlanList }) {
  const figure = useMemo(() => plansFigure(list), [list]);
  const presenting = useDisplay((display) => display.presenting);
  const { present } = list;
  const choose = (plan: Plan) => plan !== present && adoptPlan(plan);
  const sentence = present ? comparePlan(list, present) : 'Choose a plan.';
  return (
    <>
      <div className="flex flex-1 flex-col wide:grid wide:min-h-0 wide:grid-cols-[minmax(16rem,9fr)_11fr] wide:grid-rows-1 presenting:min-h-0">
        <section
          aria-label="Plans"
          aria-busy={plans.status === 'running'}
          className="relative flex min-w-0 flex-col gap-1.5 px-3 wide:overflow-y-auto wide:pr-1"
        >
          <h2 className="flex min-h-9 shrink-0 items-end pb-1 pl-1 text-sm font-semibold presenting:text-xl">
            Choose a plan
          </h2>
          <ul className="flex flex-col gap-1.5">
            {list.plans.map((plan) => (
              <li key={plan.letter ?? 'now'}>
                <PlanChoice plan={plan} isChosen={plan === present} onChoose={() => choose(plan)} />
              </li>
            ))}
          </ul>
          <div className="flex flex-col gap-1.5 px-1 pb-1">
            <FlowNote list={list} />
            <SearchStatus plans={plans} />
            <Hint>{notesOn(list)}</Hint>
          </div>
        </section>
        <Stage figure={figure} glide={300} onPick={choose} />
      </div>
      <div className="border-t border-line">
        <Sentence>{sentence}</Sentence>
      </div>
      {presenting && <Clicker list={list} sentence={sentence} />}
    </>
  );
}

export default function PlansView({ views }: { views?: ReactNode }) {
  const plans = usePlans();
  return (
    <BestWorkspace views={views}>
      {plans.list ? (
        <PlanStage plans={plans} list={plans.list} />
      ) : (
        <div className="m-auto flex min-h-60 w-80 max-w-full flex-col justify-center p-4">
          <SearchStatus plans={plans} />
        </div>
      )}
    </BestWorkspace>
  );
}
