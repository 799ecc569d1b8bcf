import { Factory, FolderOpen, Grid3x3 } from 'lucide-react';
import { blankPlant } from '../../core/model/edit';
import { createDocument } from '../../io/document/plantDocument';
import { exampleDocument } from '../../state/document';
import { OPEN_INPUT_ID } from '../../state/fileHandlers';
import { openDocument } from '../../state/opening';
import { Dialog } from '../../ui/Dialog';
import { ListEntry } from '../../ui/ListEntry';
import { Hint } from '../../ui/Note';

export default function OwnPlantDialog({ onClose }: { onClose: () => void }) {
  function chooseFiles() {
    onClose();
    document.getElementById(OPEN_INPUT_ID)!.click();
  }
  return (
    <Dialog title="Solve my plant" onClose={onClose}>
      <p className="text-sm">
        All that is needed is which machines each part visits. With prices, demand and times you also get what
        to buy.
      </p>
      <div className="flex flex-col gap-1">
        <ListEntry
          badge={<FolderOpen aria-hidden className="size-3.5" />}
          title="Choose a file"
          onClick={chooseFiles}
        >
          Routings or a matrix, from Excel, LibreOffice or CSV. Choose a list of machines or prices with it.
        </ListEntry>
        <ListEntry
          badge={<Grid3x3 aria-hidden className="size-3.5" />}
          title="Type or paste it"
          onClick={() =>
            openDocument(createDocument('New plant', blankPlant(8, 12)), { view: { tab: 'plant' } })
          }
        >
          Start from an empty matrix of machines and parts.
        </ListEntry>
        <ListEntry
          badge={<Factory aria-hidden className="size-3.5" />}
          title="See an example first"
          onClick={() => openDocument(exampleDocument('gear-shop'))}
        >
          A gear shop with routes, demand and prices.
        </ListEntry>
      </div>
      <Hint>Your data stays on this device.</Hint>
    </Dialog>
  );
}
