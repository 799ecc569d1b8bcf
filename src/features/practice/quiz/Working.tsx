import type { Question } from '../../../core/practice/quiz/quiz';

export function Working({ question, title }: { question: Question; title?: string }) {
  const isLong = question.working.length > 7;
  return (
    <div className={`min-w-0 tabular-nums wrap-anywhere ${isLong ? 'w-[52em] max-w-full' : 'max-w-[52em]'}`}>
      {title && <h3 className="mb-[0.3em] font-semibold">{title}</h3>}
      <ul className={`space-y-[0.2em] gap-x-[2em] ${isLong ? 'columns-[22em]' : ''}`}>
        {question.working.map((line) => (
          <li key={line} className="break-inside-avoid pl-[1em] -indent-[1em]">
            {line}
          </li>
        ))}
      </ul>
    </div>
  );
}
