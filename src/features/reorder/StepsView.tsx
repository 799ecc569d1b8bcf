import { ScanSearch } from 'lucide-react';
import { useState } from 'react';
import type { GroupingHit } from '../../figures/grouping/groupingFigure';
import { Button } from '../../ui/Button';
import { Section } from '../../ui/Section';
import { Player, useStep } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { Workspace } from '../../widgets/Workspace';
import type { PressOptions } from '../../widgets/usePointer';
import { BoundaryHandles } from './BoundaryHandles';
import { EditPanel } from './EditPanel';
import { cursorOver, dragCut, dragGrouping, type Member } from './gestures';
import { MeasuresPanel } from './MeasuresPanel';
import { MethodPanel } from './MethodPanel';
import { showGrouping, STEP } from './settings';
import { SourcePanel } from './SourcePanel';
import { TallOnPhone } from '../../ui/TallOnPhone';
import { useMethodSteps } from './useMethodSteps';
import type { ViewProps } from './view';

/** What follows the hand must keep up with it. */
const QUICK_GLIDE_MS = 200;

/** The method step by step. Its last step is the grouping, which can be changed by hand. */
export function StepsView({ views, reordering }: ViewProps) {
  const { plant, rowAxis, shown, isOwn, ordering, clustering, efficacy, method } = reordering;
  const steps = useMethodSteps(reordering);
  const { figure, sentence, index } = useStep(STEP, steps);
  const [member, setMember] = useState<Member>();
  const [isDragging, setDragging] = useState(false);
  const isLast = index === steps.length - 1;
  const edited = isLast ? shown?.grouping : undefined;
  const isWaiting = isLast ? !shown : !(method === 'efficacy' ? efficacy.run : ordering);

  function onPress(hit: GroupingHit, _: unknown, { gesture }: PressOptions) {
    const drag = edited ? dragGrouping(plant, edited, hit, setMember, gesture) : dragCut(hit, gesture);
    setDragging(drag !== undefined);
    return drag && { ...drag, end: () => setDragging(false) };
  }

  const panel = (
    <>
      <MethodPanel reordering={reordering} isBrief={isLast} cutStep={clustering && steps.length - 2} />
      {edited ? (
        <>
          <MeasuresPanel reordering={reordering} />
          <EditPanel plant={plant} grouping={edited} member={member} onChoose={setMember} />
          <SourcePanel />
        </>
      ) : (
        <Section>
          <Button icon={ScanSearch} onClick={showGrouping}>
            Show cells and exceptional operations
          </Button>
        </Section>
      )}
    </>
  );
  const isLive = figure.kind === 'efficacy';
  return (
    <Workspace views={views} panel={panel}>
      <TallOnPhone isOn={method === 'efficacy'}>
        <Stage
          figure={figure}
          steps={steps}
          isStale={isWaiting}
          glide={isLive ? 0 : isDragging || (isLast && isOwn) ? QUICK_GLIDE_MS : undefined}
          onPress={onPress}
          cursorAt={(hit) => (isLive ? undefined : cursorOver(hit, rowAxis))}
          overlay={
            edited &&
            ((drawing) => (
              <BoundaryHandles plant={plant} rowAxis={rowAxis} drawing={drawing} grouping={edited} />
            ))
          }
        />
      </TallOnPhone>
      <Player cursor={STEP} count={steps.length} sentence={sentence} />
    </Workspace>
  );
}
