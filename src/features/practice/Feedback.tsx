import { Check, CircleCheck, CircleDashed, CircleX, Lightbulb } from 'lucide-react';

export const LOOKS = {
  right: { Icon: CircleCheck, lead: 'Right.', box: 'bg-good-tint', ink: 'text-good' },
  wrong: { Icon: CircleX, lead: 'Not yet.', box: 'bg-bad-tint', ink: 'text-bad' },
  unfinished: { Icon: CircleDashed, lead: '', box: 'bg-accent-tint', ink: 'text-accent' },
  hint: { Icon: Lightbulb, lead: 'Hint.', box: 'bg-accent-tint', ink: 'text-accent' },
  shown: { Icon: Check, lead: 'The answer.', box: 'bg-accent-tint', ink: 'text-accent' },
};

/** For a verdict on an answer that has been changed since. */
export const STALE_LOOK = { lead: 'Last check:', box: 'bg-ink/5', ink: 'text-muted' };

export function Feedback({ Icon, lead, box, ink, text }: (typeof LOOKS)['right'] & { text: string }) {
  return (
    <p className={`flex gap-2 rounded-md px-3 py-1.5 ${box}`}>
      <Icon aria-hidden className={`my-[0.2em] size-[1.1em] shrink-0 ${ink}`} />
      <span className="min-w-0 wrap-anywhere">
        <span className="font-semibold">{lead}</span> {text}
      </span>
    </p>
  );
}
