import { PencilLine } from 'lucide-react';
import { ListEntry } from '../../ui/ListEntry';
import { resumePractice } from './opening';

export default function PracticeEntry() {
  return (
    <ListEntry
      badge={<PencilLine aria-hidden className="size-3.5" />}
      title="Practice"
      onClick={resumePractice}
    >
      Work a plant by hand at three levels, or print it as a worksheet.
    </ListEntry>
  );
}
