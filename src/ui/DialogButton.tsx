import { Suspense, useState, type ComponentProps, type ComponentType } from 'react';
import { Button } from './Button';

interface DialogButtonProps extends ComponentProps<typeof Button> {
  /** May be lazy. */
  dialog: ComponentType<{ onClose: () => void }>;
}

/** A header button that opens a dialog. */
export function DialogButton({ dialog: Dialog, ...rest }: DialogButtonProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)} {...rest} />
      <Suspense>{isOpen && <Dialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
