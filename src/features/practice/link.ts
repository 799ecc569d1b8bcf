import { KINDS, LEVELS, type ExerciseId } from '../../core/practice/levels';
import { SEED_RULE } from '../../core/random';

const fieldsOf = (fragment: string) => new URLSearchParams(fragment.replace(/^#/, ''));

/** False for the fragments that others handle, such as a plant's. */
export const isPracticeLink = (fragment: string): boolean => /^#(present&)?practice(=|&|$)/.test(fragment);

/** Opens the check of a student's working on their own matrix. */
export const OWN_LINK = '#practice=own';

export const isOwnLink = (fragment: string): boolean => fieldsOf(fragment).get('practice') === 'own';

export const writePracticeLink = ({ kind = 'roc', level, seed }: ExerciseId): string =>
  `#practice=${kind === 'roc' ? level : `${kind}&level=${level}`}&seed=${seed}`;

/** Undefined for a bare `#practice`. Throws an error that can be shown as it is. */
export function readPracticeLink(fragment: string): ExerciseId | undefined {
  const fields = fieldsOf(fragment);
  const kind = KINDS.find((candidate) => candidate === fields.get('practice'));
  const [levelText, seedText] = [fields.get(kind ? 'level' : 'practice') ?? '', fields.get('seed') ?? ''];
  if (!levelText && !fields.has('seed')) return kind && { kind, level: 1, seed: 1 };
  const level = LEVELS.find((candidate) => String(candidate) === levelText);
  if (!level)
    throw new Error(`There is no practice level “${levelText.slice(0, 12)}”. The levels are 1, 2 and 3.`);
  // Guessing a seed would set a student to work on another exercise than the rest of the class.
  if (!seedText) throw new Error('This link is cut off before the number of its exercise.');
  if (!/^\d+$/.test(seedText) || Number(seedText) > SEED_RULE.max)
    throw new Error(
      `There is no exercise “${seedText.slice(0, 12)}”. Exercises have whole numbers up to ${SEED_RULE.max}.`,
    );
  return { ...(kind && { kind }), level, seed: Number(seedText) };
}
