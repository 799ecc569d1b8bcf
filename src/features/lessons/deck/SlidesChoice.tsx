import { Presentation } from 'lucide-react';
import { plural } from '../../../core/format';
import { useOwnDeck } from '../../../state/opening';
import { ExportChoice } from '../../../widgets/ExportChoice';
import { usePanel } from '../panel';
import { leaveLesson } from '../running';

export default function SlidesChoice({ onClose }: { onClose: () => void }) {
  const deck = useOwnDeck();
  function open() {
    onClose();
    leaveLesson();
    usePanel.setState({ isOpen: true, showsDeck: true });
  }
  return (
    <ExportChoice icon={Presentation} title="Slides" onClick={open}>
      {deck ? `Your ${plural(deck.slides.length, 'slide')}` : 'Make a deck'}, to present or save as PowerPoint
      or PDF
    </ExportChoice>
  );
}
