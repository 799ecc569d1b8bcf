import { useState } from 'react';
import { transpose } from '../../core/model/edit';
import { MAX_MACHINES } from '../../core/model/plant';
import { limitsAfterRemoval } from '../../core/model/editLimits';
import { editDocument, useDocument, usePlant } from '../../state/document';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { hasProductionData } from './messages';

function swap(): void {
  const { plant, limits } = useDocument.getState();
  editDocument({
    plant: transpose(plant),
    limits: limitsAfterRemoval(limits, { machines: [], parts: [] }),
    ownLayout: null,
    ownGrouping: null,
    splits: [],
  });
}

/** Asks first where more than prices would be lost. */
export function SwapButton() {
  const plant = usePlant();
  const [asks, setAsks] = useState(false);
  const close = () => setAsks(false);
  return (
    <>
      <Button
        disabled={plant.parts.length > MAX_MACHINES}
        onClick={() => (hasProductionData(plant) ? setAsks(true) : swap())}
      >
        Swap machines and parts
      </Button>
      {asks && (
        <Dialog
          title="Swap machines and parts?"
          onClose={close}
          actions={
            <>
              <Button onClick={close}>Cancel</Button>
              <Button
                look="primary"
                onClick={() => {
                  swap();
                  close();
                }}
              >
                Swap and remove the data
              </Button>
            </>
          }
        >
          <p className="text-sm">
            Only the names and the squares can be swapped. Routes, times, demand and batches are removed, and
            so are the machines’ prices, hours, numbers owned and sharing. Undo brings them back.
          </p>
          <p className="text-sm">To turn the matrix and keep everything, use “Rows are” instead.</p>
        </Dialog>
      )}
    </>
  );
}
