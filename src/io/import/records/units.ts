import type { TimeUnit } from '../reading';

export const MINUTES_IN: Record<TimeUnit, number> = { seconds: 1 / 60, minutes: 1, hours: 60 };

const UNITS: [TimeUnit, RegExp][] = [
  ['seconds', /^(s|secs?|seconds?|sek|sekunden)$/],
  ['minutes', /^(mins?|minutes?|minuten|minutos)$/],
  ['hours', /^(h|hrs?|hours?|stunden|heures?|horas?)$/],
];

/** With those in brackets, where units usually stand. */
const allWordsOf = (text: string): string[] =>
  text
    .slice(0, 120)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}]+/u);

export const unitNamed = (word: string): TimeUnit | undefined => {
  const bare = word.toLowerCase().replace(/\.$/, '');
  return bare === 'std' ? 'hours' : UNITS.find(([, pattern]) => pattern.test(bare))?.[0];
};

/** "Std" is left out: in a heading it is as often "standard" as "Stunden". */
export const unitIn = (heading: string): TimeUnit | undefined =>
  allWordsOf(heading.replace(/\(s\)(?<=\p{L}\(s\))(?<!time\(s\))/iu, '')).flatMap((word) =>
    word === 'std' ? [] : (unitNamed(word) ?? []),
  )[0];

/** The 100 of "hours per 100 pieces". */
export const piecesIn = (heading: string): number =>
  Number(/(?:\/|\bper|\bje|\bpro) ?(10+)\b/i.exec(heading)?.[1] ?? 1);

/** For "pieces per hour", which is the inverse of a time. */
export const isRate = (heading: string): boolean =>
  /(?:\/|\bper|\bpro) ?(?:h|hr|hour|min|minute|stunde)\b/i.test(heading);

/** How many of each make a year. Days are working days. */
export const PERIODS = { year: 1, quarter: 4, month: 12, week: 52, day: 250 } as const;
export type Period = keyof typeof PERIODS;

const PERIOD_WORDS: [Period, RegExp][] = [
  ['year', /^(year|yearly|yr|annual|annum|jahr.*|annuel.*|anual)$/],
  ['quarter', /^quarter(ly)?$/],
  ['month', /^(month|monthly|monat.*|mois|mensu[ae]l.*)$/],
  ['week', /^(week|weekly|wk|woche.*|semaine|semanal?)$/],
  ['day', /^(day|daily|tag|tages.*|jour|diari[ao])$/],
];

export const periodIn = (heading: string): Period | undefined =>
  PERIOD_WORDS.find(([, pattern]) => allWordsOf(heading).some((word) => pattern.test(word)))?.[0];
