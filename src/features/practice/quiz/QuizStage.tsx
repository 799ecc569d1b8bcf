import { useMemo, type ReactNode } from 'react';
import type { GivenTable, Picture, Quiz } from '../../../core/practice/quiz/quiz';
import { Stage } from '../../../widgets/Stage';
import { Givens, GivenTableView } from './Givens';
import { figureOf } from './pictures';

interface QuizStageProps {
  quiz: Quiz;
  title: string;
  /** The keys of earlier questions. */
  known?: readonly GivenTable[];
  picture?: Picture;
  aside?: ReactNode;
  /** Worked solutions. */
  children?: ReactNode;
}

/** Where other steps have their figure: what is given, and beside it any picture. */
export function QuizStage({ quiz, title, known = [], picture, aside, children }: QuizStageProps) {
  const figure = useMemo(() => picture && figureOf(quiz.plant, picture), [quiz, picture]);
  return (
    <div className="flex flex-1 max-wide:flex-col wide:min-h-0 presenting:min-h-0">
      <div className="flex min-w-0 flex-1 flex-col">
        <h2 className="flex min-h-10 items-center px-4 text-sm font-semibold presenting:text-xl">{title}</h2>
        <div
          role="group"
          aria-label="What is given"
          tabIndex={0}
          className="flex min-h-0 flex-1 flex-col overflow-auto px-3 pb-3 text-sm -outline-offset-2 wide:text-[clamp(0.875rem,2vh,1.2rem)] presenting:text-[clamp(1rem,2.4vh,1.7rem)]"
        >
          <div className="m-auto flex max-w-full flex-wrap items-start justify-center gap-x-[2.5em] gap-y-[1em]">
            <Givens quiz={quiz}>
              {known.map((table) => (
                <GivenTableView key={table.title} {...table} />
              ))}
            </Givens>
            {children && <div className="max-w-full space-y-[1em] wide:order-first">{children}</div>}
          </div>
        </div>
      </div>
      {aside && <div className="flex items-center px-6 py-2">{aside}</div>}
      {figure && <Stage figure={figure} />}
    </div>
  );
}
