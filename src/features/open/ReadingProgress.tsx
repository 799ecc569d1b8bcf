import { useEffect, useState } from 'react';
import { listOf } from '../../core/format';
import { stopImporting, useImporting } from '../../state/importing';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Progress } from '../../ui/Progress';

/** Most files are read sooner, and nothing should flash. */
const DELAY_MS = 700;

function useIsSlow(): boolean {
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setIsSlow, DELAY_MS, true);
    return () => clearTimeout(timer);
  }, []);
  return isSlow;
}

function Bar() {
  const { files, fraction } = useImporting();
  return (
    <Progress
      label={`Reading ${listOf(
        files.map(({ name }) => name),
        3,
      )}`}
      fraction={fraction}
    />
  );
}

export const ReadingBar = () => useIsSlow() && <Bar />;

export const ReadingDialog = () =>
  useIsSlow() && (
    <Dialog title="Opening" onClose={stopImporting} actions={<Button onClick={stopImporting}>Cancel</Button>}>
      <Bar />
    </Dialog>
  );
