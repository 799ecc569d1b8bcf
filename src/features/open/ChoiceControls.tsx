import { capitalise, messageOf } from '../../core/format';
import type { Axis } from '../../core/roc/rankOrder';
import { parseRange } from '../../io/import/places';
import type { FilePreview } from '../../io/import/preview';
import { DETAILS, FORMS, TIME_UNITS, type Choices, type Kind } from '../../io/import/reading';
import { OptionalNumberField, TextField } from '../../ui/Field';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';

const FORM_CHOICES = [...FORMS, DETAILS].map((form) => ({ value: form as Kind, label: capitalise(form) }));
const UNIT_CHOICES = TIME_UNITS.map((unit) => ({ value: unit, label: unit }));
const ROW_RULE = { min: 0, max: 1e7, whole: true };

const DECIMALS = [
  { value: '', label: 'As detected' },
  { value: 'point', label: '1,234.5' },
  { value: 'comma', label: '1.234,5' },
] as const;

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
  try {
    parseRange(text || 'A1');
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

export interface ChoiceProps {
  file: FilePreview;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export function ChoiceControls({ file, choices, onChange }: ChoiceProps) {
  const { sheetNames, excerpt, roles, header, units, notices } = file;
  const choose = (change: Choices) => onChange({ ...choices, ...change });
  const form = choices.form ?? file.kind;
  const isOpen = (choice: keyof Choices) =>
    choices[choice] || notices.some(({ settledBy }) => settledBy === choice);
  const axisLabel = form === 'pairs' ? 'First column holds' : 'Rows are';
  // Over more columns than two, their roles say it better.
  const hasAxis = form && form !== DETAILS && (form !== 'pairs' || (roles?.length ?? 0) <= 2);
  const hasOnlyPrices = !roles?.some((role) => ['time', 'setup', 'demand', 'batch', 'hours'].includes(role));
  return (
    <div className="flex flex-wrap items-start gap-x-4 gap-y-2 text-sm">
      {sheetNames.length > 1 && (
        <Select
          label="Sheet"
          choices={sheetNames.map((name) => ({ value: name, label: name }))}
          value={choices.sheet ?? excerpt!.name}
          // What was settled for one sheet says nothing about another.
          onChange={(sheet) => onChange({ sheet })}
        />
      )}
      <div className="flex items-center gap-2">
        <span aria-hidden className="max-sm:hidden">
          Form
        </span>
        <Segmented
          label="Form"
          choices={FORM_CHOICES}
          value={form as Kind}
          onChange={(form) => choose({ form, rowAxis: undefined, columns: undefined })}
        />
      </div>
      {hasAxis && (
        <div className="flex items-center gap-2">
          <span aria-hidden>{axisLabel}</span>
          <Segmented
            label={axisLabel}
            choices={AXIS_CHOICES}
            value={(choices.rowAxis ?? file.rowAxis) as Axis}
            onChange={(rowAxis) => choose({ rowAxis, columns: undefined })}
          />
        </div>
      )}
      {roles && (
        <OptionalNumberField
          label="Header row"
          className="w-14!"
          placeholder="none"
          rule={ROW_RULE}
          previews={false}
          value={(choices.headerRow ?? (header && header.row + 1)) || undefined}
          onChange={(headerRow) => choose({ headerRow: headerRow ?? 0 })}
        />
      )}
      <div className="max-w-44">
        <TextField
          label="Range"
          className="w-24"
          placeholder={excerpt!.usedRange ?? 'A1:K10'}
          value={choices.range ?? ''}
          faultOf={rangeFault}
          onChange={(range) => choose({ range: range || undefined, sheet: excerpt!.name })}
        />
      </div>
      {(roles?.includes('time') || (form === 'matrix' && isOpen('timeUnit'))) && (
        <Select
          label={roles ? 'Times in' : 'Numbers are'}
          choices={roles ? UNIT_CHOICES : [{ value: '' as const, label: 'As detected' }, ...UNIT_CHOICES]}
          value={choices.timeUnit ?? (roles ? units.time : '')}
          // The setups stay as they are shown.
          onChange={(timeUnit) =>
            choose({
              timeUnit: timeUnit || undefined,
              setupUnit: roles?.includes('setup') ? units.setup : undefined,
            })
          }
        />
      )}
      {roles?.includes('setup') && (
        <Select
          label="Setups in"
          choices={UNIT_CHOICES}
          value={choices.setupUnit ?? units.setup}
          onChange={(setupUnit) => choose({ setupUnit })}
        />
      )}
      {isOpen('decimal') && (
        <Select
          label={hasOnlyPrices ? 'Prices look like' : 'Numbers look like'}
          choices={DECIMALS}
          value={choices.decimal ?? ''}
          onChange={(decimal) => choose({ decimal: decimal || undefined })}
        />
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
