import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { useOwnDeck } from '../../../state/opening';
import { IconButton } from '../../../ui/Button';
import { replaceSlide, shownIndex } from './edit';
import { SlideDialog } from './SlideDialog';

export function EditSlide({ index }: { index: number }) {
  const slide = useOwnDeck()?.slides[index];
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton
        icon={Pencil}
        label={`Edit slide ${index + 1}`}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      />
      {isOpen && slide && (
        <SlideDialog
          slide={slide}
          isShown={shownIndex() === index}
          number={index + 1}
          onSave={(edited) => replaceSlide(index, edited)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
