import { ArrowRight } from 'lucide-react';
import { useMemo } from 'react';
import { formatNumber, listOf } from '../../core/format';
import { arrangeAfter, type Arrangement } from '../../core/model/arrange';
import type { Layout } from '../../core/model/problem';
import { LEVEL_TEXTS, LEVELS, seedAfter } from '../../core/practice/levels';
import { matrixFigure } from '../../figures/matrix/matrixFigure';
import { layoutScene } from '../../figures/matrix/scenes';
import { Button } from '../../ui/Button';
import { Sentence } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { clearWork } from './answering';
import type { Attempt } from './attempt';
import { openExercise } from './opening';
import { QuizStage } from './quiz/QuizStage';
import { Working } from './quiz/Working';

function LayoutReached({ blocks, layout }: { blocks: Arrangement; layout: Layout }) {
  const figure = useMemo(() => {
    const own = arrangeAfter(blocks, layout);
    return matrixFigure(layoutScene(own, `This layout costs ${formatNumber(own.cost)}`));
  }, [layout, blocks]);
  return <Stage figure={figure} />;
}

export function Summary({ exercise, tasks, work: { steps } }: Attempt) {
  const { kind, level, seed } = exercise;
  const solved = steps.filter(({ ending }) => ending === 'solved');
  const atOnce = solved.filter(({ misses }) => misses === 0);
  const left = tasks.filter((_, step) => !steps[step]!.ending).map(({ name }) => `“${name}”`);
  const harder = LEVELS.find((other) => other > level);
  return (
    <>
      {'blocks' in exercise ? (
        <LayoutReached blocks={exercise.blocks} layout={steps.at(-1)!.answer as Layout} />
      ) : (
        <QuizStage quiz={exercise} title="Your worked solution">
          {exercise.questions.map(
            (question, step) =>
              steps[step]!.ending && <Working key={step} question={question} title={question.name} />,
          )}
        </QuizStage>
      )}
      <div className="flex flex-col gap-1.5 border-t border-line px-3 pb-2.5 max-wide:pt-1.5">
        <Sentence>
          You solved {solved.length} of {steps.length} steps, {atOnce.length} at the first try.
          {left.length > 0 && ` Still to do: ${listOf(left, 3)}.`}
        </Sentence>
        <div className="flex flex-wrap justify-center gap-1.5">
          <Button
            autoFocus
            look="primary"
            icon={ArrowRight}
            onClick={() => openExercise({ kind, level, seed: seedAfter(seed) })}
          >
            Another like this
          </Button>
          {harder && (
            <Button onClick={() => openExercise({ kind, level: harder, seed })}>
              Go on to {LEVEL_TEXTS[harder].name}
            </Button>
          )}
          <Button look="quiet" onClick={clearWork}>
            Clear my answers
          </Button>
        </div>
      </div>
    </>
  );
}
