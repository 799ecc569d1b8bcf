import { useId, type ComponentProps, type ReactNode } from 'react';
import {
  isUnfinishedNumber,
  readTypedNumber,
  writeNumber,
  type NumberRule,
  type Typed,
} from '../core/typedNumber';
import { DECIMAL_MARK } from './locale';
import { useTypedValue, type TextCodec, type TypedValueOptions } from './useTypedValue';

export const INPUT_CLASS =
  'h-8 min-w-0 rounded-md border border-edge bg-paper px-2 text-sm aria-invalid:border-bad aria-invalid:ring-1 aria-invalid:ring-bad disabled:opacity-50 pointer-coarse:h-9 pointer-coarse:text-[16px]';

interface FieldProps<Value>
  extends Omit<ComponentProps<'input'>, 'value' | 'onChange'>, TypedValueOptions<Value> {
  label: string;
  hideLabel?: boolean;
  /** Shown after the input, such as "%". */
  unit?: ReactNode;
}

/** What cannot be read stays in the field, with the reason below it, until it is corrected or Escape is pressed. */
function Field<Value>({
  label,
  hideLabel,
  unit,
  value,
  onChange,
  onCommit,
  previews,
  codec,
  className = '',
  ...rest
}: FieldProps<Value> & { codec: TextCodec<Value> }) {
  const id = useId();
  const { inputProps, fault, note } = useTypedValue(codec, { value, onChange, onCommit, previews });
  const kept = codec.write(value);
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
          aria-describedby={(fault ?? note) && `${id}-message`}
          className={`${INPUT_CLASS} ${className}`}
          {...inputProps}
          {...rest}
        />
        {unit && <span className="text-muted">{unit}</span>}
      </div>
      {(fault ?? note) && (
        <p id={`${id}-message`} className="mt-1 w-0 min-w-full text-xs wrap-anywhere text-muted">
          <span
            key={fault ? 'fault' : 'note'}
            role={fault ? 'alert' : 'status'}
            className={fault && 'text-bad'}
          >
            {fault ?? note}
          </span>
          {fault && kept && ` It stays ${kept}.`}
        </p>
      )}
    </div>
  );
}

type NumberFieldProps<Value> = FieldProps<Value> & { rule: NumberRule };

function numberCodec({ label, unit }: { label: string; unit?: ReactNode }, rule: NumberRule) {
  const isPercent = unit === '%' || label.includes('%');
  const read = (text: string) =>
    readTypedNumber(isPercent ? text.replace(/%\s*$/, '') : text, label, rule, DECIMAL_MARK);
  return {
    read,
    write(value: number | undefined) {
      if (value === undefined) return '';
      // With a point, like the rest of the app, unless that would be read back as thousands.
      const text = writeNumber(value, '.');
      return /^[1-9]\d{0,2}\.\d{3}$/.test(text) ? writeNumber(value, DECIMAL_MARK) : text;
    },
    isUnfinished: isUnfinishedNumber,
  };
}

const NUMBER_CLASS = 'w-22 shrink-0 text-right tabular-nums';

export function NumberField({ rule, className = '', ...props }: NumberFieldProps<number>) {
  return (
    <Field<number>
      inputMode="decimal"
      codec={numberCodec(props, rule)}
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
}: NumberFieldProps<number | undefined>) {
  const codec = numberCodec(props, rule);
  return (
    <Field<number | undefined>
      inputMode="decimal"
      codec={{ ...codec, read: (text) => (text.trim() ? codec.read(text) : { value: undefined }) }}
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
  return <Field codec={{ read, write: String }} className={className} {...props} />;
}
