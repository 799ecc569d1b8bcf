import type { Lesson } from './lesson';

export const LESSONS: readonly Lesson[] = Object.values(
  import.meta.glob<Lesson>('./course/*.ts', { import: 'default', eager: true }),
);

export const lessonAfter = (lesson: Lesson): Lesson | undefined =>
  LESSONS.includes(lesson) ? LESSONS[LESSONS.indexOf(lesson) + 1] : undefined;
