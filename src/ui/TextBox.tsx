import { useId } from 'react';
import { INPUT_CLASS } from './Field';

interface TextBoxProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** More than one makes room for line breaks. */
  rows?: number;
  required?: boolean;
  placeholder?: string;
}

/** A text of a form, under its label. */
export function TextBox({ label, onChange, rows = 1, ...rest }: TextBoxProps) {
  const id = useId();
  const props = {
    id,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
    ...rest,
  };
  return (
    <div className="flex min-w-0 flex-col gap-1 text-sm">
      <label htmlFor={id}>{label}</label>
      {rows > 1 ? (
        <textarea rows={rows} className={`${INPUT_CLASS} h-auto! py-1.5`} {...props} />
      ) : (
        <input autoComplete="off" className={INPUT_CLASS} {...props} />
      )}
    </div>
  );
}
