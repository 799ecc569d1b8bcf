import * as z from 'zod/mini';
import { amount, id, listUpTo, numberIn } from '../../core/model/fields';
import { MAX_SLIDES } from './plantDocument';
import { MAX_CHOICES, type Task } from './step';

const text = z.string();
const texts = z.array(text);
const flag = z.optional(z.boolean());
const optionValue = z.union([z.number(), z.boolean()]);

const change = {
  weights: z.optional(
    z.object({
      alpha: z.optional(amount),
      beta: z.optional(amount),
      growth: z.optional(z.enum(['quadratic', 'linear'])),
    }),
  ),
  prices: z.optional(z.record(text, amount)),
  shared: z.optional(texts),
  toggle: z.optional(z.array(z.object({ machine: text, part: text }))),
  splits: z.optional(z.array(z.object({ machine: text, parts: texts }))),
  families: z.optional(z.array(texts)),
  tab: z.optional(text),
  settings: z.optional(z.record(text, z.union([text, optionValue]))),
  race: z.optional(
    listUpTo(
      z.object({
        method: text,
        options: z.record(text, optionValue),
        seeds: listUpTo(z.number(), 200),
      }),
      20,
    ),
  ),
};

const reveal = z.optional(z.object(change));

const task = z.pipe(
  z
    .object({
      ask: text,
      outcome: text,
      playTo: z.optional(numberIn({ min: -1, max: Number.MAX_SAFE_INTEGER, whole: true })),
      goal: z.optional(z.object({ splitCost: z.optional(amount), ownCost: z.optional(amount) })),
      solution: reveal,
      reveal,
    })
    .check(
      z.refine(
        ({ playTo, solution }) => (playTo === undefined) !== !solution,
        'needs either playTo or a solution',
      ),
    ),
  z.transform((fields) => fields as Task),
);

const slide = z.object({
  title: text,
  text,
  formula: z.optional(text),
  hidesAnswer: flag,
  sideList: z.optional(text),
  scene: z.object({
    settings: change.settings,
    race: change.race,
    plant: id,
    tab: text,
    controls: flag,
    raceSeconds: z.optional(amount),
    player: z.optional(text),
  }),
  question: z.optional(
    z.object({
      ask: text,
      choices: listUpTo(z.object({ text, why: text, isRight: flag }), MAX_CHOICES).check(
        z.refine((choices) => choices.some(({ isRight }) => isRight), 'must have a right one'),
      ),
      reveal,
    }),
  ),
  task: z.optional(task),
});

/** A deck as it is written, before its states and plants are read. */
export const deckSchema = z.object({
  title: text,
  slides: listUpTo(slide, MAX_SLIDES),
  states: listUpTo(z.unknown(), MAX_SLIDES),
  plants: listUpTo(z.unknown(), MAX_SLIDES * 20),
});
