import { ListPlus } from 'lucide-react';
import { useState } from 'react';
import type { Slide } from '../../../io/document/plantDocument';
import { useDisplay } from '../../../state/display';
import { pause } from '../../../state/playback';
import { Button, IconButton } from '../../../ui/Button';
import { shownFigures } from '../../../widgets/shownFigures';
import { addSlide, pinScene } from './edit';
import { SlideDialog } from './SlideDialog';

function draftSlide(): Slide {
  const [shown] = shownFigures.values();
  const title = shown?.figure.title ?? document.getElementById('tab-panel')?.ariaLabel ?? '';
  return { title, text: '', scene: pinScene(), hidesAnswer: useDisplay.getState().hidesAnswer };
}

export default function AddSlide({ isIcon }: { isIcon?: boolean }) {
  const [draft, setDraft] = useState<Slide>();
  function open() {
    pause();
    setDraft(draftSlide());
  }
  const button = { icon: ListPlus, 'aria-haspopup': 'dialog', onClick: open } as const;
  return (
    <>
      {isIcon ? <IconButton label="Add as slide" {...button} /> : <Button {...button}>Add as slide</Button>}
      {draft && <SlideDialog slide={draft} onSave={addSlide} onClose={() => setDraft(undefined)} />}
    </>
  );
}
