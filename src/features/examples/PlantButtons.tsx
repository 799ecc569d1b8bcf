import { FilePlus2, LayoutGrid } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { Button } from '../../ui/Button';
import { Gallery } from './Gallery';

const NewPlantDialog = lazy(() => import('./NewPlantDialog'));

export function PlantButtons() {
  const [shown, setShown] = useState<'new' | 'examples'>();
  const close = () => setShown(undefined);
  return (
    <>
      <Button look="quiet" collapses icon={FilePlus2} onClick={() => setShown('new')}>
        New
      </Button>
      <Button look="quiet" collapses icon={LayoutGrid} onClick={() => setShown('examples')}>
        Examples
      </Button>
      <Suspense>{shown === 'new' && <NewPlantDialog onClose={close} />}</Suspense>
      {shown === 'examples' && <Gallery onClose={close} />}
    </>
  );
}
