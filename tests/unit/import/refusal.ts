import { expect } from 'vitest';

/** An error written for people, as opposed to a crash. */
export function expectRefusal(error) {
  // Thrown as it is, for its stack: reading the stack of every refusal is slow.
  if (error.name !== 'Error') throw error;
  // A message that only adds the name of a sheet or a file must not hide a crash.
  if (error.cause instanceof Error && error.message.endsWith(error.cause.message)) expectRefusal(error.cause);
  expect(error.message).toMatch(/^[A-Z"][^]*[.?]$/);
  expect(error.message).not.toMatch(/undefined|NaN|Infinity|Cannot read|is not a function|not iterable/);
}
