import { Check } from 'lucide-react';
import { Hint } from '../../ui/Note';
import { ListEntry } from '../../ui/ListEntry';
import { Slot } from '../../widgets/feature';
import { LESSONS } from './lessons';
import { useFinished } from './progress';
import { openStep } from './running';

export function LessonList() {
  const { ids } = useFinished();
  return (
    <div className="flex flex-col gap-1.5">
      <Hint>They bring their own plants. Yours stays as it is.</Hint>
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
      <div className="border-t border-line pt-1.5 empty:hidden">
        <Slot name="lessonEntry" />
      </div>
    </div>
  );
}
