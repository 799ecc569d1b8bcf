import { useMemo } from 'react';
import { formatMoney } from '../../core/model/units';
import { growTree, treeSteps } from '../../figures/space/treeSteps';
import { useSetting } from '../../state/view';
import { DataTable } from '../../ui/DataTable';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Panel } from '../../widgets/Panel';
import { Player, useStep } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { Term } from '../../widgets/Term';
import { CountSlider, SeparateSwitch } from './controls';
import { RULES, SEPARATE, TREE_LEAF, TREE_PARTS, TREE_STEP } from './settings';
import { LayoutStage, SplitView } from './stages';
import { useFirstParts } from './useFirstParts';

export function TreeView() {
  const { problem, words, rule } = useFirstParts(TREE_PARTS, RULES.treeParts);
  const [separate, chosen] = [useSetting(SEPARATE), useSetting(TREE_LEAF)];
  const tree = useMemo(() => growTree(problem, separate), [problem, separate]);
  const steps = useMemo(() => treeSteps({ ...tree, chosen }, words), [tree, chosen, words]);
  const { figure, sentence } = useStep(TREE_STEP, steps);
  const names = tree.levels.at(-1)!.map(({ text }) => text);
  const layout = tree.layouts[chosen - 1];
  const choose = (leaf: number) => TREE_LEAF.set(leaf === chosen ? 0 : leaf);
  const panel = (
    <>
      <Section>
        {rule.max > 1 && <CountSlider label="Parts" setting={TREE_PARTS} rule={rule} />}
        <SeparateSwitch />
        <Hint>
          <Term name="exhaustive search">Exhaustive search</Term> visits the leaves in this order. Choose one
          to see its matrix in full.
        </Hint>
      </Section>
      <Section>
        <DataTable
          label="Leaves"
          columns={['Families', 'Cost']}
          rows={tree.leaves.map(({ cost }, index) => [names[index], formatMoney(problem.plant, cost)])}
          selected={chosen - 1}
          onSelect={(row) => choose(row + 1)}
        />
      </Section>
    </>
  );
  return (
    <>
      <Panel>{panel}</Panel>
      <SplitView
        main={<Stage figure={figure} steps={steps} onPick={choose} />}
        aside={
          layout && (
            <LayoutStage
              problem={problem}
              layout={layout}
              separate={separate}
              name={names[chosen - 1]!}
              onClose={() => choose(0)}
            />
          )
        }
      />
      <Player cursor={TREE_STEP} count={steps.length} sentence={sentence} />
    </>
  );
}
