import type { FilePreview } from '../../io/import/preview';
import { Hint, Note } from '../../ui/Note';

/** A fault or a guess stands out; what is merely worth knowing follows quietly. */
export function Notices({
  file: { name, notices, fault, isOtherPlant },
  isNamed,
}: {
  file: FilePreview;
  isNamed: boolean;
}) {
  const problem = isOtherPlant ? 'This is another plant, and will not be opened.' : fault;
  const doubts = notices.filter(({ isDoubt }) => isDoubt);
  if (!problem && notices.length === 0) return null;
  return (
    <div className="flex flex-col gap-1.5">
      {isNamed && <p className="text-xs font-semibold wrap-anywhere">{name}</p>}
      {problem && <Note isProblem>{problem}</Note>}
      {!problem && doubts.length > 0 && (
        <Note>
          {doubts.map(({ text }, index) => (
            <p key={index}>{text}</p>
          ))}
        </Note>
      )}
      {!problem && notices.map(({ text, isDoubt }, index) => !isDoubt && <Hint key={index}>{text}</Hint>)}
    </div>
  );
}
