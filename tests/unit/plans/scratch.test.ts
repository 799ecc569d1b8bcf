import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { costLayout } from '../../../src/core/model/cost';
import { stretchesAt, unitWeights } from '../../../src/core/plans/frontier';
import job from '../../../src/workers/jobs/plans';
import { productionPlant } from '../../support/production';
const shop=(n)=>JSON.parse(readFileSync(`../shared/shops/${n}.json`,'utf8'));
const w={alpha:1,beta:1,growth:'quadratic'};
test('x', async()=>{ let out='';
 for (const [n,p] of [['gear',{plant:productionPlant('gear-shop'),weights:w}],['120',{plant:productionPlant('hundred-twenty'),weights:w}],['long',shop('long-names')],['s1000',shop('s1000')]]) {
  const problem={plant:p.plant,weights:unitWeights(p.weights)}; const t=process.cpuUsage(); const cpu=()=>(process.cpuUsage(t).user/1e6).toFixed(2);
  let last; out+=`\n${n} ${p.plant.parts.length}\n`;
  for await (const r of job.run(problem,loadSolver)) { if(r!==last) out+=`${cpu()}:${r.fraction.toFixed(2)}:${r.stretches.length} `; last=r;}
  out+='\n';
  for (const s of stretchesAt(last.stretches,last.scales)) out+=`${s.scale} spent ${s.fixed} size ${s.slope} cells ${s.layout.map(f=>f.length)} dup ${costLayout(problem,s.layout).duplicateCount} ${last.provenAt.includes(s.scale)}\n`.slice(0,170)+'';
 } console.log(out)},200000);
