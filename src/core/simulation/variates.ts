import type { Random } from '../random';

export const exponential = (random: Random): number => -Math.log(1 - random.fraction());

/** Gamma variates of mean 1, by Marsaglia and Tsang (2000), with normal variates by the polar method. */
export class UnitGamma {
  private readonly shape: number;
  private readonly d: number;
  private readonly c: number;
  private spareNormal = NaN;

  constructor(
    coefficientOfVariation: number,
    private readonly random: Random,
  ) {
    this.shape = 1 / coefficientOfVariation ** 2;
    this.d = (this.shape < 1 ? this.shape + 1 : this.shape) - 1 / 3;
    this.c = 1 / Math.sqrt(9 * this.d);
  }

  next(): number {
    const { shape, d, c, random } = this;
    if (shape === Infinity) return 1;
    for (;;) {
      const x = this.normal();
      const root = 1 + c * x;
      if (root <= 0) continue;
      const v = root * root * root;
      const u = random.fraction();
      if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < 0.5 * x * x + d * (1 - v + Math.log(v)))
        return ((d * v) / shape) * (shape < 1 ? random.fraction() ** (1 / shape) : 1);
    }
  }

  private normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const x = 2 * this.random.fraction() - 1;
      const y = 2 * this.random.fraction() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareNormal = y * scale;
      return x * scale;
    }
  }
}
