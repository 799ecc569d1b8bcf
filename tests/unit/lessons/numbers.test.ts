import { expect, test } from 'vitest';
import { EARLY_FACTS } from './earlyFacts';
import { LATE_FACTS } from './lateFacts';
import { PRODUCTION_FACTS } from './productionFacts';
import { readStep } from './reading';
import { MACHINE_NAMES, STEPS, textsOf } from './texts';

const FACTS = { ...EARLY_FACTS, ...LATE_FACTS, ...PRODUCTION_FACTS };

const numbersIn = (step) =>
  textsOf(step).flatMap(({ text, isAnswer }) =>
    (text.replace(MACHINE_NAMES, '').match(/\d+(,\d{3})*(\.\d+)?/g) ?? []).map((digits) => ({
      value: Number(digits.replaceAll(',', '')),
      decimals: digits.split('.')[1]?.length ?? 0,
      isAnswer,
    })),
  );

// The facts of a step list every number in it, in reading order, as the model gives them.
test.each(STEPS)('every number in $name agrees with the model', async ({ lesson, index, step }) => {
  const written = numbersIn(step);
  const facts = (await FACTS[lesson.id]?.[index]?.(readStep(step))) ?? [];
  const computed = facts.map((fact, place) => {
    const value = Number(fact.answer ?? fact);
    const decimals = written[place]?.decimals || (Math.abs(value - Math.round(value)) < 1e-9 ? 0 : 6);
    return `${Number(value.toFixed(decimals))}${fact.answer === undefined ? '' : ' is the answer'}`;
  });
  expect(written.map(({ value, isAnswer }) => `${value}${isAnswer ? ' is the answer' : ''}`)).toEqual(
    computed,
  );
});
