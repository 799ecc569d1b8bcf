import type { Arrangement } from '../../core/model/arrange';
import { hasPlans } from '../../core/plans/realPrices';
import { showTabAt } from '../../state/view';
import { Button } from '../../ui/Button';
import { Note } from '../../ui/Note';
import { Section } from '../../ui/Section';

/** A real plant often opens on the plan that keeps one shop, which leaves Flow no cells to compare it with. */
export function OneCellNote({ cells: { cells, problem } }: { cells: Arrangement }) {
  if (cells.length !== 1 || !hasPlans(problem.plant)) return null;
  return (
    <Section>
      <Note>
        This plan keeps one shop, so “cells” here means the whole plant in one line, and as one family.
        <Button onClick={() => showTabAt('optimise', 'plans')}>Choose a plan with cells</Button>
      </Note>
    </Section>
  );
}
