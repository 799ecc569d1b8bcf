import { Download, Link2, PencilLine, Presentation } from 'lucide-react';
import { useOwnDeck } from '../../../state/opening';
import { setPresenting } from '../../../state/presenting';
import { useSlideExport } from '../../../state/slideExport';
import { useView } from '../../../state/view';
import { Button, buttonClass, IconButton } from '../../../ui/Button';
import { TextField } from '../../../ui/Field';
import { Hint } from '../../../ui/Note';
import { copyLinkToSlide } from '../copyLink';
import AddSlide from './AddSlide';
import { CopyLesson } from './CopyLesson';
import { renameDeck } from './edit';
import { SlideList } from './SlideList';

const exporter = (format: 'pptx' | 'pdf') => () =>
  useSlideExport.setState({ request: { of: 'deck', format } });

export function DeckEditor() {
  const deck = useOwnDeck();
  const isOnExercise = useView(({ tab }) => tab === 'practice');
  return (
    <div className="flex flex-col gap-2">
      <h2 data-start tabIndex={-1} className="text-lg font-semibold outline-none">
        Your slides
      </h2>
      {deck ? (
        <>
          <TextField
            label="Name of the deck"
            hideLabel
            className="w-full"
            previews={false}
            value={deck.title}
            faultOf={(title) => (title ? undefined : 'The deck needs a name.')}
            onChange={renameDeck}
          />
          <SlideList slides={deck.slides} />
        </>
      ) : (
        <Hint>
          Set up any tab as you want the class to see it, and add it as a slide. Slides are saved and shared
          with this plant, and later changes to it leave them as they are.
        </Hint>
      )}
      <div className="wide:sticky -bottom-3 -mx-4 -mb-3 flex flex-wrap gap-2 bg-surface px-4 pt-2 pb-3 *:grow">
        <AddSlide />
        <CopyLesson />
        {!isOnExercise && (
          <a href="#practice" className={buttonClass()}>
            <PencilLine aria-hidden className="size-4" />
            Choose an exercise to add
          </a>
        )}
        {deck && (
          <>
            <div className="mt-1 flex w-full gap-2 border-t border-line pt-3">
              <Button look="primary" icon={Presentation} className="grow" onClick={() => setPresenting(true)}>
                Present the slides
              </Button>
              <IconButton
                look="plain"
                icon={Link2}
                label="Copy the link to the slides"
                onClick={() => copyLinkToSlide(0)}
              />
            </div>
            <Button icon={Download} onClick={exporter('pptx')}>
              PowerPoint
            </Button>
            <Button icon={Download} onClick={exporter('pdf')}>
              PDF
            </Button>
          </>
        )}
      </div>
    </div>
  );
}
