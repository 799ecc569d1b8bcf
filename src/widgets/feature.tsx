import { createContext, Suspense, use, type ComponentType } from 'react';
import type { Camera, Figure, Steps } from '../figures/kit/figure';
import { ErrorBoundary } from '../ui/ErrorBoundary';

export interface FigureActionProps {
  readonly figure: Figure;
  /** All the steps, where the figure is one of an animation. */
  readonly steps?: Steps;
  /** How the figure is zoomed at the moment of asking. */
  readonly cameraNow: () => Camera;
}

/** The places in the page that a feature can fill, with the props that each gives. */
interface Slots {
  /** In the header: the plant's name and the ways to get another. */
  readonly plantControl: object;
  /** In the header, on the right. */
  readonly headerControl: object;
  /** Across the page, below the header. */
  readonly banner: object;
  /** Left of the tab, or above it on a phone. Renders nothing while closed. */
  readonly sidePanel: object;
  /** Below the list of lessons: a `ListEntry`. The panel closes when it opens a plant. */
  readonly lessonEntry: object;
  /** Always mounted, also while presenting: for dialogs and page-wide listeners. */
  readonly overlay: object;
  /** In the Export dialog. */
  readonly exportChoice: { readonly onClose: () => void };
  /** Above every figure. */
  readonly figureAction: FigureActionProps;
}

export interface Tab {
  /** Links and storage hold it, so it never changes. */
  readonly id: string;
  readonly name: string;
  readonly Component: ComponentType;
  /** Left out of the tab list, unless it is the one shown. */
  readonly isHidden?: boolean;
  /** Present mode leaves out the best cost, which would give an exercise away. */
  readonly hidesAnswer?: boolean;
}

/** The default export of `features/NAME/feature.ts`. The first screen loads it, so it imports heavy parts lazily. */
export type Feature = {
  /** Orders tabs, slots and starts, from low to high. */
  readonly order: number;
  readonly tab?: Tab;
  /** Awaited before the first render. */
  readonly start?: () => void | Promise<void>;
} & { readonly [Name in keyof Slots]?: ComponentType<Slots[Name]> };

export const FeaturesContext = createContext<readonly Feature[]>([]);

export function Slot<Name extends keyof Slots>({ name, ...props }: { name: Name } & Slots[Name]) {
  return use(FeaturesContext).map((feature, index) => {
    const Filling = feature[name] as ComponentType<object> | undefined;
    return (
      Filling && (
        <ErrorBoundary key={index}>
          <Suspense>
            <Filling {...props} />
          </Suspense>
        </ErrorBoundary>
      )
    );
  });
}
