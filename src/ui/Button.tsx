import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

const LOOKS = {
  primary: 'bg-accent text-paper font-semibold not-disabled:hover:brightness-110',
  plain: 'border border-line bg-paper shadow-xs not-disabled:hover:border-edge',
  quiet: 'not-disabled:hover:bg-ink/7',
};

export type ButtonLook = keyof typeof LOOKS;

/** For the few things that look like a button and are not one, such as a file input's label. */
export const buttonClass = (look: ButtonLook = 'plain'): string =>
  'inline-flex min-h-8 shrink-0 cursor-pointer items-center justify-center gap-1.5 rounded-md px-2.5 text-sm ' +
  'transition-colors disabled:cursor-default disabled:opacity-40 aria-pressed:bg-accent-tint aria-pressed:text-accent ' +
  `pointer-coarse:min-h-9 ${LOOKS[look]}`;

interface ButtonProps extends ComponentProps<'button'> {
  look?: ButtonLook;
  icon?: LucideIcon;
  /** On a narrow screen only the icon shows. In a phone's header it is in the menu. */
  collapses?: boolean;
}

export function Button({ look, icon: Icon, collapses, className = '', children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      // Without it, Safari gives a clicked button no focus.
      tabIndex={0}
      data-collapses={collapses}
      className={`${buttonClass(look)} ${collapses ? 'max-lg:px-2' : ''} ${className}`}
      {...rest}
    >
      {Icon && <Icon aria-hidden className="size-4 shrink-0" />}
      {collapses ? <span className="max-lg:sr-only">{children}</span> : children}
    </button>
  );
}

export function IconButton({
  label,
  look = 'quiet',
  className = '',
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }) {
  return (
    <Button aria-label={label} title={label} look={look} className={`min-w-8 px-0! ${className}`} {...rest} />
  );
}
