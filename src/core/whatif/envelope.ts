import { costLayout, isCheaper, sameCost } from '../model/cost';
import type { Layout, Problem } from '../model/problem';
import { dialAlone, turnDial, type Dial } from './dial';

/** A layout's cost as one dial turns: `fixed + slope × value`. */
export interface CostLine {
  readonly layout: Layout;
  readonly fixed: number;
  readonly slope: number;
}

/** The values of the dial at which a line is the lowest. The last stretch ends at Infinity. */
export interface Stretch extends CostLine {
  readonly from: number;
  readonly to: number;
}

/** Both numbers are recounted, as a difference of two costs would lose a small slope beside large prices. */
export const costLine = (problem: Problem, dial: Dial, layout: Layout): CostLine => ({
  layout,
  fixed: costLayout(turnDial(problem, dial, 0), layout).cost,
  slope: costLayout(dialAlone(problem, dial), layout).cost,
});

export const costAt = ({ fixed, slope }: CostLine, value: number): number => fixed + slope * value;

export const sameLine = (a: CostLine, b: CostLine): boolean =>
  sameCost(a.fixed, b.fixed) && sameCost(a.slope, b.slope);

const crossing = (steeper: CostLine, flatter: CostLine): number =>
  (flatter.fixed - steeper.fixed) / (steeper.slope - flatter.slope);

/** The lowest of the lines from 0 upwards. Of equal lines the first stays; one that only touches is left out. */
export function lowerEnvelope(lines: readonly CostLine[]): Stretch[] {
  const bySlope: CostLine[] = [];
  for (const line of lines) {
    const twin = bySlope.findIndex(({ slope }) => sameCost(slope, line.slope));
    if (twin < 0) bySlope.push(line);
    else if (isCheaper(line.fixed, bySlope[twin]!.fixed)) bySlope[twin] = line;
  }
  const lowest: CostLine[] = [];
  const hidesLast = (line: CostLine) => {
    const [last, before] = [lowest.at(-1)!, lowest.at(-2)];
    const start = before ? crossing(before, last) : 0;
    return !isCheaper(costAt(last, start), costAt(line, start));
  };
  for (const line of bySlope.sort((a, b) => b.slope - a.slope)) {
    while (lowest.length > 0 && hidesLast(line)) lowest.pop();
    lowest.push(line);
  }
  return lowest.map((line, index) => ({
    ...line,
    from: index === 0 ? 0 : crossing(lowest[index - 1]!, line),
    to: index === lowest.length - 1 ? Infinity : crossing(line, lowest[index + 1]!),
  }));
}
