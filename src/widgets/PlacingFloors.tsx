import { Progress } from '../ui/Progress';

/** Stands in for the floors until they are first placed. */
export const PlacingFloors = () => (
  <div className="m-auto flex min-h-60 w-80 max-w-full flex-1 flex-col justify-center p-4">
    <Progress label="Placing the machines" />
  </div>
);
