import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { clamp } from '../core/arrays';

const GAP = 14;
const EDGE = 6;
/** Safari before 17 and Firefox before 125 lack it; the tip then relies on its fixed position. */
const hasPopover = () => typeof HTMLElement.prototype.showPopover === 'function';

/** A tooltip near a point of the window, above everything else and always in view. */
export function Tip({ x, y, id, children }: { x: number; y: number; id?: string; children: ReactNode }) {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const tip = ref.current!;
    if (hasPopover() && !tip.matches(':popover-open')) tip.showPopover();
    const { offsetWidth: width, offsetHeight: height } = tip;
    tip.style.left = `${clamp(x - width / 2, EDGE, innerWidth - width - EDGE)}px`;
    tip.style.top = `${y + GAP + height + EDGE > innerHeight ? y - height - GAP * 2 : y + GAP}px`;
  });
  return (
    <span
      ref={ref}
      id={id}
      role="tooltip"
      popover={hasPopover() ? 'manual' : undefined}
      className="pointer-events-none fixed top-0 left-0 z-50 w-max max-w-[min(24rem,94vw)] rounded-md bg-ink px-2.5 py-1.5 text-left text-xs leading-relaxed font-normal whitespace-pre-line text-paper shadow-lg"
    >
      {children}
    </span>
  );
}

/** A number or term that explains itself when pointed at, tapped or focused. */
export function Explain({ tip, children }: { tip: string; children: ReactNode }) {
  const id = useId();
  const [anchor, setAnchor] = useState<{ x: number; y: number }>();
  const show = ({ currentTarget }: { currentTarget: Element }) => {
    const { left, width, bottom } = currentTarget.getBoundingClientRect();
    setAnchor({ x: left + width / 2, y: bottom - GAP / 2 });
  };
  const hide = () => setAnchor(undefined);
  return (
    <>
      <span
        tabIndex={0}
        aria-describedby={anchor && id}
        onMouseEnter={show}
        onMouseLeave={hide}
        onFocus={show}
        onBlur={hide}
        onKeyDown={({ key }) => key === 'Escape' && hide()}
        className="cursor-help rounded-xs underline decoration-edge decoration-dotted decoration-1 underline-offset-4"
      >
        {children}
      </span>
      {anchor && (
        <Tip id={id} {...anchor}>
          {tip}
        </Tip>
      )}
    </>
  );
}
