import { useMemo } from 'react';
import { MAX_GROUPS_OPTION, splitExponential, splitLinear } from '../../core/methods/split';
import { layoutOf } from '../../core/model/arrange';
import { costLayout } from '../../core/model/cost';
import { exampleById } from '../../core/model/examples';
import { explainTotal } from '../../core/model/explain';
import type { Layout } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import { findsNoSplit, WORKING_EXAMPLE, type SearchStory } from '../../figures/splitting/searchSteps';
import { exampleDocument } from '../../state/document';
import { openDocument } from '../../state/opening';
import { pause } from '../../state/playback';
import { useSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/Checkbox';
import { DataTable } from '../../ui/DataTable';
import { NumberField } from '../../ui/Field';
import { Hint, Note } from '../../ui/Note';
import { Progress } from '../../ui/Progress';
import { More, Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Explain } from '../../ui/Tip';
import { Term } from '../../widgets/Term';
import { LimitsNote } from './LimitsNote';
import { EVERY_CUT, MAX_GROUPS, SEARCH, STEP } from './settings';
import type { SearchState } from './useSearchStory';

/** A search that ends sooner than this needs no progress bar flashing by. */
const PROGRESS_DELAY_SECONDS = 0.3;

const METHODS = { linear: splitLinear, exponential: splitExponential };
const SEARCHES = [
  { value: 'linear', label: 'Linear' },
  { value: 'exponential', label: 'Exponential' },
] as const;

/** The steps are other ones after such a change, so the player starts again. */
const restarting =
  <Value,>(set: (value: Value) => void) =>
  (value: Value) => {
    pause();
    set(value);
    STEP.set(0);
  };

function Results({ problem, trace, other, search, best }: SearchStory) {
  const rows = useMemo(() => {
    const row = (name: string, layout: Layout) => {
      const costed = costLayout(problem, layout);
      const cost = (
        <Explain tip={explainTotal(problem, costed)}>{formatMoney(problem.plant, costed.cost)}</Explain>
      );
      return [name, costed.duplicateCount, cost];
    };
    return [
      row('Before splitting', trace.start.layout),
      ...SEARCHES.map(({ value }) => row(METHODS[value].name, (value === search ? trace.end : other).layout)),
      ...(best ? [row(best.label, layoutOf(best.layout))] : []),
    ];
  }, [problem, trace, other, search, best]);
  return (
    <DataTable
      label="Where the searches end"
      columns={['', <Term name="duplicate">Duplicates</Term>, 'Cost']}
      rows={rows}
      className="-mx-2"
    />
  );
}

export function SearchPanel({ story, seconds, error, retry }: SearchState) {
  const search = useSetting(SEARCH);
  const example = exampleById(WORKING_EXAMPLE);
  return (
    <>
      <Section title="One machine at a time">
        <Segmented label="Search" choices={SEARCHES} value={search} onChange={restarting(SEARCH.set)} />
        <Hint>{METHODS[search].summary}</Hint>
        {error && (
          <Note isProblem>
            <p>{error}</p>
            <Button onClick={retry}>Try again</Button>
          </Note>
        )}
        {!story && !error && seconds > PROGRESS_DELAY_SECONDS && <Progress label="Trying the cuts" />}
        {story?.trace.notice && <Note>{story.trace.notice}</Note>}
        <LimitsNote />
        <More>
          <Checkbox checked={useSetting(EVERY_CUT)} onChange={restarting(EVERY_CUT.set)}>
            Show every cut
          </Checkbox>
          <Hint>Otherwise machines at which no cut divides the block are told briefly.</Hint>
          <NumberField
            label={MAX_GROUPS_OPTION.label}
            rule={MAX_GROUPS_OPTION}
            value={useSetting(MAX_GROUPS)}
            onChange={MAX_GROUPS.set}
          />
          <Hint>{MAX_GROUPS_OPTION.help}</Hint>
        </More>
      </Section>
      {story && (
        <Section>
          <Results {...story} />
          {findsNoSplit(story) && (
            <Note>
              <p>
                No single <Term name="split" /> pays in this plant. One can pay where a machine is all that
                joins two groups of parts.
              </p>
              <Button onClick={() => openDocument(exampleDocument(example.id))}>
                See it work on {example.name}
              </Button>
            </Note>
          )}
        </Section>
      )}
    </>
  );
}
