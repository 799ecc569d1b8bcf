const PALETTE_SIZE = 9;

/** A colour of the palette, to stand beside a name. */
export function Swatch({ colour }: { colour: number }) {
  return (
    <span
      aria-hidden
      className="inline-block size-2.5 shrink-0 rounded-xs"
      style={{ background: `var(--palette-${colour % PALETTE_SIZE})` }}
    />
  );
}
