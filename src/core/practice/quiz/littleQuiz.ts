import { range, sum } from '../../arrays';
import { formatNumber } from '../../format';
import { createPlant, withSteps } from '../../model/plant';
import { drawUntil, numberedMachines } from './draws';
import { numbersQuestion } from './numbersQuestion';
import type { Quiz } from './quiz';

/** Little's law, and a batch that moves whole or a unit at a time. */
export function littleQuiz(seed: number): Quiz {
  const { times, batch, throughput, leadTime, cellLeadTime } = drawUntil(seed, ({ between }) => {
    const drawn = {
      times: range(3).map(() => between(2, 6)),
      batch: between(20, 60, 10),
      throughput: between(4, 9),
      leadTime: between(24, 80, 2),
      cellLeadTime: between(7, 15),
    };
    return new Set(drawn.times).size === drawn.times.length ? drawn : undefined;
  });
  const [wip, total, slowest] = [throughput * leadTime, sum(times), Math.max(...times)];
  const [whole, overlapped] = [batch * total, total + (batch - 1) * slowest];
  const law = 'Little’s law: work in progress = throughput × lead time.';
  const steps = times.map((time, machine) => ({ machine, time }));
  return {
    plant: createPlant(numberedMachines(times.length), [withSteps({ label: 'A', batch }, steps)]),
    statement: `A shop finishes ${throughput} units an hour, and holds ${wip} units of work in progress on average. It makes them in batches of ${batch}, on three machines in turn.`,
    tables: [
      {
        title: 'Minutes a unit',
        columns: ['Machine', '1', '2', '3'],
        rows: [['Time', ...times.map(String)]],
      },
    ],
    questions: [
      numbersQuestion({
        id: 'lead-time',
        name: 'Little’s law',
        question: 'How many hours does a unit spend in the shop, on average?',
        entries: [{ label: 'Lead time', key: leadTime, unit: 'h', arithmetic: `${wip} / ${throughput}` }],
        mistakes: [
          { cause: 'multiplied work in progress by throughput', values: [wip * throughput], advice: law },
          {
            cause: 'divided throughput by work in progress',
            values: [1 / leadTime],
            tolerance: 0.005,
            advice: law,
          },
          {
            cause: 'counted only the time on the machines',
            values: [total / 60],
            tolerance: 0.02,
            advice: law,
          },
        ],
        rule: law,
        conclusion: `Of those ${leadTime} hours, a unit is worked on for only ${total} minutes.`,
      }),
      numbersQuestion({
        id: 'whole-batch',
        name: 'A whole batch',
        question:
          'A batch moves on only when all its units are done. With no queue and no setup, how many minutes does it take through the three machines?',
        entries: [
          { label: 'Batch time', key: whole, unit: 'min', arithmetic: `${batch} × (${times.join(' + ')})` },
        ],
        mistakes: [
          { cause: 'timed one unit, not the batch', values: [total] },
          { cause: 'timed only the slowest machine', values: [batch * slowest] },
          { cause: 'gave hours', values: [whole / 60], tolerance: 0.05 },
        ],
        rule: 'Each machine makes the whole batch before the next one starts.',
        conclusion: 'Each unit waits for all the others, at every machine.',
      }),
      numbersQuestion({
        id: 'one-piece',
        name: 'A unit at a time',
        question:
          'In a cell the machines stand side by side, and each unit moves on as soon as it is done. How many minutes does the batch take now?',
        entries: [
          {
            label: 'Batch time',
            key: overlapped,
            unit: 'min',
            arithmetic: `${times.join(' + ')} + ${batch - 1} × ${slowest}`,
          },
        ],
        mistakes: [
          { cause: 'counted the first unit twice', values: [overlapped + slowest] },
          {
            cause: 'timed only the slowest machine',
            values: [batch * slowest],
            advice: 'The first unit must pass the other two as well.',
          },
          { cause: 'timed only the first unit', values: [total] },
          { cause: 'kept the batch together', values: [whole] },
          ...times.map((time, machine) => ({
            cause: `let machine ${machine + 1} set the pace`,
            values: [total + (batch - 1) * time],
            advice: 'The slowest machine sets it.',
          })),
        ],
        rule: 'The first unit passes all three machines. The others follow at the pace of the slowest.',
        conclusion: `That saves ${whole - overlapped} minutes, though no machine works any faster.`,
      }),
      numbersQuestion({
        id: 'wip',
        name: 'Work in progress',
        question: `With its queues, the cell’s lead time is ${cellLeadTime} hours. It finishes as many units an hour as the shop. How many units does it hold?`,
        entries: [
          {
            label: 'Work in progress',
            key: throughput * cellLeadTime,
            unit: 'units',
            arithmetic: `${throughput} × ${cellLeadTime}`,
          },
        ],
        mistakes: [
          {
            cause: 'divided the shop’s work in progress by the new lead time',
            values: [wip / cellLeadTime],
            tolerance: 0.05,
            advice: law,
          },
          { cause: 'gave the units saved', values: [wip - throughput * cellLeadTime] },
        ],
        rule: law,
        conclusion: `At the same throughput, work in progress falls with lead time: by ${formatNumber(wip - throughput * cellLeadTime)} units.`,
      }),
    ],
  };
}
