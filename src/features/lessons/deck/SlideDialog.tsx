import { useEffect, useId, useRef, useState, type FormEvent } from 'react';
import type { Slide } from '../../../io/document/plantDocument';
import { LAST_STEP } from '../../../state/playback';
import { Button } from '../../../ui/Button';
import { Checkbox } from '../../../ui/Checkbox';
import { Dialog } from '../../../ui/Dialog';
import { Hint } from '../../../ui/Note';
import { plainText } from '../markup';
import { NEW_QUESTION, QuestionFields, TaskFields } from './ActivityFields';
import { pinScene } from './edit';
import { TextBox } from '../../../ui/TextBox';

/** A task without words: the clicker plays the figure's steps before it turns the page. */
const PLAY_TO_END = { ask: '', outcome: '', playTo: LAST_STEP };

interface SlideDialogProps {
  slide: Slide;
  /** Of a slide that is in the deck, from 1. */
  number?: number;
  onSave: (slide: Slide) => void;
  onClose: () => void;
}

/** Playing steps makes sense only in the view that it was meant for. */
function repinned(slide: Slide): Slide {
  const scene = pinScene();
  const { task } = slide;
  const keepsTask = task && scene.tab === slide.scene.tab && (!('playTo' in task) || scene.player);
  return { ...slide, scene, task: keepsTask ? task : undefined };
}

export function SlideDialog({ slide, number, onSave, onClose }: SlideDialogProps) {
  const [draft, setDraft] = useState(slide);
  const [repins, setRepins] = useState(false);
  const [form, formId] = [useRef<HTMLFormElement>(null), useId()];
  const change = (part: Partial<Slide>) => setDraft({ ...draft, ...part });
  const { title, text, formula, hidesAnswer, question, task, scene } = draft;
  const hasWords = !!slide.task?.ask && task !== PLAY_TO_END;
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
        <TextBox label="Note" rows={4} value={text} onChange={(text) => change({ text })} />
        {plainText(text) !== text && (
          <Hint>A glossary word in [[double brackets]] shows its meaning when pointed at.</Hint>
        )}
        {slide.formula && (
          <TextBox label="Formula" value={formula ?? ''} onChange={(formula) => change({ formula })} />
        )}
        <div>
          <Checkbox checked={!!hidesAnswer} onChange={setHidden}>
            Hide the answer until the next click
          </Checkbox>
          {scene.player && !question && !(task && hasWords) && (
            <Checkbox
              checked={!!task}
              onChange={(plays) => change({ task: plays ? PLAY_TO_END : undefined })}
            >
              Click through the figure’s remaining steps
            </Checkbox>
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
