import { PencilLine } from 'lucide-react';
import { buttonClass } from '../../ui/Button';
import type { Lesson } from './lesson';
import { REFERENCES } from './references';

/** Below a lesson's last step. */
export function LessonEnd({ practice, references = [] }: Lesson) {
  if (references.length === 0) return null;
  return (
    <footer className="flex flex-col items-start gap-2 border-t border-line pt-3 presenting:hidden">
      {practice && (
        <a href={practice} className={buttonClass()}>
          <PencilLine aria-hidden className="size-4" />
          Practise this
        </a>
      )}
      <p className="text-xs font-semibold">References</p>
      <ul aria-label="References" className="space-y-1.5 text-xs text-muted">
        {references.map((name) => {
          const { authors, year, title, source } = REFERENCES[name];
          return (
            <li key={name}>
              {authors} ({year}). <cite>{title}</cite>. {source}.
            </li>
          );
        })}
      </ul>
    </footer>
  );
}
