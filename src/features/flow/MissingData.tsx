import type { ReactNode } from 'react';
import { exampleDocument } from '../../state/document';
import { openDocument } from '../../state/opening';
import { showTabAt, useView } from '../../state/view';
import { Button } from '../../ui/Button';
import { VIEW } from './settings';

export function GearShopButton({ look }: { look?: 'primary' }) {
  const open = () =>
    openDocument(exampleDocument('gear-shop'), {
      view: { tab: useView.getState().tab, settings: { [VIEW.name]: VIEW.get() } },
    });
  return (
    <Button look={look} onClick={open}>
      Open the gear shop example
    </Button>
  );
}

export function AddRoutesButton() {
  return <Button onClick={() => showTabAt('plant', 'routes')}>Add routes</Button>;
}

interface MissingDataProps {
  /** What the plant lacks. */
  title: string;
  /** Why the view needs it, and how to add it. */
  children: ReactNode;
  /** Other ways on, as buttons. */
  actions?: ReactNode;
}

/** Stands in for a figure that the plant has no data for. */
export function MissingData({ title, children, actions }: MissingDataProps) {
  return (
    <div className="m-auto flex max-w-xl flex-col items-center gap-3 px-6 py-10 text-center">
      <h2 className="text-lg font-semibold">{title}</h2>
      <p className="text-balance text-muted">{children}</p>
      <div className="flex flex-wrap justify-center gap-2">
        <GearShopButton look="primary" />
        {actions}
      </div>
    </div>
  );
}
