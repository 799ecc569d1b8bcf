import { Check, ChevronLeft, ChevronRight, Link2, PanelRight, RotateCcw } from 'lucide-react';
import { notify } from '../../state/messages';
import { Button, IconButton } from '../../ui/Button';
import { QuestionView, TaskView } from './Activities';
import { lessonAfter, LESSONS } from './lessons';
import { Prose } from './Prose';
import { goForward, openStep, showControls, type Running } from './running';

async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    notify({ text: 'The link to this step is copied.' });
  } catch {
    notify({
      text: `The browser would not copy. The link to this step is ${location.href}`,
      isProblem: true,
    });
  }
}

export function StepView(running: Running) {
  const { lesson, index, step } = running;
  return (
    <div className="flex flex-col gap-[0.75em] leading-normal presenting:leading-snug">
      <h2 data-start tabIndex={-1} className="outline-none">
        <span className="block text-[0.86em] text-muted">
          {LESSONS.indexOf(lesson) + 1}. {lesson.title}
          <span className="hidden presenting:inline">
            {' '}
            · {index + 1} of {lesson.steps.length}
          </span>
        </span>
        <span className="block text-[1.28em] leading-snug font-semibold">{step.title}</span>
      </h2>
      <p>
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
    </div>
  );
}

export function StepFooter({ lesson, index, step, isSolved, showsControls }: Running) {
  const isLast = index === lesson.steps.length - 1;
  const isFinal = isLast && !lessonAfter(lesson);
  return (
    <nav aria-label="Steps of the lesson" className="border-t border-line px-2.5 pb-2.5 presenting:hidden">
      <ol className="flex gap-1 px-1.5">
        {lesson.steps.map(({ title }, other) => (
          <li key={title} className="flex-1">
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
      <div className="flex items-center gap-0.5">
        <div className="mr-auto flex text-muted">
          <IconButton
            icon={RotateCcw}
            label="Start this step again"
            onClick={() => openStep(lesson, index)}
          />
          <IconButton icon={Link2} label="Copy the link to this step" onClick={copyLink} />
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
