import { ImageDown } from 'lucide-react';
import { cancelTopDialog } from '../../ui/Dialog';
import { ExportChoice } from '../../widgets/ExportChoice';
import { figureDialogs } from './figureDialogs';

/** Leads from the Export dialog to that of the first figure on screen. */
export default function FigureChoice() {
  const [open] = figureDialogs;
  if (!open) return null;
  const switchDialogs = () => {
    cancelTopDialog();
    open();
  };
  return (
    <ExportChoice icon={ImageDown} title="The figure" aria-haspopup="dialog" onClick={switchDialogs}>
      SVG, PDF or PNG, for a paper or a slide
    </ExportChoice>
  );
}
