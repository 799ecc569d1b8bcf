import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { tidy } from '../core/format';
import type { NumberRule } from '../core/methods/options';
import { readTypedNumber, type Typed } from '../core/typedNumber';

export const INPUT_CLASS =
  'h-8 min-w-0 rounded-md border border-edge bg-paper px-2 text-sm aria-invalid:border-bad aria-invalid:ring-1 aria-invalid:ring-bad disabled:opacity-50 pointer-coarse:h-9 pointer-coarse:text-[16px]';

interface FieldProps<Value> extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  hideLabel?: boolean;
  /** Shown after the input, such as "%". */
  unit?: ReactNode;
  value: Value;
  /** Called with each valid entry as it is typed. `gesture` lasts until the field is left: pass it to `editDocument`. */
  onChange: (value: Value, gesture: object) => void;
}

interface Reading<Value> {
  read: (text: string) => Typed<Value>;
  write: (value: Value) => string;
}

/** What cannot be read stays in the field, with the reason below it, until it is mended or Escape is pressed. */
function Field<Value>({
  label,
  hideLabel,
  unit,
  value,
  onChange,
  read,
  write,
  className = '',
  ...rest
}: FieldProps<Value> & Reading<Value>) {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; gesture: object; value: Value }>();
  // A change from elsewhere, such as undo, replaces what was typed.
  const typed = draft && write(draft.value) === write(value) ? draft : undefined;
  const result = typed && read(typed.text);
  const fault = result && 'fault' in result ? result.fault : undefined;

  function type(text: string) {
    const next = read(text);
    const gesture = typed?.gesture ?? {};
    setDraft({ text, gesture, value: 'value' in next ? next.value : value });
    if ('value' in next) onChange(next.value, gesture);
  }

  return (
    <div>
      <div className="flex items-center gap-2 text-sm">
        <label htmlFor={id} className={hideLabel ? 'sr-only' : 'min-w-0 grow wrap-anywhere'}>
          {label}
        </label>
        <input
          id={id}
          autoComplete="off"
          spellCheck={false}
          value={typed?.text ?? write(value)}
          onChange={(event) => type(event.target.value)}
          onBlur={() => fault || setDraft(undefined)}
          onKeyDown={({ key }) => (key === 'Escape' || (key === 'Enter' && !fault)) && setDraft(undefined)}
          aria-invalid={fault !== undefined}
          aria-describedby={fault && `${id}-fault`}
          className={`${INPUT_CLASS} ${className}`}
          {...rest}
        />
        {unit && <span className="text-muted">{unit}</span>}
      </div>
      {fault && (
        <p id={`${id}-fault`} role="alert" className="mt-1 text-xs text-bad">
          {fault}
        </p>
      )}
    </div>
  );
}

const writeNumber = (value: number | undefined): string => (value === undefined ? '' : String(tidy(value)));

const NUMBER_CLASS = 'w-22 shrink-0 text-right tabular-nums';

export function NumberField({ rule, className = '', ...props }: FieldProps<number> & { rule: NumberRule }) {
  const read = (text: string) => readTypedNumber(text, props.label, rule);
  return (
    <Field
      inputMode="decimal"
      read={read}
      write={writeNumber}
      className={`${NUMBER_CLASS} ${className}`}
      {...props}
    />
  );
}

/** An empty field means undefined; say what that is in `placeholder`. */
export function OptionalNumberField({
  rule,
  className = '',
  ...props
}: FieldProps<number | undefined> & { rule: NumberRule }) {
  const read = (text: string) =>
    text.trim() ? readTypedNumber(text, props.label, rule) : { value: undefined };
  return (
    <Field<number | undefined>
      inputMode="decimal"
      read={read}
      write={writeNumber}
      className={`${NUMBER_CLASS} ${className}`}
      {...props}
    />
  );
}

export function TextField({
  faultOf,
  className = 'w-40',
  ...props
}: FieldProps<string> & { faultOf?: (text: string) => string | undefined }) {
  const read = (text: string): Typed<string> => {
    const fault = faultOf?.(text.trim());
    return fault ? { fault } : { value: text.trim() };
  };
  return <Field read={read} write={String} className={className} {...props} />;
}
