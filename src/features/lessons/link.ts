export interface LessonLink {
  readonly id: string;
  /** As written in the link, counted from 1. */
  readonly step: string;
  readonly present: boolean;
}

/** Undefined for the fragments that others handle, such as a plant's. */
export function readLessonLink(fragment: string): LessonLink | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const id = fields.get('lesson');
  if (id === null || fields.has('plant') || fields.has('example')) return undefined;
  return { id, step: fields.get('step') ?? '1', present: fields.has('present') };
}

export const writeLessonLink = (id: string, index: number, present = false): string =>
  `#lesson=${id}&step=${index + 1}${present ? '&present' : ''}`;
