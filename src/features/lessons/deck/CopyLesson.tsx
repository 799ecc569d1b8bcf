import { CopyPlus } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { ListEntry } from '../../../ui/ListEntry';
import { Hint } from '../../../ui/Note';
import type { Lesson } from '../lesson';
import { LESSONS } from '../lessons';
import { copyLesson } from './edit';

export function CopyLesson() {
  const [isOpen, setOpen] = useState(false);
  function choose(lesson: Lesson) {
    setOpen(false);
    copyLesson(lesson);
  }
  return (
    <>
      <Button icon={CopyPlus} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Copy a lesson
      </Button>
      {isOpen && (
        <Dialog title="Copy a lesson" onClose={() => setOpen(false)}>
          <Hint>Its steps join your slides, where you can change them.</Hint>
          <div>
            {LESSONS.map((lesson, index) => (
              <ListEntry
                key={lesson.id}
                badge={index + 1}
                title={lesson.title}
                onClick={() => choose(lesson)}
              >
                {lesson.summary}
              </ListEntry>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
