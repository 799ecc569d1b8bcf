import { Hint } from '../../ui/Note';
import { Segmented } from '../../ui/Segmented';
import { TallOnPhone } from '../../ui/TallOnPhone';
import { useSetting } from '../../state/view';
import { BareMatrixNote } from '../../widgets/BareMatrixNote';
import { Story } from '../../widgets/Player';
import { Workspace } from '../../widgets/Workspace';
import { HandPanel } from './HandPanel';
import { HandStage } from './HandStage';
import { SearchPanel } from './SearchPanel';
import { MODE, STEP } from './settings';
import { useHandSplits } from './useHandSplits';
import { useSearchStory } from './useSearchStory';

const MODES = [
  { value: 'search', label: 'Watch the search' },
  { value: 'hand', label: 'Split by hand' },
] as const;

/** One workspace serves both modes, so that the switch between them keeps the keyboard's focus. */
export default function DuplicateTab() {
  const mode = useSetting(MODE);
  const search = useSearchStory(mode === 'search');
  const hand = useHandSplits(mode === 'hand');
  const views = <Segmented label="Who splits" choices={MODES} value={mode} onChange={MODE.set} />;
  return (
    <Workspace
      views={views}
      panel={
        <>
          <BareMatrixNote />
          {hand ? <HandPanel {...hand} /> : <SearchPanel {...search} />}
        </>
      }
    >
      <TallOnPhone>
        {hand ? (
          <HandStage {...hand} />
        ) : search.steps ? (
          <Story cursor={STEP} steps={search.steps} isStale={!search.story} />
        ) : (
          <div className="m-auto p-8">
            <Hint>{search.error ? 'The search could not be shown.' : 'Trying the cuts…'}</Hint>
          </div>
        )}
      </TallOnPhone>
    </Workspace>
  );
}
