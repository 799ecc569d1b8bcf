const TEXT_ENTRY =
  'textarea, select, input:not([type=checkbox], [type=range], [type=file]), [contenteditable]';

export const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches(TEXT_ENTRY);

/** Page-wide shortcuts stand back for a dialog, an input method, and a control that has used the key. */
export const isKeyFree = (event: KeyboardEvent): boolean =>
  !event.defaultPrevented && !isComposing(event) && document.querySelector('dialog[open]') === null;

/** Enter and Escape belong to an input method while it composes. Safari ends that first, and leaves only key code 229. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** The key as shortcuts name it: letters in lower case, and on a non-Latin layout the Latin key in the same place. */
export function shortcutKey({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): string {
  if (key.length !== 1) return key;
  if (key === '؟' || key === '？') return '?';
  const latin = /[ -~\p{Script=Latin}]/u.test(key) ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return (latin ?? key).toLowerCase();
}

/** Whether Undo is the field's own: it is not in a `Field` where nothing has been typed since the last commit. */
export const isEditingText = (event: Event): boolean =>
  isTyping(event) && !(event.target as Element).matches('select, [data-pristine=true]');

/** Whether pasted text holds more than one cell, which a text input would run together. */
export const holdsSeveralCells = (text: string): boolean => /[\t\r\n]/.test(text.trim());
