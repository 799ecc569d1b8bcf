// What a heading suggests. It is only evidence: the cells under it have to bear it out.
import type { Role } from '../reading';
import { axisNamedBy, findPrice, MACHINE, matcher, namesPrice, namesTime, PART } from '../words';

export const Fit = { none: 0, loose: 1, exact: 2 } as const;

const word = (pattern: string) => matcher(`(?:^| )(?:${pattern})(?: |$)`);
const only = (pattern: string) => matcher(`^(?:${pattern})$`);

const STEP = 'steps?|op|opn|oper|operation|seq|sequence|position|pos|stage|vorgang|schritt|etape|paso';
const UNIT = '(?: (?:in|per|a|unit|piece|pc|part|batch|s|secs?|seconds|mins?|minutes|h|hrs?|hours))*';
const SETUP = 'set ?ups?|(?:set|su) (?:time|hours|hrs)|changeovers?|rust\\p{L}*|reglage|preparacion';
const DEMAND = 'demand[ae]?|volume|\\p{L}*bedarf';
const BATCH = 'batch(?:size)?|lot(?:size)?|lote|losgro(?:ss|ß)e';
const COUNT = 'number|no|units|copies|count|quantity|qty';
const HOURS = 'hours|hrs|\\p{L}*stunden|heures|horas';

const namesSpread = word('std ?dev|dev|deviation|variance|sd|cv|error|share|percent');
const namesOtherTime = word(
  'total|queue|wait|waiting|move|lead|transport|travel|start|end|finish|due|date|stamp',
);
const namesIdentifier = matcher(' (?:no|nr|number|id|code)$');
const namesSetup = word(SETUP);
const namesBatch = word(BATCH);
const namesRate = word('hourly|rate|operators?|workers?|staff');
const namesAmountOfTime = word(`run|cycle|mins?|secs?|seconds|\\p{L}*zeit|dauer|${HOURS}`);

type Test = (heading: string) => boolean;
const any =
  (...tests: Test[]): Test =>
  (heading) =>
    tests.some((test) => test(heading));
const never: Test = () => false;

/** For each role: headings that mean it, headings that hint at it, and headings that rule it out. */
const TESTS: Partial<Record<Role, readonly [exact: Test, loose: Test, not?: Test]>> = {
  part: [(heading) => axisNamedBy(heading) === 'parts', word(`${PART}|material|article|artikel|sku`)],
  machine: [(heading) => axisNamedBy(heading) === 'machines', word(`${MACHINE}|wc|operation|process`)],
  step: [
    only(`(?:(?:route|routing|operation|oper|op|process) )?(?:${STEP})(?: (?:no|nr|num|number|id))?`),
    word(`${STEP}|order`),
    namesTime,
  ],
  time: [
    only(
      `(?:(?:run|cycle|process|processing|operation|op|unit|machining|standard) ?)?(?:time|minutes|seconds|duration)${UNIT}`,
    ),
    any(namesTime, namesAmountOfTime),
    any(namesSetup, namesOtherTime, namesPrice, namesSpread, word('available|capacity')),
  ],
  setup: [
    only(`(?:${SETUP})(?: time)?${UNIT}`),
    namesSetup,
    any(namesPrice, namesIdentifier, word('group|family|total')),
  ],
  demand: [
    word(DEMAND),
    word('quantit\\p{L}*|cantidad|qty|units|pieces|\\p{L}*menge|stuckzahl|usage'),
    any(namesSpread, namesBatch, namesPrice, namesTime, word('stock|base|scrap|inventory')),
  ],
  batch: [
    only(`(?:${BATCH})(?: (?:size|qty|quantity|units))?`),
    namesBatch,
    any(namesIdentifier, namesTime, namesPrice, namesSpread),
  ],
  price: [(heading) => findPrice([heading]) === 0, never],
  owned: [
    only(
      `(?:(?:${MACHINE}|${COUNT}) )?(?:owned|existing|installed|on hand)(?: (?:${MACHINE}|${COUNT}))?|(?:number|no|num)(?: of)? (?:${MACHINE}|available|copies)`,
    ),
    only(`(?:(?:${MACHINE}) )?(?:copies|count|quantity|qty|units|number|anzahl|bestand)|available`),
  ],
  hours: [
    word(HOURS),
    word('capacity|kapazitat|available (?:time|minutes)|(?:time|minutes) available'),
    any(namesPrice, namesRate, namesSetup, word('load|required|used')),
  ],
  shared: [word('shared|gemeinsam|partagee?|compartid[ao]'), never],
  alternative: [word('alt|alternat\\p{L}*|variant'), never],
};

export function fitOf(heading: string, role: Role): number {
  const [exact, loose, not] = TESTS[role] ?? [never, never];
  if (heading === '' || not?.(heading)) return Fit.none;
  return exact(heading) ? Fit.exact : loose(heading) ? Fit.loose : Fit.none;
}

const namesMoney = word('value|worth|\\p{L}*wert|valeur|valor|eur|usd|gbp|chf');
const namesRunningCost = word(`${HOURS}|h|hr|hour|per|year|yr|annual|book|scrap|salvage|residual`);

/** A sum of money that may be what a machine costs, such as "Replacement value" or "Asset (€)". */
export function hintsAtPrice(heading: string): boolean {
  const words = heading.replace(/[()[\]]/g, ' ');
  return (namesMoney(words) || /\p{Sc}/u.test(words)) && !namesRate(words) && !namesRunningCost(words);
}

export const QUANTITIES = ['setup', 'price', 'batch', 'demand', 'hours', 'time', 'owned', 'shared'] as const;

export const namesQuantity = (heading: string): boolean =>
  QUANTITIES.some((role) => fitOf(heading, role) > Fit.none);

export const isKnownHeading = (heading: string): boolean =>
  namesQuantity(heading) ||
  (['part', 'machine', 'step'] as const).some((role) => fitOf(heading, role) === Fit.exact);
