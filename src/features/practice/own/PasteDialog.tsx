import { useMemo, useState } from 'react';
import { listOf, plural } from '../../../core/format';
import { countOperations, rowAxisOf, type Axis, type Plant } from '../../../core/model/plant';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { Hint, Note } from '../../../ui/Note';
import { RowChoice } from '../../../widgets/RowChoice';
import { openOwnMatrix } from '../opening';
import { readPasted } from './ownCheck';

const EXAMPLE = '    A  B  C  D\n1   1  0  0  1\n2   0  1  1  0\n3   1  0  0  0';

const describe = (items: Plant['parts' | 'machines'], noun: string) =>
  `${plural(items.length, noun)} (${listOf(
    items.map(({ label }) => label),
    5,
  )})`;

export function PasteDialog(props: { text: string; onClose: () => void }) {
  const { onClose } = props;
  const [text, setText] = useState(props.text);
  const [rowAxis, setRowAxis] = useState<Axis>();
  const read = useMemo(() => (text.trim() ? readPasted(text, rowAxis) : undefined), [text, rowAxis]);
  const found = read && 'plant' in read ? read : undefined;
  function use() {
    onClose();
    openOwnMatrix(found!.plant);
  }
  const actions = (
    <Button look="primary" disabled={!found} onClick={use}>
      Use this matrix
    </Button>
  );
  return (
    <Dialog title="Paste a matrix" size="medium" actions={actions} onClose={onClose}>
      <Hint>
        Copy it from a spreadsheet or a book, or type it, with or without names. If spaces divide the squares,
        write 0 in the empty ones. Your own plant stays as it is.
      </Hint>
      <textarea
        ref={(area) => area?.setAttribute('autofocus', '')}
        aria-label="Matrix"
        rows={7}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        placeholder={EXAMPLE}
        value={text}
        onChange={({ target }) => setText(target.value)}
        className="shrink-0 rounded-md border border-edge bg-paper p-2 font-mono text-sm [tab-size:8] select-text pointer-coarse:text-[16px]"
      />
      <RowChoice value={rowAxis ?? (found ? rowAxisOf(found.plant) : 'machines')} onChange={setRowAxis} />
      <div role="status" className="flex min-h-12 flex-col gap-1 text-sm wrap-anywhere">
        {read && 'fault' in read && <Note>{read.fault}</Note>}
        {found && (
          <p>
            {describe(found.plant.machines, 'machine')}, {describe(found.plant.parts, 'part')} and{' '}
            {plural(countOperations(found.plant), 'operation')}.
          </p>
        )}
        {found?.notices.map((notice) => (
          <Hint key={notice}>{notice}</Hint>
        ))}
      </div>
    </Dialog>
  );
}
