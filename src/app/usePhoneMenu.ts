import { useEffect, useRef, useState } from 'react';
import { useOpening } from '../state/opening';

/** Whether a phone's header shows all its controls. It stays open behind a dialog, so that the focus can return. */
export function usePhoneMenu() {
  const [isOpen, setOpen] = useState(false);
  const menuRef = useRef<HTMLDivElement>(null);
  const buttonRef = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const { signal } = listening;
    const close = () => setOpen(false);
    addEventListener(
      'click',
      (event) => {
        // A toggle, such as Lessons, opens a panel that needs the room.
        const isToggle = (event.target as Element).closest('[data-collapses][aria-pressed]');
        if (isToggle || !event.composedPath().includes(menuRef.current!)) close();
      },
      { signal },
    );
    addEventListener(
      'keydown',
      ({ key }) => {
        if (key !== 'Escape' || document.querySelector('dialog[open]')) return;
        close();
        buttonRef.current!.focus();
      },
      { signal },
    );
    signal.addEventListener('abort', useOpening.subscribe(close));
    return () => listening.abort();
  }, [isOpen]);
  return { isOpen, setOpen, menuRef, buttonRef };
}
