import { formatCount, formatNumber, plural } from '../../core/format';
import { arrange } from '../../core/model/arrange';
import { rocLayout } from '../../core/model/layout';
import type { Problem } from '../../core/model/problem';
import { countByBlock, quickBell } from '../../core/partitions/counting';
import { drawAxes } from '../charts/axes';
import type { Figure, Step } from '../kit/figure';
import { smallestTextIn } from '../kit/figure';
import { sizeToFit } from '../kit/names';
import { shadedArea } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import { sideBySide } from '../kit/sideBySide';
import { wrap, widest } from '../kit/text';
import { matrixFigure } from '../matrix/matrixFigure';
import { layoutScene } from '../matrix/scenes';
import { layouts } from './countingSteps';
import { powersAxis } from './growth';

const MAX_TERMS = 5;

function log10Of(count: bigint): number {
  const digits = count.toString();
  return digits.length - 1 + Math.log10(Number(`${digits[0]}.${digits.slice(1, 15)}`));
}

function barsFigure(bars: readonly { name: string; count: bigint; working: string }[]): Figure<never> {
  return {
    kind: 'block-savings',
    title: 'Layouts to search',
    draw(frame) {
      const { theme, fontSize } = frame;
      const across = { title: '', domain: [0, bars.length], ticks: [] } as const;
      const plot = drawAxes(frame, across, powersAxis('Layouts', log10Of(bars[0]!.count)), {
        top: fontSize * 1.8,
      });
      const [floor, slot] = [plot.y(0), plot.area.width / bars.length];
      const counts = bars.map(({ count }) => formatCount(count));
      const size = Math.min(fontSize, (slot * 0.95) / widest(counts, 1, true));
      const nameSize =
        sizeToFit(
          bars.map(({ name }) => name),
          { width: slot, height: fontSize * 2.3 },
          fontSize,
          smallestTextIn(frame),
        ) ?? smallestTextIn(frame);
      const shapes = bars.flatMap(({ name, count, working }, index): Shape<never>[] => {
        const [x, y] = [plot.x(index + 0.5), Math.min(floor - 2, plot.y(log10Of(count)))];
        const text = {
          type: 'text',
          x,
          size: fontSize,
          anchor: 'middle',
          fill: theme.ink,
          tip: working,
        } as const;
        const box = { x: x - slot * 0.28, y, width: slot * 0.56, height: floor - y };
        return [
          ...shadedArea<never>(frame, name, box, index === 0 ? 'neutral' : 'accent', { tip: working }),
          {
            ...text,
            key: `${name} count`,
            text: formatCount(count),
            y: y - fontSize * 0.8,
            size,
            bold: true,
          },
          ...wrap(name, slot, nameSize).map((words, line) => ({
            ...text,
            size: nameSize,
            key: `${name} ${line}`,
            text: words,
            y: floor + fontSize * 1.1 + line * nameSize * 1.2,
          })),
        ];
      });
      return { shapes: [...plot.shapes, ...shapes] };
    },
    table: () => ({
      columns: ['Search', 'Layouts'],
      rows: bars.map(({ name, count }) => [name, formatCount(count)]),
    }),
  };
}

/** The blocks that rank order clustering finds, beside the size of the search with and without them. */
export function blockSavingsStep(problem: Problem): Step {
  const partCount = problem.plant.parts.length;
  const blocks = arrange(problem, rocLayout(problem.plant));
  const sizes = blocks.cells.map(({ parts }) => parts.length);
  const [whole, apart] = [quickBell(partCount), countByBlock(sizes)];
  const terms = sizes.map((size) => `B(${size})`);
  const added = (terms.length > MAX_TERMS ? [...terms.slice(0, MAX_TERMS - 1), '…'] : terms).join(' + ');
  const scene = layoutScene(blocks, `Rank order clustering finds ${plural(sizes.length, 'block')}`);
  const boxes = scene.boxes!.map((box, index) => {
    const count = quickBell(sizes[index]!);
    const tip = `${plural(sizes[index]!, 'part')}: ${layouts(count)}`;
    return { ...box, name: `Block ${index + 1}`, note: formatCount(count), tip };
  });
  const ratio =
    whole / apart < 100n ? formatNumber(Number((whole * 100n) / apart) / 100, 1) : formatCount(whole / apart);
  const saving = whole > apart ? `, which is ${ratio} times as many` : '';
  return {
    sentence:
      sizes.length === 1
        ? `The plant is one connected block, so searching block by block saves nothing: ${layouts(whole)} either way.`
        : `Block by block there are ${added} = ${formatCount(apart)} layouts to search, against B(${partCount}) = ${formatCount(whole)}${saving}.`,
    figure: sideBySide<unknown>('block-savings', 'What searching block by block saves', [
      matrixFigure({ ...scene, boxes, legend: undefined }),
      barsFigure([
        { name: 'Whole plant', count: whole, working: `B(${partCount})` },
        { name: 'Block by block', count: apart, working: added },
      ]),
    ]),
  };
}
