import { Download, Upload } from 'lucide-react';
import { useState } from 'react';
import { isHomeworkKey } from '../../io/homework/recognise';
import { browserStore } from '../../io/storage/store';
import type { Message } from '../../state/messages';
import { Button } from '../../ui/Button';
import { Hint, Note } from '../../ui/Note';
import { downloadBackup, restoreBackup } from './backup';
import { useLibrary } from './library';

export function BackupPanel() {
  const { plants, unreadable, isPersistent } = useLibrary();
  const [outcome, setOutcome] = useState<Message>();

  function chooseFile() {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
    input.onchange = async () => input.files?.[0] && setOutcome(await restoreBackup(input.files[0]));
    input.click();
  }

  return (
    <div className="flex flex-col gap-2.5 border-t border-line pt-3">
      <Hint>
        Your plants and homework are kept in this browser only.{' '}
        {isPersistent === false && 'It may erase them: Safari does so after seven days without a visit. '}A
        backup keeps them all in one file.
      </Hint>
      <div className="flex flex-wrap gap-2">
        <Button
          icon={Download}
          disabled={plants.length + unreadable.length === 0 && !browserStore.keys().some(isHomeworkKey)}
          onClick={downloadBackup}
        >
          Back up everything
        </Button>
        <Button icon={Upload} onClick={chooseFile}>
          Restore a backup
        </Button>
      </div>
      <div aria-live="polite" className="whitespace-pre-line empty:sr-only">
        {outcome && <Note isProblem={outcome.isProblem}>{outcome.text}</Note>}
      </div>
    </div>
  );
}
