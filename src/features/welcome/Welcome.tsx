import { Factory, GraduationCap, PencilLine, X } from 'lucide-react';
import { lazy, useEffect } from 'react';
import { useDisplay } from '../../state/display';
import { useDocument } from '../../state/document';
import { useOpening } from '../../state/opening';
import { useView } from '../../state/view';
import { buttonClass, IconButton } from '../../ui/Button';
import { DialogButton } from '../../ui/DialogButton';
import { dismissWelcome, useWelcome } from './visit';

const OwnPlantDialog = lazy(() => import('./OwnPlantDialog'));

const LINKS = [
  { label: 'Learn it', href: '#lesson=why-cells', Icon: GraduationCap },
  { label: 'Check my homework', href: '#practice=own', Icon: PencilLine },
];
const WAY_IN = 'max-sm:grow max-sm:px-1.5 max-sm:text-[0.8125rem] max-sm:[&>svg]:hidden';

/** It belongs to the first screen, and goes for good once the user has moved on from that. */
function useDismissOnLeaving(): void {
  useEffect(() => {
    const stops = [
      useOpening.subscribe(dismissWelcome),
      useDocument.subscribe(dismissWelcome),
      useDisplay.subscribe(({ presenting }) => presenting && dismissWelcome()),
      useView.subscribe(({ tab, settings }, before) => {
        if (tab !== before.tab || settings['optimise.view'] !== before.settings['optimise.view'])
          dismissWelcome();
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
}

function Question() {
  useDismissOnLeaving();
  return (
    <section
      aria-label="Welcome"
      className="relative flex flex-wrap items-center gap-x-4 gap-y-2 border-b border-line bg-accent-tint px-3 py-2 sm:pr-12 sm:pl-4"
    >
      <p className="grow basis-96 text-sm text-pretty max-sm:pr-7">
        Which parts should a factory make in one <strong className="font-semibold">cell</strong>, a small
        group of machines, and which machines are worth buying twice?
      </p>
      <div className="flex flex-wrap gap-1.5 max-sm:grow">
        {LINKS.map(({ label, href, Icon }) => (
          <a key={href} href={href} className={`${buttonClass()} ${WAY_IN}`}>
            <Icon aria-hidden className="size-4" />
            {label}
          </a>
        ))}
        <DialogButton look="plain" icon={Factory} dialog={OwnPlantDialog} className={WAY_IN}>
          Solve my plant
        </DialogButton>
      </div>
      <IconButton
        icon={X}
        label="Hide the welcome"
        className="absolute top-2 right-2 text-muted"
        onClick={() => {
          dismissWelcome();
          document.getElementById('tab-panel')?.focus({ preventScroll: true });
        }}
      />
    </section>
  );
}

export const Welcome = () => (useWelcome().isShown ? <Question /> : null);
