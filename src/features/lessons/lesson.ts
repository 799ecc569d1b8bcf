import type { PlantDocument } from '../../io/document/plantDocument';
import type { Scene as SceneOf, Step } from '../../io/document/step';
import type { REFERENCES } from './references';

export type { Change, Choice, Question, Task } from '../../io/document/step';

export type LessonStep = Step<string | PlantDocument>;
export type Scene = SceneOf<string | PlantDocument>;

/** The default export of a file in `course/`, whose names give the order, or the user's deck ready to play. */
export interface Lesson {
  /** Links hold it, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly LessonStep[];
  /** The link to an exercise on the same subject. */
  readonly practice?: string;
  readonly references?: readonly (keyof typeof REFERENCES)[];
}
