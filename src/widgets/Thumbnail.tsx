import type { Plant } from '../core/model/plant';

export function Thumbnail({
  plant: { machines, parts, rowAxis },
  className,
}: {
  plant: Plant;
  className: string;
}) {
  const xy = (part: number, machine: number) =>
    rowAxis === 'parts' ? `${machine} ${part}` : `${part} ${machine}`;
  const squares = parts.flatMap(({ needs }, part) =>
    needs.map((machine) => `M${xy(part + 0.12, machine + 0.12)}h.76v.76h-.76z`),
  );
  const band = machines.flatMap(({ shared }, machine) =>
    shared ? `M${xy(0, machine)}l${xy(parts.length, 0)}l${xy(0, 1)}l${xy(-parts.length, 0)}z` : [],
  );
  return (
    <svg
      aria-hidden
      viewBox={`-.3 -.3 ${xy(parts.length + 0.6, machines.length + 0.6)}`}
      className={`shrink-0 rounded-md bg-surface p-1 ${className}`}
    >
      {band.length > 0 && <path d={band.join('')} className="fill-edge/40" />}
      <path d={squares.join('')} className="fill-muted" />
    </svg>
  );
}
