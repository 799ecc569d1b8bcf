import { max } from 'd3';
import { strToU8, zipSync, type Zippable } from 'fflate';
import { unionOf } from '../kit/bounds';
import type { Step, Steps } from '../kit/figure';
import { wrap } from '../kit/text';
import type { SheetOptions } from './presets';
import { frameOf, sheetOfHeight, type Sheet } from './sheet';
import type { SlideWriter } from './slide';

export interface Series {
  readonly steps: Steps;
  /** The number of the first step, from 1. */
  readonly first: number;
  readonly options: SheetOptions;
  /** Of the frame, in millimetres. */
  readonly height: number;
  readonly hasSentences: boolean;
  readonly extension: string;
  readonly write: (sheet: Sheet) => Blob | Promise<Blob>;
}

/**
 * The steps as a zip of numbered pictures, with their sentences in a text file. All have one crop, so the
 * figure holds still from slide to slide. It yields the share done, and the caller may stop at any of them.
 */
export async function* zipSeries(series: Series): AsyncGenerator<number, Blob> {
  const { steps, first, options, height, hasSentences, extension, write } = series;
  const sentences: string[] = [];
  for (const step of steps) {
    sentences.push(step().sentence);
    yield (sentences.length / steps.length) * 0.05;
  }
  const { width, fontSize } = frameOf(options);
  const lines = hasSentences ? max(sentences, (sentence) => wrap(sentence, width, fontSize).length)! : 0;
  const draw = ({ figure, sentence }: Step) =>
    sheetOfHeight(figure, options, height, { text: sentence, lines });

  // Each step is drawn twice rather than kept: a large plant's shapes would not fit in memory.
  const crops = [];
  for (const step of steps) {
    crops.push(draw(step()).crop);
    yield 0.05 + (crops.length / steps.length) * 0.15;
  }
  const crop = unionOf(crops)!;

  const digits = Math.max(2, String(first + steps.length - 1).length);
  const nameOf = (index: number) => `step-${String(first + index).padStart(digits, '0')}`;
  const files: Zippable = {};
  for (const [index, step] of steps.entries()) {
    const blob = await write({ ...draw(step()), crop });
    files[`${nameOf(index)}.${extension}`] = [
      new Uint8Array(await blob.arrayBuffer()),
      { level: extension === 'svg' ? 3 : 0 },
    ];
    yield 0.2 + ((index + 1) / steps.length) * 0.8;
  }
  files['sentences.txt'] = strToU8(
    sentences.map((sentence, index) => `${nameOf(index)}\t${sentence}\n`).join(''),
  );
  return new Blob([zipSync(files) as Uint8Array<ArrayBuffer>], { type: 'application/zip' });
}

/** The steps as slides, each under its figure's title. It yields the share done. */
export async function* slideSeries(steps: Steps, writer: SlideWriter) {
  for (const [index, step] of steps.entries()) {
    const { figure, sentence } = step();
    await writer.add({ title: figure.title, figures: [figure], sentence });
    yield (index + 1) / (steps.length + 1);
  }
  return writer.finish();
}
