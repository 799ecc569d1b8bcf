import type { Decimal, Notice } from '../../io/import/reading';
import { Hint, Note } from '../../ui/Note';
import { Select } from '../../ui/Select';

/** Guesses stand out; what is merely worth knowing follows quietly. */
export function Notices({ notices }: { notices: readonly Notice[] }) {
  const doubts = notices.filter(({ isDoubt }) => isDoubt);
  return (
    <>
      {doubts.length > 0 && (
        <Note>
          {doubts.map(({ text }) => (
            <p key={text}>{text}</p>
          ))}
        </Note>
      )}
      {notices.map(({ text, isDoubt }) => !isDoubt && <Hint key={text}>{text}</Hint>)}
    </>
  );
}

const DECIMALS = [
  { value: '', label: 'As detected' },
  { value: 'point', label: '1,234.5' },
  { value: 'comma', label: '1.234,5' },
] as const;

export function DecimalSelect({ value, onChange }: { value?: Decimal; onChange: (value?: Decimal) => void }) {
  return (
    <Select
      label="Prices look like"
      choices={DECIMALS}
      value={value ?? ''}
      onChange={(decimal) => onChange(decimal || undefined)}
    />
  );
}
