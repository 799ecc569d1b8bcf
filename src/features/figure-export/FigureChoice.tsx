import { ImageDown } from 'lucide-react';
import { ExportChoice } from '../../widgets/ExportChoice';
import { figureDialogs } from './figureDialogs';

/** Leads from the Export dialog to that of the first figure on screen. */
export default function FigureChoice({ onClose }: { onClose: () => void }) {
  const [open] = figureDialogs;
  if (!open) return null;
  const switchDialogs = () => {
    onClose();
    open();
  };
  return (
    <ExportChoice icon={ImageDown} title="The figure" aria-haspopup="dialog" onClick={switchDialogs}>
      SVG, PDF or PNG, for a paper or a slide
    </ExportChoice>
  );
}
