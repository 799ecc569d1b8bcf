import { useMemo, useState } from 'react';
import { layoutOf, type Arrangement } from '../../../core/model/arrange';
import { layoutToIds } from '../../../core/model/layout';
import type { Family, Layout } from '../../../core/model/problem';
import { applyMove, priceMoves } from '../../../core/whatif/moves';
import { cheapestSplit } from '../../../core/whatif/splitCell';
import { isTarget, type Lifted } from '../../../figures/whatif/ownFigure';
import { editDocument } from '../../../state/document';
import { useJob } from '../../../state/jobs';

interface Drag {
  /** What is held means nothing once the layout has changed, as by undo. */
  readonly arrangement: Arrangement;
  readonly parts?: Family;
  readonly over?: number;
  readonly isHint?: boolean;
  /** A hint has been asked for, and is not yet found. */
  readonly isSeeking?: boolean;
}

/** Picking parts up and putting them down, for the pointer, the keyboard and the panel alike. */
export function useMoves(arrangement: Arrangement) {
  const { problem, cells } = arrangement;
  const [last, setDrag] = useState<Drag>();
  const { parts, over, isHint = false, isSeeking = false } = last?.arrangement === arrangement ? last : {};
  const layout = useMemo(() => layoutOf(arrangement), [arrangement]);
  const question = useMemo(() => (isSeeking ? { problem, layout } : null), [isSeeking, problem, layout]);
  const { status, report, error } = useJob('hint', question);
  if (status === 'done')
    setDrag({ arrangement, parts: report?.move?.parts, over: report?.move?.to, isHint: true });
  const cellOf = (part: number) => layout.findIndex((family) => family.includes(part));
  const priced = useMemo(
    () =>
      parts && {
        parts,
        from: layout.findIndex((family) => family.includes(parts[0]!)),
        moves: priceMoves(problem, layout, parts),
      },
    [problem, layout, parts],
  );
  const lifted = useMemo(
    (): Lifted | undefined =>
      priced && {
        ...priced,
        over: over !== undefined && isTarget(arrangement, priced, over) ? over : undefined,
      },
    [arrangement, priced, over],
  );
  const save = (next: Layout) => editDocument({ ownLayout: layoutToIds(problem.plant, next) });
  const cancel = () => setDrag(undefined);

  return {
    arrangement,
    lifted,
    isHint,
    isSeeking,
    hintError: error,
    cellOf,
    save,
    cancel,
    lift: (held: Family) => setDrag({ arrangement, parts: held }),
    aim: (cell: number | undefined) =>
      setDrag((drag) => (drag?.parts && drag.over !== cell ? { ...drag, over: cell, isHint: false } : drag)),
    /** Anywhere but on a target, the parts go back. */
    drop(to: number | undefined) {
      cancel();
      if (lifted && to !== undefined && isTarget(arrangement, lifted, to))
        save(applyMove(layout, { parts: lifted.parts, to }));
    },
    split: (cell: number) =>
      save(
        applyMove(layout, {
          parts: cheapestSplit(problem, layout[cell]!, layout.toSpliced(cell, 1)),
          to: cells.length,
        }),
      ),
    hint: () => setDrag({ arrangement, isSeeking: true }),
  };
}

export type Moves = ReturnType<typeof useMoves>;
