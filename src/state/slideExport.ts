import { create } from 'zustand';

export interface SlideExport {
  /** The lesson that is running, or the user's deck. */
  readonly of: 'lesson' | 'deck';
  readonly format: 'pptx' | 'pdf';
  /** The name of a set of colours for figures. */
  readonly look?: string;
}

/** Asks the lessons to play themselves into a file. The dialog that asks is gone by then, with its figure. */
export const useSlideExport = create<{ request?: SlideExport }>(() => ({}));
