import { hasLimits } from '../../core/model/limits';
import { useProblem } from '../../state/document';
import { Note } from '../../ui/Note';

export function LimitsNote() {
  return (
    hasLimits(useProblem().limits) && <Note>Splitting takes no account of the limits that you have set.</Note>
  );
}
