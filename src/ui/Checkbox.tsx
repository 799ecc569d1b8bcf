import type { ReactNode } from 'react';

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  /** A hint for the pointer. */
  title?: string;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, disabled, title, children }: CheckboxProps) {
  return (
    <label
      title={title}
      className="flex min-h-7 cursor-pointer items-center gap-2 text-sm has-disabled:cursor-default has-disabled:text-muted"
    >
      <input
        type="checkbox"
        tabIndex={0}
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
        className="size-4 shrink-0 accent-accent"
      />
      {children}
    </label>
  );
}
