const MAX_STEP = 1e4;
/** The cosines between two moves above which the step grows, and below which it shrinks. */
const ALIGNED = 0.8;
const TURNED = 0.3;

/** A factor on a proximal step. It doubles while the moves keep their direction, as when they creep along an edge. */
export class StepSize {
  factor = 1;
  private product = 0;
  private square = 0;
  private lastSquare = 0;

  /** One coordinate of this move and of the last. */
  observe(shift: number, lastShift: number, weight: number): void {
    this.product += weight * shift * lastShift;
    this.square += weight * shift * shift;
    this.lastSquare += weight * lastShift * lastShift;
  }

  /** Ends the move, and returns the ratio of the new factor to the old. */
  adapt(): number {
    const { factor } = this;
    const cosine = this.product / Math.sqrt(this.square * this.lastSquare);
    this.product = this.square = this.lastSquare = 0;
    if (cosine > ALIGNED) this.factor = Math.min(MAX_STEP, 2 * factor);
    else if (!(cosine > TURNED)) this.factor = Math.max(1, factor / 2);
    return this.factor / factor;
  }
}
