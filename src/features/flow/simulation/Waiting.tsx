import { Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';

export const SIMULATING = 'Simulating both floors';

/** Stands in for a figure until its first result. */
export function Waiting({ error }: { error?: string }) {
  return (
    <div className="m-auto flex min-h-60 w-80 max-w-full flex-1 flex-col justify-center p-4">
      {error ? <Note isProblem>{error}</Note> : <Progress label={SIMULATING} />}
    </div>
  );
}
