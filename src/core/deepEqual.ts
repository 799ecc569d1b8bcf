/** Compares plain data. A field that is undefined equals one that is absent, as it does once stored. */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) || Array.isArray(b))
    return (
      Array.isArray(a) &&
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, at) => deepEqual(item, b[at]))
    );
  return Object.keys({ ...a, ...b }).every((key) => deepEqual(Reflect.get(a, key), Reflect.get(b, key)));
}
