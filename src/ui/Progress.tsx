import { Square } from 'lucide-react';
import { formatDuration } from '../core/format';
import { Button } from './Button';

/** Too early an estimate jumps about. */
const SETTLING_SECONDS = 0.4;

interface ProgressProps {
  label: string;
  /** From 0 to 1, where that is known. */
  fraction?: number;
  seconds?: number;
  onStop?: () => void;
}

export function Progress({ label, fraction, seconds = 0, onStop }: ProgressProps) {
  const left =
    fraction && seconds > SETTLING_SECONDS ? Math.max(1, (seconds * (1 - fraction)) / fraction) : 0;
  return (
    <div className="flex items-center gap-3">
      <div className="min-w-0 grow">
        <div className="mb-1 flex flex-wrap justify-between gap-x-2 text-xs text-muted">
          <span>{label}</span>
          {left > 0 && <span className="tabular-nums">time left: {formatDuration(left)}</span>}
        </div>
        <div
          role="progressbar"
          aria-label={label}
          aria-valuenow={fraction === undefined ? undefined : Math.round(fraction * 100)}
          className="h-1 overflow-hidden rounded-full bg-line"
        >
          <div
            className={`h-full bg-accent ${fraction === undefined ? 'animate-pulse' : ''}`}
            style={{ width: `${(fraction ?? 1) * 100}%` }}
          />
        </div>
      </div>
      {onStop && (
        <Button icon={Square} onClick={onStop}>
          Stop
        </Button>
      )}
    </div>
  );
}
