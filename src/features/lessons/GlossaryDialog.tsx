import { useState } from 'react';
import { capitalise } from '../../core/format';
import { GLOSSARY } from '../../core/glossary';
import { Dialog } from '../../ui/Dialog';
import { INPUT_CLASS } from '../../ui/Field';

const ENTRIES = Object.entries(GLOSSARY).sort(([a], [b]) => a.localeCompare(b, 'en'));
const folded = (text: string) => text.toLowerCase().replaceAll('’', "'").replaceAll('iz', 'is');

export function GlossaryDialog({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState('');
  const holds = (text: string) => folded(text).includes(folded(query.trim()));
  const found = [
    ...ENTRIES.filter(([name]) => holds(name)),
    ...ENTRIES.filter(([name, meaning]) => !holds(name) && holds(meaning)),
  ];
  return (
    <Dialog title="Glossary" size="medium" onClose={onClose}>
      <input
        type="search"
        aria-label="Find a term"
        placeholder="Find a term"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        className={`${INPUT_CLASS} shrink-0`}
      />
      <div role="region" aria-label="Terms" tabIndex={0} className="h-[60dvh] overflow-y-auto">
        <dl>
          {found.map(([name, meaning]) => (
            <div key={name} className="grid gap-x-4 border-t border-line py-2 sm:grid-cols-[11rem_1fr]">
              <dt className="font-semibold">{capitalise(name)}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
        <p role="status" className="wrap-anywhere text-muted">
          {found.length === 0 && `No term holds “${query.trim()}”.`}
        </p>
      </div>
    </Dialog>
  );
}
