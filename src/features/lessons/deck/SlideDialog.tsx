import { useEffect, useId, useRef, useState, type FormEvent } from 'react';
import type { Slide } from '../../../io/document/plantDocument';
import { LAST_STEP } from '../../../state/playback';
import { Button } from '../../../ui/Button';
import { Checkbox } from '../../../ui/Checkbox';
import { Dialog } from '../../../ui/Dialog';
import { Hint } from '../../../ui/Note';
import { Select } from '../../../ui/Select';
import { TextBox } from '../../../ui/TextBox';
import { useSlideOffers } from '../../../widgets/slideOffers';
import { plainText } from '../markup';
import { NEW_QUESTION, QuestionFields, TaskFields } from './ActivityFields';
import { ClickThrough, playTo } from './ClickThrough';
import { pinScene } from './edit';
import { SIDE_LISTS } from './sideList';

interface SlideDialogProps {
  slide: Slide;
  /** Of a slide that is in the deck, from 1. */
  number?: number;
  /** The screen behind the dialog shows this slide. */
  isShown?: boolean;
  onSave: (slide: Slide) => void;
  onClose: () => void;
}

/** Playing steps makes sense only in the view that it was meant for. */
function repinned(slide: Slide): Slide {
  const scene = pinScene();
  const { task } = slide;
  const keepsTask = task && scene.tab === slide.scene.tab && (!('playTo' in task) || scene.player);
  const sideList = SIDE_LISTS.find(
    ({ value }) => value === slide.sideList && useSlideOffers.getState()[value],
  );
  // The step at which it stopped may lie before the new picture.
  const kept = task && 'playTo' in task && !task.ask ? playTo(LAST_STEP) : task;
  return { ...slide, scene, task: keepsTask ? kept : undefined, sideList: sideList?.value };
}

export function SlideDialog({ slide, number, isShown, onSave, onClose }: SlideDialogProps) {
  const [draft, setDraft] = useState(slide);
  const [repins, setRepins] = useState(false);
  const [form, formId] = [useRef<HTMLFormElement>(null), useId()];
  const change = (part: Partial<Slide>) => setDraft({ ...draft, ...part });
  const { title, text, formula, hidesAnswer, question, task, scene, sideList = '' } = draft;
  const [hasWords, setHasWords] = useState(!!slide.task?.ask);
  const offers = useSlideOffers();
  const lists = SIDE_LISTS.filter(({ value }) => value === slide.sideList || (isShown && offers[value]));
  useEffect(() => {
    const input = form.current!.querySelector('input')!;
    input.focus();
    input.select();
  }, [form]);

  // A figure's own title may state its result, as in "Best layout: 4 cells".
  function setHidden(hidesAnswer: boolean) {
    const isFigureTitle = hidesAnswer && !number && title === slide.title;
    change({ hidesAnswer, title: isFigureTitle ? title.replace(/: .*\d.*/, '') : title });
  }

  function save(event: FormEvent) {
    event.preventDefault();
    onClose();
    const trimmed = { ...draft, title: title.trim() || slide.title, text: text.trim() };
    onSave(repins ? repinned(trimmed) : trimmed);
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button look="primary" type="submit" form={formId}>
        {number ? 'Save' : 'Add'}
      </Button>
    </>
  );
  return (
    <Dialog
      title={number ? `Slide ${number}` : 'Add as slide'}
      size="medium"
      actions={actions}
      onClose={onClose}
    >
      <form ref={form} id={formId} onSubmit={save} className="flex flex-col gap-3">
        <TextBox label="Title" required value={title} onChange={(title) => change({ title })} />
        <TextBox label="Note for the class" rows={3} value={text} onChange={(text) => change({ text })} />
        {plainText(text) !== text && (
          <Hint>A glossary word in [[double brackets]] shows its meaning when pointed at.</Hint>
        )}
        {slide.formula && (
          <TextBox label="Formula" value={formula ?? ''} onChange={(formula) => change({ formula })} />
        )}
        {lists.length > 0 && (
          <div className="self-start">
            <Select
              label="Beside the figure"
              choices={[{ value: '', label: 'Nothing' }, ...lists]}
              value={sideList}
              onChange={(name) => change({ sideList: name || undefined })}
            />
          </div>
        )}
        <div>
          <Checkbox checked={!!hidesAnswer} onChange={setHidden}>
            Hide the answer until the next click
          </Checkbox>
          {scene.player && !question && !(task && hasWords) && (
            <ClickThrough
              slide={draft}
              isShown={isShown}
              onChange={(task) => {
                setHasWords(false);
                change({ task });
              }}
            />
          )}
          {number && (
            <Checkbox checked={repins} onChange={setRepins}>
              Replace its picture with what is on screen now
            </Checkbox>
          )}
        </div>
        {question && <QuestionFields value={question} onChange={(question) => change({ question })} />}
        {task && hasWords && <TaskFields value={task} onChange={(task) => change({ task })} />}
        {!question && !task && (
          <Button
            look="quiet"
            className="-ml-2.5 self-start text-accent"
            onClick={() => change({ question: NEW_QUESTION })}
          >
            Ask a question
          </Button>
        )}
      </form>
    </Dialog>
  );
}
