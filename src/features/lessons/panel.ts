import { create } from 'zustand';
import { numberSetting } from '../../state/view';

export const BUTTON_ID = 'lessons-button';

/** Apart from the lessons themselves, which the first screen does not load. */
export const usePanel = create(() => ({ isOpen: false, showsDeck: false }));

/** The slide on screen, from 1. A document that is opened with it plays its deck from there. */
export const SLIDE = numberSetting('deck.slide', 0, { min: 0, max: Number.MAX_SAFE_INTEGER, whole: true });
