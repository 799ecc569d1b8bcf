import { formatCount, formatNumber } from '../../src/core/format';
import type { OptionValues } from '../../src/core/methods/options';
import { runToEnd } from '../../src/core/methods/runToEnd';
import { exampleById } from '../../src/core/model/examples';
import { surveyLandscape } from '../../src/core/partitions/landscape';
import { createRandom } from '../../src/core/random';
import { problemOf, start } from '../running';
import { timed, type Suite } from '../suite';

const PARTITIONS_OF_FOURTEEN = 190_899_322;
const DRAWS = 2_000_000;
const PROBLEM = problemOf(exampleById('fourteen-parts').plant);

function run(id: string, options: OptionValues = {}) {
  return timed(() => runToEnd(start(id, PROBLEM, 1, options)));
}

const sampling: Suite = async ({ report }) => {
  const { result, seconds } = await run('exhaustive');
  report(
    'exhaustive on fourteen-parts',
    `${formatCount(result.evaluations)} partitions in ${seconds.toFixed(2)} s, the cheapest ${formatNumber(result.cost)}`,
    { text: 'all in 10 s or less', met: result.evaluations === PARTITIONS_OF_FOURTEEN && seconds <= 10 },
  );
  const survey = await timed(() => runToEnd(surveyLandscape(PROBLEM, true, createRandom(1))));
  report(
    'cost landscape of fourteen-parts',
    `${formatCount(survey.result.landscape!.total)} partitions ranked in ${survey.seconds.toFixed(2)} s`,
  );
  for (const id of ['uniform', 'polarised']) {
    const sampled = await run(id, { draws: DRAWS });
    const rate = sampled.result.evaluations / sampled.seconds;
    report(`${id} on fourteen-parts`, `${formatCount(rate)} draws a second`, {
      text: 'at least 500,000',
      met: rate >= 500_000,
    });
  }
};

export default sampling;
