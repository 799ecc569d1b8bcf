export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  /** The accessible name, where another button has the same label. It begins with the label. */
  readonly name?: string;
}

interface SegmentedProps<Value> {
  /** Names the group for a screen reader. */
  label: string;
  choices: readonly Choice<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

/** One of a few choices. They are buttons, not radios, so that the arrow keys stay with the player. */
export function Segmented<Value extends string | number>({
  label,
  choices,
  value,
  onChange,
}: SegmentedProps<Value>) {
  return (
    <div
      role="group"
      aria-label={label}
      className="inline-flex max-w-full flex-wrap gap-0.5 rounded-lg bg-ink/6 p-0.5"
    >
      {choices.map((choice) => (
        <button
          key={choice.value}
          type="button"
          tabIndex={0}
          aria-label={choice.name}
          aria-pressed={choice.value === value}
          onClick={() => onChange(choice.value)}
          className="min-h-7 grow cursor-pointer rounded-md px-2.5 text-sm whitespace-nowrap text-muted hover:text-ink aria-pressed:bg-paper aria-pressed:text-ink aria-pressed:shadow-xs aria-pressed:ring-1 aria-pressed:ring-edge pointer-coarse:min-h-8"
        >
          {choice.label}
        </button>
      ))}
    </div>
  );
}
