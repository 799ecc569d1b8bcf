import { messageOf } from '../core/format';

/** Labels come from other people's files, and a control character in one could drive the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export const warn = (file: string, text: string): void => console.error(printable(`${file}: ${text}`));

export function refuse(error: unknown): void {
  console.error(printable(`cellwright: ${messageOf(error)}`));
  process.exitCode = 1;
}
