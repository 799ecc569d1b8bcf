import { useDeferredValue, useMemo, useRef, useState } from 'react';
import { blankPlant } from '../../core/model/edit';
import { MAX_MACHINES, MAX_PARTS, withRowAxis } from '../../core/model/plant';
import { randomPlant } from '../../core/model/randomPlant';
import { SEED_RULE } from '../../core/random';
import type { Axis } from '../../core/roc/rankOrder';
import { createDocument } from '../../io/document/plantDocument';
import { openDocument } from '../../state/opening';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { NumberField } from '../../ui/Field';
import { Hint } from '../../ui/Note';
import { Segmented } from '../../ui/Segmented';
import { RowChoice } from '../../widgets/RowChoice';
import { Thumbnail } from '../../widgets/Thumbnail';

const FIELDS = {
  machines: { label: 'Machines', rule: { min: 1, max: MAX_MACHINES, whole: true } },
  parts: { label: 'Parts', rule: { min: 1, max: MAX_PARTS, whole: true } },
  groups: { label: 'Hidden groups', rule: { min: 1, max: MAX_MACHINES, whole: true } },
  noise: { label: 'Noise, in % of operations', rule: { min: 0, max: 100 } },
  seed: { label: 'Seed', rule: SEED_RULE },
};
const KINDS = [
  { value: 'blank', label: 'Blank' },
  { value: 'random', label: 'Random' },
] as const;
const MAX_SQUARES_PREVIEWED = 40_000;

type Recipe = Record<keyof typeof FIELDS, number>;
const plantFrom = (recipe: Recipe) => randomPlant({ ...recipe, noise: recipe.noise / 100 });

export default function NewPlantDialog({ onClose }: { onClose: () => void }) {
  const [kind, setKind] = useState<'blank' | 'random'>('blank');
  const [recipe, setRecipe] = useState<Recipe>({ machines: 8, parts: 12, groups: 3, noise: 10, seed: 1 });
  const [rowAxis, setRowAxis] = useState<Axis>('machines');
  const form = useRef<HTMLFormElement>(null);
  const previewed = useDeferredValue(recipe);
  const preview = useMemo(
    () => previewed.machines * previewed.parts <= MAX_SQUARES_PREVIEWED && plantFrom(previewed),
    [previewed],
  );

  function create() {
    const faulty = form.current!.querySelector<HTMLElement>('[aria-invalid=true]');
    if (faulty) return faulty.focus();
    const { machines, parts, seed } = recipe;
    if (kind === 'random')
      openDocument(createDocument(`Random ${machines} × ${parts}, seed ${seed}`, plantFrom(recipe)));
    else {
      const plant = withRowAxis(blankPlant(machines, parts), rowAxis);
      openDocument(createDocument('New plant', plant), { view: { tab: 'plant' } });
    }
    onClose();
  }

  const field = (name: keyof Recipe) => (
    <NumberField
      {...FIELDS[name]}
      value={recipe[name]}
      onChange={(value) => setRecipe({ ...recipe, [name]: value })}
    />
  );
  return (
    <Dialog
      title="New plant"
      onClose={onClose}
      actions={
        <Button look="primary" type="submit" form="new-plant">
          Create
        </Button>
      }
    >
      <Segmented label="Kind of plant" choices={KINDS} value={kind} onChange={setKind} />
      <form
        ref={form}
        id="new-plant"
        onSubmit={(event) => {
          event.preventDefault();
          create();
        }}
        className="flex flex-col gap-2"
      >
        {field('machines')}
        {field('parts')}
        {kind === 'blank' ? (
          <RowChoice value={rowAxis} onChange={setRowAxis} />
        ) : (
          <>
            {field('groups')}
            {field('noise')}
            {field('seed')}
            <Hint>Noise sends operations outside their group. The same seed gives the same plant.</Hint>
            {preview && <Thumbnail plant={preview} className="h-36 w-full" />}
          </>
        )}
      </form>
    </Dialog>
  );
}
