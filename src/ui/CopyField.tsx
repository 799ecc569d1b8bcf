import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button, type ButtonLook } from './Button';
import { INPUT_CLASS } from './Field';

interface CopyFieldProps {
  label: string;
  /** Undefined while it is being made. */
  text: string | undefined;
  look?: ButtonLook;
}

export function CopyField({ label, text, look }: CopyFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const [last, setLast] = useState<{ text?: string; isCopied: boolean }>();
  const outcome = last?.text === text ? last : undefined;

  async function copy() {
    try {
      await navigator.clipboard.writeText(text!);
      setLast({ text, isCopied: true });
    } catch {
      // Plain http and most iframes have no clipboard object, but still allow the older way.
      input.current!.select();
      setLast({ text, isCopied: document.execCommand('copy') });
    }
  }

  return (
    <div>
      <div className="flex gap-2">
        <input
          ref={input}
          readOnly
          aria-label={label}
          value={text ?? ''}
          onFocus={(event) => event.target.select()}
          className={`${INPUT_CLASS} grow truncate text-muted`}
        />
        <Button
          look={look}
          icon={outcome?.isCopied ? Check : Copy}
          disabled={!text}
          onClick={copy}
          className="w-30"
        >
          {outcome?.isCopied ? 'Copied' : `Copy ${label.toLowerCase()}`}
        </Button>
      </div>
      <p role="status" className={outcome?.isCopied === false ? 'mt-1 text-xs text-bad' : 'sr-only'}>
        {outcome &&
          (outcome.isCopied
            ? `${label} copied.`
            : 'The browser would not copy. The text is selected: copy it by hand.')}
      </p>
    </div>
  );
}
