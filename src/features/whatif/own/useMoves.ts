import { useMemo, useState } from 'react';
import type { Arrangement } from '../../../core/model/arrange';
import { layoutToIds } from '../../../core/model/layout';
import type { Layout } from '../../../core/model/problem';
import { applyMove, type Move } from '../../../core/whatif/moves';
import { cheapestSplit } from '../../../core/whatif/splitCell';
import { editDocument } from '../../../state/document';
import { useJob } from '../../../state/jobs';
import { usePartMoves } from '../../../widgets/usePartMoves';

interface Hint {
  readonly arrangement: Arrangement;
  /** It has been asked for, and is not yet found. */
  readonly isSeeking?: boolean;
  readonly move?: Move;
}

/** Changes to the user's own layout, for the pointer, the keyboard and the panel alike. */
export function useMoves(arrangement: Arrangement) {
  const { problem, cells } = arrangement;
  const save = (next: Layout) => editDocument({ ownLayout: layoutToIds(problem.plant, next) });
  const moves = usePartMoves(arrangement, save);
  const { layout, lifted } = moves;
  const [last, setHint] = useState<Hint>();
  const hint = last?.arrangement === arrangement ? last : undefined;
  const isSeeking = hint?.isSeeking ?? false;
  const question = useMemo(() => (isSeeking ? { problem, layout } : null), [isSeeking, problem, layout]);
  const { status, report, error } = useJob('hint', question);
  if (status === 'done') {
    setHint({ arrangement, move: report?.move });
    if (report?.move) moves.lift(report.move.parts, report.move.to);
  }
  // A hint lasts until the user picks up other parts, aims elsewhere or puts them down.
  const isFollowed = lifted?.parts === hint?.move?.parts && lifted?.over === hint?.move?.to;
  if (hint && !isFollowed) setHint(undefined);

  return {
    ...moves,
    arrangement,
    isHint: !!hint && !isSeeking && isFollowed,
    isSeeking,
    hintError: error,
    save,
    cancel() {
      setHint(undefined);
      moves.cancel();
    },
    split: (cell: number) =>
      save(
        applyMove(layout, {
          parts: cheapestSplit(problem, layout[cell]!, layout.toSpliced(cell, 1)),
          to: cells.length,
        }),
      ),
    hint() {
      moves.cancel();
      setHint({ arrangement, isSeeking: true });
    },
  };
}

export type Moves = ReturnType<typeof useMoves>;
