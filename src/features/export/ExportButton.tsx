import { Download } from 'lucide-react';
import { lazy } from 'react';
import { DialogButton } from '../../ui/DialogButton';

const ExportDialog = lazy(() => import('./ExportDialog'));

export const ExportButton = () => (
  <DialogButton dialog={ExportDialog} icon={Download} collapses>
    Export
  </DialogButton>
);
