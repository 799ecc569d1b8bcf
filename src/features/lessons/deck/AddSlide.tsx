import { ListPlus } from 'lucide-react';
import { useState } from 'react';
import type { Slide } from '../../../io/document/plantDocument';
import { useDisplay } from '../../../state/display';
import { useDocument } from '../../../state/document';
import { LAST_STEP, pause } from '../../../state/playback';
import { Button, IconButton } from '../../../ui/Button';
import { shownFigures } from '../../../widgets/shownFigures';
import { useSlideOffers } from '../../../widgets/slideOffers';
import { addSlide, pinScene } from './edit';
import { playTo } from './ClickThrough';
import { SIDE_LISTS } from './sideList';
import { SlideDialog } from './SlideDialog';

function draftSlide(): Slide {
  const [shown] = shownFigures.values();
  const [scene, offers] = [pinScene(), useSlideOffers.getState()];
  if (offers.story) return { title: useDocument.getState().name, text: '', scene, task: playTo(LAST_STEP) };
  // A list would give away the end of a story, and the plans bring a list of their own.
  const hasRoom = !scene.player && shown?.figure.kind !== 'plans';
  const sideList = SIDE_LISTS.find(({ value }) => hasRoom && offers[value])?.value;
  const title = shown?.figure.title ?? document.getElementById('tab-panel')?.ariaLabel ?? '';
  return { title, text: '', scene, sideList, hidesAnswer: useDisplay.getState().hidesAnswer };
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
      {draft && <SlideDialog slide={draft} isShown onSave={addSlide} onClose={() => setDraft(undefined)} />}
    </>
  );
}
