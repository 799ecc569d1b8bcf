import { ArrowLeft, Download } from 'lucide-react';
import { useState } from 'react';
import { named } from '../../../core/format';
import type { Assignment } from '../../../core/homework/assignment';
import { createHandIn } from '../../../core/homework/handIn';
import { Button } from '../../../ui/Button';
import { CopyField } from '../../../ui/CopyField';
import { Dialog } from '../../../ui/Dialog';
import { Note } from '../../../ui/Note';
import { downloadParcel } from './downloads';
import type { Draft } from './saved';
import { useLink } from './useLink';

interface HandInDialogProps {
  assignment: Assignment;
  draft: Draft;
  onClose: () => void;
}

export function HandInDialog({ assignment, draft, onClose }: HandInDialogProps) {
  const [parcel] = useState(() => ({
    form: 'hand-in' as const,
    content: createHandIn(assignment, {
      ...draft,
      student: draft.student.trim(),
      time: new Date().toISOString(),
    }),
  }));
  const link = useLink(parcel);
  const blank = assignment.questions.flatMap(({ id }, index) =>
    draft.answers[id]?.some((text) => text.trim()) ? [] : String(index + 1),
  );
  const actions = (
    <>
      <Button look="quiet" icon={ArrowLeft} className="mr-auto" onClick={onClose}>
        Back to the answers
      </Button>
      <Button
        look="primary"
        icon={Download}
        onClick={() =>
          downloadParcel(`hand in ${assignment.variant} ${draft.student} ${assignment.title}`, parcel)
        }
      >
        Save as a file
      </Button>
    </>
  );
  return (
    <Dialog title="Hand in" actions={actions} onClose={onClose}>
      {blank.length > 0 && <Note isProblem>You have not answered {named('question', blank)}.</Note>}
      <p className="text-sm">
        <b className="font-semibold">Nothing has been sent yet.</b> Give your lecturer this link, or the file.
        If you change an answer, hand in again: the latest one counts.
      </p>
      <CopyField label="Link" text={link} />
    </Dialog>
  );
}
