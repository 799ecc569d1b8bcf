import { capitalise } from '../../core/format';
import type { Axis } from '../../core/roc/rankOrder';
import { parseRange, writeRange } from '../../io/import/places';
import { FORMS, type Choices, type Form, type Sheet } from '../../io/import/reading';
import type { Plan, Reading } from '../../io/import/readTable';
import { TextField } from '../../ui/Field';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { attempt } from './accept';
import { DecimalSelect } from './Notices';

const FORM_CHOICES = FORMS.map((form) => ({ value: form, label: capitalise(form) }));

const AXIS_CHOICES = [
  { value: 'machines', label: 'Machines' },
  { value: 'parts', label: 'Parts' },
] as const;

const ENCODINGS = [
  { value: '', label: 'As detected' },
  { value: 'windows-1252', label: 'Western European' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'gb18030', label: 'Chinese' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'euc-kr', label: 'Korean' },
];

function rangeFault(text: string): string | undefined {
  const range = attempt(() => parseRange(text || 'A1'));
  return 'fault' in range ? range.fault : undefined;
}

function rangeOf({ rows, columns }: Reading): string {
  const [least, most] = [(a: number, b: number) => Math.min(a, b), (a: number, b: number) => Math.max(a, b)];
  return writeRange({
    top: rows.reduce(least),
    left: columns.reduce(least),
    bottom: rows.reduce(most),
    right: columns.reduce(most),
  });
}

interface ChoiceControlsProps {
  sheets: readonly Sheet[];
  plan: Plan;
  reading: Reading | undefined;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export function ChoiceControls({ sheets, plan, reading, choices, onChange }: ChoiceControlsProps) {
  const choose = (change: Choices) => onChange({ ...choices, ...change });
  const form = choices.form ?? plan.detected?.form;
  const notices = reading?.notices ?? plan.sheet.notices ?? [];
  const isOpen = (choice: keyof Choices) =>
    choices[choice] || notices.some(({ settledBy }) => settledBy === choice);
  const axisLabel = form === 'pairs' ? 'First column holds' : 'Rows are';
  return (
    <div className="flex flex-wrap items-start gap-x-6 gap-y-2 text-sm">
      {sheets.length > 1 && (
        <Select
          label="Sheet"
          choices={sheets.map(({ name }) => ({ value: name, label: name }))}
          value={plan.sheet.name}
          // What was settled for one sheet says nothing about another.
          onChange={(sheet) => onChange({ sheet })}
        />
      )}
      <div className="flex items-center gap-2">
        <span aria-hidden>Form</span>
        <Segmented
          label="Form"
          choices={FORM_CHOICES}
          value={form as Form}
          onChange={(form) => choose({ form, rowAxis: undefined })}
        />
      </div>
      <div className="flex items-center gap-2">
        <span aria-hidden>{axisLabel}</span>
        <Segmented
          label={axisLabel}
          choices={AXIS_CHOICES}
          value={(choices.rowAxis ?? reading?.rowAxis) as Axis}
          onChange={(rowAxis) => choose({ rowAxis })}
        />
      </div>
      <div className="max-w-44">
        <TextField
          label="Range"
          className="w-28"
          placeholder={reading ? rangeOf(reading) : 'A1:K10'}
          value={choices.range ?? ''}
          faultOf={rangeFault}
          onChange={(range) => choose({ range: range || undefined, sheet: plan.sheet.name })}
        />
      </div>
      {isOpen('decimal') && (
        <DecimalSelect value={choices.decimal} onChange={(decimal) => choose({ decimal })} />
      )}
      {isOpen('encoding') && (
        <Select
          label="Letters"
          choices={ENCODINGS}
          value={choices.encoding ?? ''}
          onChange={(encoding) => choose({ encoding: encoding || undefined })}
        />
      )}
    </div>
  );
}
