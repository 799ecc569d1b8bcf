import type { Target } from '../../core/model/target';
import type { Figure } from '../kit/figure';
import { highlightOf } from '../kit/probe';

/** Figures of layouts in which a click tells the part and the machine under it, and those `picked` stay lit. */
export const pickable = (figure: Figure<unknown>, picked?: Target): Figure<Target> => ({
  ...figure,
  draw(frame) {
    const drawing = figure.draw(frame);
    const lit = picked ? highlightOf(drawing, frame, picked) : [];
    return {
      ...drawing,
      shapes: [
        ...drawing.shapes,
        ...lit.map((shape) => ({ ...shape, key: `picked ${shape.key}`, opacity: 0.2 })),
      ].map((shape) => ({ ...shape, value: undefined })),
      probe(point) {
        const probe = drawing.probe?.(point);
        const { parts, machines } = probe?.target ?? {};
        return probe && { ...probe, value: (parts ?? machines) && { parts, machines } };
      },
      locate: undefined,
    };
  },
});
