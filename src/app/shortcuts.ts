import { create } from 'zustand';
import { useDisplay } from '../state/display';
import { stepHistory } from '../state/document';
import { hideAnswer } from '../state/hiddenAnswer';
import { playOrPause, stepBy, usePlayback } from '../state/playback';
import { setPresenting } from '../state/presenting';
import { isEditingText, isKeyFree, isTyping, shortcutKey } from '../ui/keys';
import { isChangingTab, turnPage } from './clicker';

export const useHelp = create(() => ({ isOpen: false }));

function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
  const key = shortcutKey(event);
  const { presenting, hidesAnswer } = useDisplay.getState();
  const hasPlayer = usePlayback.getState().shown !== undefined;
  const isOn = (selector: string) => event.target instanceof Element && event.target.matches(selector);
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) {
    if (isEditingText(event) || (key !== 'z' && key !== 'y')) return undefined;
    return () => stepHistory(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
  if (
    (key === 'PageDown' || key === 'PageUp') &&
    (hasPlayer || presenting || hidesAnswer || usePlayback.getState().pager || isChangingTab())
  )
    return () => turnPage(key === 'PageDown' ? 1 : -1);
  if (isTyping(event)) return undefined;
  if (key === '?') return () => useHelp.setState({ isOpen: true });
  if (key === 'p') return () => setPresenting(!presenting);
  if (key === 'h') return () => hideAnswer(!hidesAnswer);
  if (key === 'Escape' && presenting) return () => setPresenting(false);
  if (key === ' ' && hasPlayer && !isOn('button, summary, input[type=checkbox], input[type=file]'))
    return playOrPause;
  if (isOn('input[type=range]') || !(hasPlayer || presenting)) return undefined;
  if (key === 'Home' || key === 'End') return () => stepBy(key === 'End' ? Infinity : -Infinity);
  const direction = { ArrowRight: 1, ArrowLeft: -1, ...(presenting && { ArrowDown: 1, ArrowUp: -1 }) }[key];
  return direction ? () => (presenting ? turnPage : stepBy)(direction) : undefined;
}

export function startShortcuts(): void {
  addEventListener('keydown', (event) => {
    const action = isKeyFree(event) && actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
