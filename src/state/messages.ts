import { create } from 'zustand';
import { messageOf } from '../core/format';

export interface Message {
  readonly text: string;
  /** A problem stays until it is dismissed; most other messages go by themselves. */
  readonly isProblem?: boolean;
  /** An offer that is made only once. It stays until it is answered, however many messages follow. */
  readonly isPinned?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** Time to notice a message and read it. */
const shownMs = ({ text, action }: Message) => (action ? 10_000 : 3000) + text.length * 50;
const MAX_SHOWN = 3;

export const useMessages = create<{ messages: readonly Message[] }>(() => ({ messages: [] }));

export const dismiss = (message: Message): void =>
  useMessages.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));

const staysUntilDismissed = ({ isProblem, isPinned }: Message) => isProblem || isPinned;

/** For when the user has moved on: a message about the last view would cover the controls of the next. */
export const dismissPassing = (): void =>
  useMessages.setState(({ messages }) => ({ messages: messages.filter(staysUntilDismissed) }));

export function notify(message: Message): void {
  const all = [...useMessages.getState().messages.filter(({ text }) => text !== message.text), message];
  useMessages.setState({
    messages: all.filter(({ isPinned }, index) => isPinned || index >= all.length - MAX_SHOWN),
  });
  if (!staysUntilDismissed(message)) setTimeout(dismiss, shownMs(message), message);
}

export const reportFailure = (error: unknown): void => notify({ text: messageOf(error), isProblem: true });
