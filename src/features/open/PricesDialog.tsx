import { useMemo, useState } from 'react';
import { formatNumber } from '../../core/format';
import type { Decimal } from '../../io/import/reading';
import { usePlant } from '../../state/document';
import { Button } from '../../ui/Button';
import { DataTable } from '../../ui/DataTable';
import { Dialog } from '../../ui/Dialog';
import { Note } from '../../ui/Note';
import { pricedBy, setPrices } from './accept';
import { setPending, type Arrival } from './pending';
import { DecimalSelect, Notices } from './Notices';

export default function PricesDialog({ prices }: { prices: Arrival }) {
  const plant = usePlant();
  const [decimal, setDecimal] = useState<Decimal>();
  const priced = useMemo(() => pricedBy(prices, plant, { decimal }), [prices, plant, decimal]);
  const close = () => setPending({});
  function accept() {
    if ('fault' in priced) return;
    setPrices(prices.name, priced.plant);
    close();
  }
  return (
    <Dialog
      title={`Check the prices in ${prices.name}`}
      onClose={close}
      actions={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button look="primary" disabled={'fault' in priced} onClick={accept}>
            Use these prices
          </Button>
        </>
      }
    >
      {'fault' in priced ? (
        <Note isProblem>{priced.fault}</Note>
      ) : (
        <>
          <Notices notices={priced.notices} />
          {(decimal || priced.notices.some(({ settledBy }) => settledBy === 'decimal')) && (
            <DecimalSelect value={decimal} onChange={setDecimal} />
          )}
          <DataTable
            label="Prices"
            className="max-h-72 shrink-0"
            columns={['Machine', 'Now', 'New']}
            rows={plant.machines.map(({ label, price }, index) => [
              label,
              formatNumber(price),
              formatNumber(priced.plant.machines[index]!.price),
            ])}
          />
        </>
      )}
    </Dialog>
  );
}
