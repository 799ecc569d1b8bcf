import { ArrowLeft, Download, Share2 } from 'lucide-react';
import { useState } from 'react';
import { named } from '../../../core/format';
import type { Assignment } from '../../../core/homework/assignment';
import { createHandIn } from '../../../core/homework/handIn';
import { progressOn, type Progress } from '../../../core/homework/progress';
import { Button } from '../../../ui/Button';
import { CopyField } from '../../../ui/CopyField';
import { Dialog } from '../../../ui/Dialog';
import { Note } from '../../../ui/Note';
import { downloadItem } from './downloads';
import type { Draft } from '../../../state/savedHomework';
import { useLink } from './useLink';

interface HandInDialogProps {
  assignment: Assignment;
  draft: Draft;
  onClose: () => void;
}

export function HandInDialog({ assignment, draft, onClose }: HandInDialogProps) {
  const [item] = useState(() => ({
    form: 'hand-in' as const,
    content: createHandIn(assignment, {
      ...draft,
      student: draft.student.trim(),
      time: new Date().toISOString(),
    }),
  }));
  const link = useLink(item);
  const numbersOf = (progress: Progress) =>
    assignment.questions.flatMap((question, index) =>
      progressOn(question, draft.answers[question.id]) === progress ? String(index + 1) : [],
    );
  const [blank, begun] = [numbersOf('blank'), numbersOf('begun')];
  const actions = (
    <>
      <Button
        look="quiet"
        icon={ArrowLeft}
        aria-label="Back to the answers"
        className="mr-auto"
        onClick={onClose}
      >
        Back
      </Button>
      <Button
        look="primary"
        icon={Download}
        onClick={() =>
          downloadItem(`hand in ${assignment.variant} ${draft.student} ${assignment.title}`, item)
        }
      >
        Save as a file
      </Button>
    </>
  );
  return (
    <Dialog title="Hand in" actions={actions} onClose={onClose}>
      {blank.length + begun.length > 0 && (
        <Note isProblem>
          {blank.length > 0 && <p>You have not answered {named('question', blank)}.</p>}
          {begun.length > 0 && <p>Something is missing or mistyped in {named('question', begun)}.</p>}
        </Note>
      )}
      <p className="text-sm">
        <b className="font-semibold">Nothing has been sent yet.</b> Give your lecturer this link, or the file.
        If you change an answer, hand in again: the latest one counts.
      </p>
      <CopyField label="Link" text={link} />
      {'share' in navigator && (
        <Button
          icon={Share2}
          disabled={!link}
          // It also fails when the student closes the list of apps, and the link can still be copied.
          onClick={() => navigator.share({ title: assignment.title, url: link }).catch(() => {})}
        >
          Send the link with another app
        </Button>
      )}
    </Dialog>
  );
}
