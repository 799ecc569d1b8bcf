// All of homework that the first screen loads.
export const FORMAT_PREFIX = 'cellwright-homework-';

/** From the first few hundred characters of a file. */
export const looksLikeHomework = (start: string): boolean =>
  new RegExp(`^\\s*\\{[^]*"format"\\s*:\\s*"${FORMAT_PREFIX}`).test(start);

export const isHomeworkLink = (fragment: string): boolean =>
  /^#(homework(=|$)|assignment=|hand-in=)/.test(fragment);

export const ITEM_KEY = 'cellwright.homework.';
export const DRAFT_KEY = 'cellwright.homework-answers.';

export const isHomeworkKey = (key: string): boolean => key.startsWith(ITEM_KEY) || key.startsWith(DRAFT_KEY);
