const TEXT_ENTRY =
  'textarea, select, input:not([type=checkbox], [type=range], [type=file]), [contenteditable]';

export const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches(TEXT_ENTRY);

/** Page-wide shortcuts stand back for a dialog, and for a control that has used the key. */
export const isKeyFree = (event: KeyboardEvent): boolean =>
  !event.defaultPrevented && document.querySelector('dialog[open]') === null;
