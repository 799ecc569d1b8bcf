import { useMemo } from 'react';
import { formatNumber } from '../../../core/format';
import { moneyHeading } from '../../../core/model/units';
import type { Dial } from '../../../core/whatif/dial';
import { tradeOff } from '../../../core/whatif/readSweep';
import { investmentFigure } from '../../../figures/whatif/investmentFigure';
import { bandHeading } from '../../../figures/whatif/sweptLayouts';
import { DataTable } from '../../../ui/DataTable';
import { Hint } from '../../../ui/Note';
import { More, Section } from '../../../ui/Section';
import { Panel } from '../../../widgets/Panel';
import { Term } from '../../../widgets/Term';
import { investmentSentence } from './sentences';
import { SweepStage } from './SweepStage';
import { TimeLimitField, SweepStatus } from './SweepStatus';
import { useSweep } from './useSweep';

const ALL_PRICES: Dial = { kind: 'prices' };

export function InvestmentView() {
  const swept = useSweep(ALL_PRICES);
  const { chart, select } = swept;
  const figure = useMemo(() => chart && investmentFigure(chart), [chart]);
  const isProven = chart?.layouts.every(({ status }) => status === 'proven');
  return (
    <>
      <SweepStage swept={swept} figure={figure}>
        {chart && investmentSentence(chart)}
      </SweepStage>
      <Panel>
        <Section title="What money buys">
          <Hint>
            Each layout is the best {!isProven && 'so far '}at some level of prices.{' '}
            <Term name="duplicate">Duplicates</Term> make cells smaller, which lowers the size cost: the α and
            β terms.
          </Hint>
          <SweepStatus swept={swept} dial={ALL_PRICES} />
          {chart && (
            <DataTable
              label="Layouts of the sweep"
              columns={['Layout', moneyHeading(chart.problem.plant, 'Spent'), 'Size cost', 'Cost now']}
              rows={chart.layouts.map((band, index) => {
                const { investment, sizeCost } = tradeOff(chart.problem, band.layout);
                return [
                  bandHeading(chart, index),
                  ...[investment, sizeCost, band.now.cost].map((amount) => formatNumber(amount, 2)),
                ];
              })}
              selected={chart.selected}
              onSelect={select}
              className="-mx-2"
            />
          )}
          <More>
            <TimeLimitField />
          </More>
        </Section>
      </Panel>
    </>
  );
}
