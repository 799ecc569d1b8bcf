import { Check, Presentation } from 'lucide-react';
import { plural } from '../../core/format';
import { useOwnDeck } from '../../state/opening';
import { Hint } from '../../ui/Note';
import { ListEntry } from '../../ui/ListEntry';
import { Slot } from '../../widgets/feature';
import { LESSONS } from './lessons';
import { usePanel } from './panel';
import { useFinished } from './progress';
import { openStep } from './running';

export function LessonList() {
  const { ids } = useFinished();
  const deck = useOwnDeck();
  const ownEntry = (
    <ListEntry
      badge={<Presentation aria-hidden className="size-3.5" />}
      title="Your slides"
      onClick={() => usePanel.setState({ showsDeck: true })}
    >
      {deck
        ? `${deck.title}: ${plural(deck.slides.length, 'slide')}.`
        : 'Make a deck from your plant, or from a lesson.'}
    </ListEntry>
  );
  return (
    <div className="flex flex-col gap-1.5">
      <div className="border-b border-line pb-1.5">{ownEntry}</div>
      <Hint>Each lesson brings its plant. Yours is kept.</Hint>
      <ol className="flex flex-col">
        {LESSONS.map((lesson, index) => (
          <li key={lesson.id}>
            <ListEntry badge={index + 1} title={lesson.title} onClick={() => openStep(lesson, 0)}>
              {ids.includes(lesson.id) && (
                <span className="mr-1 text-good">
                  <Check aria-hidden className="inline size-3.5" /> Finished.
                </span>
              )}
              {lesson.summary}
            </ListEntry>
          </li>
        ))}
      </ol>
      <div className="border-t border-line pt-1.5">
        <Slot name="lessonEntry" />
      </div>
    </div>
  );
}
