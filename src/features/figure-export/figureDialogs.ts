/** For each figure on screen, what opens its export dialog. */
export const figureDialogs = new Set<() => void>();
