import { FilePlus } from 'lucide-react';
import { useState } from 'react';
import type { FilePreview, Preview } from '../../io/import/preview';
import type { Choices } from '../../io/import/reading';
import { stopImporting, useImporting } from '../../state/importing';
import { reportFailure } from '../../state/messages';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Segmented } from '../../ui/Segmented';
import { accept, isPriceList, joinedFiles } from './accept';
import { ChoiceControls } from './ChoiceControls';
import { Notices } from './Notices';
import { ReadingBar } from './ReadingProgress';
import { choose, receiveFiles } from './receive';
import { SheetGrid } from './SheetGrid';
import { Changes, Understood } from './Understood';

const MAX_NAME = 32;

/** Files of one plant tend to differ at the end of their names. */
const shortName = (name: string): string => (name.length > MAX_NAME ? `…${name.slice(1 - MAX_NAME)}` : name);

const mostUrgent = (files: readonly FilePreview[]): FilePreview | undefined =>
  files.find(({ fault }) => fault) ??
  files.find(({ notices }) => notices.some(({ isDoubt }) => isDoubt)) ??
  files[0];

/** The page's own Open cannot be reached from under a modal dialog. */
function addFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => input.files?.length && receiveFiles([...input.files]).catch(reportFailure);
  input.click();
}

export default function PreviewDialog({ preview }: { preview: Preview }) {
  const { files, main, alone, plant } = preview;
  const { files: given, isReading } = useImporting();
  const [selected, setSelected] = useState<number>();
  const tables = files.filter(({ excerpt }) => excerpt);
  const file = tables.find(({ id }) => id === selected) ?? mostUrgent(tables);
  // The controls answer at once, before the file has been read again.
  const choices = given.find(({ id }) => id === file?.id)?.choices ?? file?.choices ?? {};
  const change = (choices: Choices) => {
    setSelected(file!.id);
    choose(file!.id, choices);
  };
  const isAddition = main === undefined;
  const givesPrices = isAddition && files.every(isPriceList);
  const isUsable = plant !== undefined && (!isAddition || joinedFiles(preview).length > 0);

  return (
    <Dialog
      title={`Check ${givesPrices ? 'the prices in ' : ''}${files[main ?? 0]!.name}`}
      size="large"
      onClose={stopImporting}
      actions={
        <>
          <span className="mr-auto">
            <Button look="quiet" icon={FilePlus} onClick={addFiles}>
              <span className="max-sm:sr-only">Add a file</span>
            </Button>
          </span>
          <Button onClick={stopImporting}>Cancel</Button>
          <Button look="primary" disabled={!isUsable || isReading} onClick={() => accept(preview)}>
            {givesPrices ? 'Use these prices' : isAddition ? 'Add to this plant' : 'Use this plant'}
          </Button>
        </>
      }
    >
      {tables.length > 1 && (
        <div>
          <Segmented
            label="File"
            choices={tables.map(({ id, name }) => ({ value: id, label: shortName(name) }))}
            value={file!.id}
            onChange={setSelected}
          />
        </div>
      )}
      {file && <ChoiceControls key={file.id} file={file} choices={choices} onChange={change} />}
      <div className="grid gap-x-5 gap-y-4 md:grid-cols-[minmax(0,1fr)_19rem]">
        <div aria-live="polite" className="flex min-w-0 flex-col gap-2.5 md:order-last">
          {isReading && <ReadingBar />}
          {isUsable &&
            (isAddition ? <Changes before={alone!} after={plant} /> : <Understood plant={plant} />)}
          {files.map((one) => (
            <Notices key={one.id} file={one} isNamed={files.length > 1} />
          ))}
        </div>
        {file && <SheetGrid file={file} choices={choices} onChange={change} />}
      </div>
    </Dialog>
  );
}
