import { Link } from 'lucide-react';
import { lazy } from 'react';
import { DialogButton } from '../../ui/DialogButton';

const ShareDialog = lazy(() => import('./ShareDialog'));

export const ShareButton = () => (
  <DialogButton dialog={ShareDialog} icon={Link} collapses>
    Share
  </DialogButton>
);
