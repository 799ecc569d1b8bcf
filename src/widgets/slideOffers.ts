import { useEffect } from 'react';
import { create } from 'zustand';
import type { GroupingMeasures } from '../core/grouping/measures';
import type { Arrangement } from '../core/model/arrange';
import type { Steps } from '../figures/kit/figure';
import type { View } from '../io/document/plantDocument';

export interface SlideOffers {
  readonly shopping?: Arrangement;
  readonly cells?: Arrangement;
  readonly measures?: GroupingMeasures;
  /** For a view whose state is not in its settings: those that play it as a slide, and the one that holds its step. */
  readonly story?: { readonly settings: View['settings']; readonly player: string; readonly steps: Steps };
}

/** What the tab on screen has for a slide, besides its figures. */
export const useSlideOffers = create<SlideOffers>(() => ({}));

export function useOfferToSlide<Name extends keyof SlideOffers>(name: Name, offer: SlideOffers[Name]): void {
  useEffect(() => {
    useSlideOffers.setState({ [name]: offer });
    return () => useSlideOffers.setState({ [name]: undefined });
  }, [name, offer]);
}
