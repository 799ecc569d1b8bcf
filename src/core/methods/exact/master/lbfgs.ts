// Limited-memory BFGS with a diagonal preconditioner: Liu and Nocedal (1989).

const MEMORY = 6;
const MAX_BACKTRACKS = 12;

/** A convex function: it fills in the gradient at the point and returns the value. */
export type Objective = (gradient: Float64Array) => number;

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index]! * b[index]!;
  return total;
}

function addMultiple(to: Float64Array, factor: number, from: Float64Array): void {
  for (let index = 0; index < to.length; index++) to[index]! += factor * from[index]!;
}

interface Correction {
  readonly step: Float64Array;
  readonly change: Float64Array;
  curvature: number;
  weight: number;
}

/** Minimises a step at a time, so that its caller can pause and decide when to stop. The point is changed in place. */
export class Lbfgs {
  readonly gradient: Float64Array;
  /** An estimate of the inverse of the Hessian's diagonal, for the caller to fill in. */
  readonly preconditioner: Float64Array;
  private readonly direction: Float64Array;
  /** Oldest first; those from `count` on are spare. */
  private readonly corrections: Correction[];
  private count = 0;
  private value = 0;
  private scaling = 1;

  constructor(
    private readonly point: Float64Array,
    private readonly objective: Objective,
  ) {
    const { length } = point;
    const storage = new Float64Array(length * (2 * MEMORY + 5));
    let used = 0;
    const vector = () => storage.subarray(used, (used += length));
    this.gradient = vector();
    this.preconditioner = vector();
    this.direction = vector();
    this.corrections = Array.from({ length: MEMORY + 1 }, () => ({
      step: vector(),
      change: vector(),
      curvature: 0,
      weight: 0,
    }));
  }

  /** Call it when the objective has changed a little. What was learnt of its curvature is kept. */
  refresh(): void {
    this.value = this.objective(this.gradient);
  }

  /** False when no further descent is possible. The objective was last called at the new point. */
  step(): boolean {
    const { point, gradient, direction, corrections, preconditioner } = this;
    this.findDirection();
    const slope = dot(direction, gradient);
    if (!(slope < 0)) {
      this.count = 0;
      return false;
    }
    const next = corrections[this.count]!;
    const { step, change } = next;
    step.set(point);
    change.set(gradient);
    for (let length = 1, tries = 0; ; tries++) {
      for (let index = 0; index < point.length; index++)
        point[index] = step[index]! + length * direction[index]!;
      const value = this.objective(gradient);
      const newSlope = dot(direction, gradient);
      // Near the minimum the values differ by less than their rounding errors, and only the slope can be trusted.
      const isLevel = Math.abs(value - this.value) <= 1e-13 * Math.abs(value) && newSlope < -0.5 * slope;
      if (
        newSlope <= 0 ||
        isLevel ||
        value <= this.value + 1e-4 * length * slope ||
        tries === MAX_BACKTRACKS
      ) {
        this.value = value;
        break;
      }
      length *= Math.max(0.1, Math.min(0.7, slope / (slope - newSlope)));
    }
    let [curvature, spread] = [0, 0];
    for (let index = 0; index < point.length; index++) {
      const difference = (change[index] = gradient[index]! - change[index]!);
      curvature += difference * (step[index] = point[index]! - step[index]!);
      spread += difference * difference * preconditioner[index]!;
    }
    if (!(curvature > 0)) return false;
    next.curvature = curvature;
    this.scaling = curvature / spread;
    if (this.count < MEMORY) this.count++;
    else corrections.push(corrections.shift()!);
    return true;
  }

  gradientNorm(): number {
    const { gradient, preconditioner } = this;
    let total = 0;
    for (let index = 0; index < gradient.length; index++)
      total += gradient[index]! ** 2 * preconditioner[index]!;
    return Math.sqrt(total);
  }

  private findDirection(): void {
    const { gradient, direction, corrections, preconditioner, count, scaling } = this;
    for (let index = 0; index < direction.length; index++) direction[index] = -gradient[index]!;
    for (let age = count - 1; age >= 0; age--) {
      const correction = corrections[age]!;
      correction.weight = dot(correction.step, direction) / correction.curvature;
      addMultiple(direction, -correction.weight, correction.change);
    }
    for (let index = 0; index < direction.length; index++)
      direction[index]! *= scaling * preconditioner[index]!;
    for (let age = 0; age < count; age++) {
      const { step, change, curvature, weight } = corrections[age]!;
      addMultiple(direction, weight - dot(change, direction) / curvature, step);
    }
  }
}
