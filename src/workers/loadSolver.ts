import type { Highs } from 'highs';
import { messageOf } from '../core/format';
import type { LoadSolver } from '../core/methods/method';

let solver: Promise<Highs> | undefined;

/** Each browser has its own jargon for this. */
function explainPolicy(cause: unknown): never {
  if (!/Content.Security.Policy|\bCSP\b/i.test(messageOf(cause))) throw cause;
  throw new Error(
    "This site’s content security policy does not allow it. Its owner can add 'wasm-unsafe-eval' to script-src.",
    { cause },
  );
}

export const loadSolver: LoadSolver = () =>
  (solver ??= import('highs').then((highs) => highs.default()).catch(explainPolicy));
