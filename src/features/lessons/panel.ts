import { create } from 'zustand';

export const BUTTON_ID = 'lessons-button';

/** Apart from the lessons themselves, which the first screen does not load. */
export const usePanel = create(() => ({ isOpen: false }));
