import { useMemo } from 'react';
import { useAnswer } from '../../../state/answer';
import { useDisplay } from '../../../state/display';
import { useView } from '../../../state/view';
import { FigureView } from '../../../widgets/FigureView';
import { useSlideOffers } from '../../../widgets/slideOffers';
import { sideListFigure } from './sideList';

/** On the projector it takes the place of the tab's side panel. It keeps its room while empty, so the figure holds still. */
export function SideListView({ name }: { name: string }) {
  const offers = useSlideOffers();
  const { presenting, hidesAnswer } = useDisplay();
  // On the projector, What if gives up its panel for a row of dials, which move the best layout.
  const hasDials = useView(({ tab }) => tab === 'whatif');
  const best = useAnswer((answer) => (hasDials ? answer.best : undefined));
  const figure = useMemo(
    () => sideListFigure(name, { ...offers, shopping: offers.shopping ?? best }),
    [name, offers, best],
  );
  if (!presenting) return null;
  return (
    <aside
      aria-label="Beside the figure"
      className="relative order-last shrink-0 border-line bg-surface max-wide:h-[30dvh] max-wide:border-t wide:w-[27vw] wide:border-l"
    >
      {figure && !hidesAnswer && <FigureView figure={figure} glide={0} toolbar={null} cameraRef={null} />}
    </aside>
  );
}
