import type { ReactNode } from 'react';
import { capitalise } from '../core/format';
import { GLOSSARY, type TermName } from '../core/glossary';
import { Explain } from '../ui/Tip';

/** A word from the glossary, which gives its definition when pointed at, tapped or focused. */
export function Term({ name, children = name }: { name: TermName; children?: ReactNode }) {
  return <Explain tip={`${capitalise(name)}\n${GLOSSARY[name]}`}>{children}</Explain>;
}
