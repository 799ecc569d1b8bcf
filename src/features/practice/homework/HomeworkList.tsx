import { ClipboardList, PencilLine, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { plural } from '../../../core/format';
import { variantName } from '../../../core/homework/homework';
import { Button, IconButton } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { ListEntry } from '../../../ui/ListEntry';
import { Note } from '../../../ui/Note';
import { deleteItem, idOf, savedItems, useSaved, type SavedItem } from '../../../state/savedHomework';
import { closeHomework, NEW_SET, showHomework } from './shown';

const titleOf = ({ form, content }: SavedItem) => (form === 'set' ? content.set : content).title;

function Entry({ item }: { item: SavedItem }) {
  const [isAsking, setAsking] = useState(false);
  const { form, content } = item;
  const Icon = form === 'set' ? ClipboardList : PencilLine;
  return (
    <li>
      <div className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-3 wrap-anywhere">
        <ListEntry
          badge={<Icon aria-hidden className="size-3.5" />}
          title={titleOf(item)}
          onClick={() => showHomework(idOf(item))}
        >
          {form === 'set'
            ? `Set by you: ${plural(content.set.variants.length, 'variant')}, ${plural(content.submissions.length, 'hand-in')}`
            : `To answer: ${variantName(content.variant, content.student)}`}
        </ListEntry>
        <IconButton icon={Trash2} label={`Delete ${titleOf(item)}`} onClick={() => setAsking(true)} />
      </div>
      {isAsking && (
        <Note isProblem>
          {form === 'set'
            ? 'Without the set or its file, no hand-in for it can ever be marked.'
            : 'Your answers will be deleted too.'}
          <div className="flex gap-2">
            <Button onClick={() => deleteItem(idOf(item))}>Delete</Button>
            <Button onClick={() => setAsking(false)}>Keep</Button>
          </div>
        </Note>
      )}
    </li>
  );
}

export function HomeworkList({ isLost }: { isLost: boolean }) {
  useSaved();
  const items = savedItems().sort((a, b) =>
    titleOf(a).localeCompare(titleOf(b), undefined, { numeric: true }),
  );
  const actions = (
    <Button look="primary" icon={Plus} onClick={() => showHomework(NEW_SET)}>
      Set homework
    </Button>
  );
  return (
    <Dialog title="Homework" actions={actions} onClose={closeHomework}>
      {isLost && (
        <Note isProblem>
          That homework is not in this browser. Open the link or the file that it came in.
        </Note>
      )}
      <p className="text-sm">
        A lecturer sets each student a different exercise, and gets the marks back as a table. A student opens
        the link or the file that the lecturer sent.
      </p>
      {items.length > 0 && (
        <ul aria-label="Homework in this browser">
          {items.map((item) => (
            <Entry key={idOf(item)} item={item} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
