import { Check, ChevronLeft, ChevronRight, CopyPlus, Link2, PanelRight, RotateCcw } from 'lucide-react';
import { Button, IconButton } from '../../ui/Button';
import { Slider } from '../../ui/Slider';
import { QuestionView, TaskView } from './Activities';
import { copyLinkToSlide, copyLinkToStep } from './copyLink';
import AddSlide from './deck/AddSlide';
import { isDeck } from './deck/deckLesson';
import { copyLesson } from './deck/edit';
import { EditSlide } from './deck/EditSlide';
import { LessonEnd } from './LessonEnd';
import { lessonAfter, LESSONS } from './lessons';
import { Prose } from './Prose';
import { goForward, openStep, showControls, type Running } from './running';

export function StepView(running: Running) {
  const { lesson, index, step } = running;
  return (
    <div className="flex flex-col gap-[0.75em] leading-normal wrap-anywhere presenting:leading-snug">
      <h2 data-start tabIndex={-1} className={`outline-none ${isDeck(lesson) ? 'presenting:hidden' : ''}`}>
        <span className="block text-[0.86em] text-muted">
          {!isDeck(lesson) && `${LESSONS.indexOf(lesson) + 1}. `}
          {lesson.title}
          <span className="hidden presenting:inline">
            {' '}
            · {index + 1} of {lesson.steps.length}
          </span>
        </span>
        <span className="block text-[1.28em] leading-snug font-semibold">{step.title}</span>
      </h2>
      <p className="whitespace-pre-line">
        <Prose>{step.text}</Prose>
      </p>
      {step.formula && (
        <p className="rounded-md border border-line bg-paper px-2 py-[0.45em] text-center text-balance">
          {step.formula}
        </p>
      )}
      {step.question ? (
        <QuestionView question={step.question} {...running} />
      ) : (
        step.task?.ask && <TaskView task={step.task} {...running} />
      )}
      {index === lesson.steps.length - 1 && <LessonEnd {...lesson} />}
    </div>
  );
}

/** More would be too narrow to hit. */
const MAX_MARKS = 8;

function StepMarks({ lesson, index }: Pick<Running, 'lesson' | 'index'>) {
  const { length } = lesson.steps;
  if (length > MAX_MARKS && isDeck(lesson))
    return (
      <Slider
        label="Slide"
        min={1}
        max={length}
        value={index + 1}
        onChange={(slide) => openStep(lesson, slide - 1)}
      />
    );
  return (
    <ol className="flex gap-1 px-1.5">
      {lesson.steps.map(({ title }, other) => (
        <li key={other} className="flex-1">
          <button
            type="button"
            title={title}
            aria-label={`Step ${other + 1} of ${lesson.steps.length}: ${title}`}
            aria-current={other === index ? 'step' : undefined}
            onClick={() => openStep(lesson, other)}
            className="group flex h-6 w-full cursor-pointer items-center"
          >
            <span
              className={`w-full rounded-full ${other === index ? 'h-2' : 'h-1 group-hover:h-2'} ${other <= index ? 'bg-accent' : 'bg-edge'}`}
            />
          </button>
        </li>
      ))}
    </ol>
  );
}

/** Above a step: the ways to make it, or what is on screen, the user's own. */
export const StepTools = ({ lesson, index }: Running) =>
  isDeck(lesson) ? (
    <>
      <AddSlide isIcon />
      <EditSlide index={index} />
    </>
  ) : (
    <IconButton icon={CopyPlus} label="Copy this lesson to your slides" onClick={() => copyLesson(lesson)} />
  );

export function StepFooter({ lesson, index, step, isSolved, showsControls }: Running) {
  const isLast = index === lesson.steps.length - 1;
  const isFinal = isLast && !lessonAfter(lesson);
  return (
    <nav
      aria-label="Steps of the lesson"
      data-replaces-tabs={showsControls ? undefined : true}
      className="border-t border-line bg-surface px-2.5 pb-2.5 presenting:hidden"
    >
      <StepMarks lesson={lesson} index={index} />
      <div className="flex items-center gap-0.5">
        <div className="mr-auto flex text-muted">
          <IconButton
            icon={RotateCcw}
            label="Start this step again"
            onClick={() => openStep(lesson, index)}
          />
          <IconButton
            icon={Link2}
            label="Copy the link to this step"
            onClick={() => (isDeck(lesson) ? copyLinkToSlide(index) : copyLinkToStep())}
          />
          {step.scene.tab !== 'lesson' && (
            <IconButton
              icon={PanelRight}
              label="Show the tab’s controls"
              aria-pressed={showsControls}
              onClick={() => showControls(!showsControls)}
            />
          )}
        </div>
        <IconButton
          look="plain"
          icon={ChevronLeft}
          label="Back a step"
          disabled={index === 0}
          onClick={() => openStep(lesson, index - 1)}
        />
        <Button look={isSolved ? 'primary' : 'plain'} className="ml-1 min-w-20 pr-1.5" onClick={goForward}>
          {isFinal ? 'Finish' : isLast ? 'Next lesson' : 'Next'}
          {isFinal ? (
            <Check aria-hidden className="size-4" />
          ) : (
            <ChevronRight aria-hidden className="size-4" />
          )}
        </Button>
      </div>
    </nav>
  );
}
