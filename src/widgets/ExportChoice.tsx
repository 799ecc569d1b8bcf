import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

interface ExportChoiceProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  title: string;
}

/** A large button of the Export dialog, as the `exportChoice` slot expects. Its children say what the file holds. */
export function ExportChoice({ icon: Icon, title, children, ...rest }: ExportChoiceProps) {
  return (
    <button
      type="button"
      className="flex cursor-pointer items-center gap-3 rounded-lg border border-line p-3 text-left shadow-xs not-disabled:hover:border-accent disabled:cursor-default disabled:opacity-40"
      {...rest}
    >
      <Icon aria-hidden strokeWidth={1.5} className="size-7 shrink-0 text-accent" />
      <span className="text-sm font-semibold">
        {title} <span className="block text-xs font-normal text-muted">{children}</span>
      </span>
    </button>
  );
}
