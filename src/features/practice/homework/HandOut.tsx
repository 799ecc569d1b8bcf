import { Download, KeyRound, Printer, type LucideIcon } from 'lucide-react';
import { useMemo, useState } from 'react';
import { assignmentOf } from '../../../core/homework/assignment';
import { variantName, type HomeworkSet } from '../../../core/homework/homework';
import type { Gradebook } from '../../../io/homework/forms';
import { reportFailure } from '../../../state/messages';
import { Button } from '../../../ui/Button';
import { CopyField } from '../../../ui/CopyField';
import { Hint } from '../../../ui/Note';
import { Select } from '../../../ui/Select';
import { downloadAssignments, downloadLinks, downloadMoodle, downloadItem } from './downloads';
import { useLink } from './useLink';

export type Printout = 'sheets' | 'key';

function Offer({
  icon,
  name,
  onClick,
  children,
}: {
  icon: LucideIcon;
  name: string;
  onClick: () => void;
  children: string;
}) {
  return (
    <div className="grid items-center gap-x-3 gap-y-0.5 sm:grid-cols-[9.5rem_1fr]">
      <Button icon={icon} className="justify-start" onClick={onClick}>
        {name}
      </Button>
      <Hint>{children}</Hint>
    </div>
  );
}

function OneLink({ set }: { set: HomeworkSet }) {
  const [variant, setVariant] = useState(1);
  const choices = set.variants.map(({ student }, index) => ({
    value: index + 1,
    label: variantName(index + 1, student),
  }));
  const link = useLink(
    useMemo(() => ({ form: 'assignment', content: assignmentOf(set, variant) }), [set, variant]),
  );
  return (
    <div className="grid grid-cols-1 items-start gap-x-3 gap-y-2 sm:grid-cols-[9.5rem_minmax(0,1fr)]">
      <Select label="One student’s link" hideLabel choices={choices} value={variant} onChange={setVariant} />
      <CopyField label="Link" text={link} />
    </div>
  );
}

export function HandOut({
  gradebook,
  onPrint,
}: {
  gradebook: Gradebook;
  onPrint: (printout: Printout) => void;
}) {
  const { set } = gradebook;
  return (
    <div className="grid gap-x-8 gap-y-5 lg:grid-cols-2">
      <section className="flex min-w-0 flex-col gap-2.5">
        <h3 className="text-sm font-semibold">For the students</h3>
        <Offer icon={Printer} name="Sheets" onClick={() => onPrint('sheets')}>
          To print: a worksheet for each student.
        </Offer>
        <Offer
          icon={Download}
          name="Links (CSV)"
          onClick={() => void downloadLinks(set).catch(reportFailure)}
        >
          To answer in this app. Send each student their own row.
        </Offer>
        <Offer icon={Download} name="Files (zip)" onClick={() => downloadAssignments(set)}>
          The same as one file a student, for Open.
        </Offer>
        <OneLink set={set} />
      </section>
      <section className="flex min-w-0 flex-col gap-2.5">
        <h3 className="text-sm font-semibold">For you alone: these hold the answers</h3>
        <Offer icon={KeyRound} name="Answer key" onClick={() => onPrint('key')}>
          To print, for all variants.
        </Offer>
        <Offer icon={Download} name="Moodle XML" onClick={() => downloadMoodle(set)}>
          Import it into a question bank. Moodle then picks and marks.
        </Offer>
        <Offer
          icon={Download}
          name="Save the set"
          onClick={() => downloadItem(`${set.title} set with keys`, { form: 'set', content: gradebook })}
        >
          Keep this file. Without it, only this browser can mark.
        </Offer>
        <Hint>
          Students get no key from a sheet or a link. But this app can solve any plant that is typed in, so it
          is no examination.
        </Hint>
      </section>
    </div>
  );
}
