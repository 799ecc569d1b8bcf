import { useId, useMemo } from 'react';
import { INPUT_CLASS } from './Field';
import type { Choice } from './Segmented';

interface SelectProps<Value> {
  label: string;
  hideLabel?: boolean;
  choices: readonly Choice<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

export function Select<Value extends string | number>({
  label,
  hideLabel,
  choices,
  value,
  onChange,
}: SelectProps<Value>) {
  const id = useId();
  // A list may have thousands of entries.
  const options = useMemo(
    () =>
      choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      )),
    [choices],
  );
  return (
    <div className="flex min-w-0 items-center justify-between gap-2 text-sm">
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'shrink-0'}>
        {label}
      </label>
      <select
        id={id}
        value={value}
        onChange={(event) => onChange(choices[event.target.selectedIndex]!.value)}
        className={`${INPUT_CLASS} cursor-pointer truncate ${hideLabel ? 'grow' : ''}`}
      >
        {options}
      </select>
    </div>
  );
}
