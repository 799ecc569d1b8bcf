import { useState } from 'react';

/** The value, or while there is none the last that there was. Memoise it. */
export function useLatest<Value extends object>(value: Value | undefined): Value | undefined {
  const [last, setLast] = useState(value);
  if (value && value !== last) setLast(value);
  return value ?? last;
}
