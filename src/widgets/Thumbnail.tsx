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
  return (
    <svg
      aria-hidden
      viewBox={`-.3 -.3 ${xy(parts.length + 0.6, machines.length + 0.6)}`}
      className={`shrink-0 rounded-md bg-surface p-1 ${className}`}
    >
      <path d={squares.join('')} className="fill-muted" />
    </svg>
  );
}
