import { listOf } from '../core/format';
import { brokenAssumptions, type Assumption } from '../core/model/assumptions';
import { usePlant } from '../state/document';
import { Note } from '../ui/Note';
import { Section } from '../ui/Section';

const LEFT_OUT: Record<Assumption, string> = {
  singleCopies: 'loads',
  additiveCells: 'spare machines',
  noSharedMachines: 'sharing',
};

/** For a tab that works on `useBareProblem`, where that changes the costs. */
export function BareMatrixNote() {
  const leftOut = brokenAssumptions(usePlant()).map((assumption) => LEFT_OUT[assumption]);
  if (leftOut.length === 0) return null;
  return (
    <Section>
      <Note>
        This tab counts one machine of each type in a cell and leaves out {listOf(leftOut)}, so its costs
        differ from the answer’s.
      </Note>
    </Section>
  );
}
