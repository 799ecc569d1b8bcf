import { ClipboardList, ListChecks, PencilLine } from 'lucide-react';
import { ListEntry } from '../../ui/ListEntry';
import { openHomework } from './homework/shown';
import { openOwnCheck, resumePractice } from './opening';

export default function PracticeEntry() {
  return (
    <>
      <ListEntry
        badge={<PencilLine aria-hidden className="size-3.5" />}
        title="Practice"
        onClick={resumePractice}
      >
        Six kinds of exercise at three levels, marked as you go or printed as a worksheet.
      </ListEntry>
      <ListEntry
        badge={<ListChecks aria-hidden className="size-3.5" />}
        title="Check my working"
        onClick={() => openOwnCheck()}
      >
        Enter the matrix that you were set, and see where your working first goes wrong.
      </ListEntry>
      <ListEntry
        badge={<ClipboardList aria-hidden className="size-3.5" />}
        title="Homework"
        onClick={openHomework}
      >
        Set each student a different exercise, and mark what they hand in.
      </ListEntry>
    </>
  );
}
