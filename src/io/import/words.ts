import type { Axis } from '../../core/roc/rankOrder';

/** Lower-case words without accents or units: "MachineSeq (no.)" is "machine seq". */
export const wordsOf = (text: string): string =>
  text
    .slice(0, 80)
    .replace(/\(.*?\)|\[.*?\]/g, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

export const MACHINE =
  'machines?|m c|equipment|work ?cent(?:er|re)s?|work ?stations?|stations?|resources?|maschinen?|maquinas?|macchin[ae]|makine(?:ler)?|maszyn[ay]|станок|станки|机器|设备|機械';
export const PART =
  'parts?|products?|components?|items?|jobs?|teile?|produkte?|pieces?|produits?|piezas?|pecas?|productos?|pezz[oi]|parca(?:lar)?|деталь|детали|零件|部品';
const TAG = '(?: ?(?:id|name|no|nr|number|code|type|label)s?)?';
const PRICE = 'prices?|preise?|prix|precios?|precos?|prezz[oi]|prijs|pris|cena|fiyat[ıi]?|цена|价格|価格';
const COST = 'costs?|kosten|couts?|cost[eo]s?|custos?|maliyet|investment|capex|стоимость';

const MAX_CACHED = 5000;
const spellings = new Map<string, readonly string[]>();

/** Capitals inside a word may or may not start another: MachineName, but also mAcHiNe. Each heading is asked many things. */
function spellingsOf(text: string): readonly string[] {
  const key = text.slice(0, 80);
  if (spellings.size > MAX_CACHED) spellings.clear();
  if (!spellings.has(key)) spellings.set(key, [...new Set([wordsOf(key), wordsOf(key.toLowerCase())])]);
  return spellings.get(key)!;
}

export function matcher(pattern: string): (text: string) => boolean {
  const expression = new RegExp(pattern, 'u');
  return (text) => spellingsOf(text).some((words) => expression.test(words));
}

const namesMachines = matcher(`^(?:${MACHINE})${TAG}$`);
const namesParts = matcher(`^(?:${PART})${TAG}$`);
const namesMachinesFirst = matcher(`^(?:${MACHINE})${TAG} (?:x |by |vs )?(?:${PART})${TAG}$|^m p$`);
const namesPartsFirst = matcher(`^(?:${PART})${TAG} (?:x |by |vs )?(?:${MACHINE})${TAG}$|^p m$`);

/** For a heading such as "Machine" or "Part no.". */
export const axisNamedBy = (text: string): Axis | undefined =>
  namesMachines(text) ? 'machines' : namesParts(text) ? 'parts' : undefined;

/** For a corner such as "Machine \ Part". */
export const axisNamedFirstBy = (text: string): Axis | undefined =>
  namesMachinesFirst(text) ? 'machines' : namesPartsFirst(text) ? 'parts' : undefined;

export const isCorner = (text: string): boolean => Boolean(axisNamedBy(text) ?? axisNamedFirstBy(text));

const isMachineName = matcher(`^(?:m|mc|wc|${MACHINE}) ?\\d+\\p{L}?$|^(?:${MACHINE}) \\p{L}$`);
const isPartName = matcher(`^(?:p|${PART}) ?\\d+\\p{L}?$|^(?:${PART}) \\p{L}$`);

/** For a label such as M3 or "Part 7". */
export const axisOfLabel = (text: string): Axis | undefined =>
  isMachineName(text) ? 'machines' : isPartName(text) ? 'parts' : undefined;

const PRICE_HEADINGS = [
  `^(?:(?:${MACHINE}) )?(?:${PRICE})(?: \\p{L}{3})?$`,
  `(?:^| )(?:${PRICE})(?: |$)`,
  `^(?:(?:${MACHINE}|purchase|acquisition|capital|unit) )?(?:${COST})(?: \\p{L}{3})?$`,
  `(?:^| )(?:${COST})(?: |$)`,
].map(matcher);

export const namesPrice = (text: string): boolean => PRICE_HEADINGS.some((matches) => matches(text));

/** The place of the heading that most surely means a machine's price, or −1. */
export const findPrice = (headings: readonly string[]): number =>
  PRICE_HEADINGS.map((matches) => headings.findLastIndex(matches)).find((place) => place >= 0) ?? -1;

export const namesTotal = matcher(
  '^(?:(?:grand|row|column|sub) ?)?(?:totals?|totaux|totale|sums?|summe|somme|suma|gesamt|toplam|итого|合计|合計|σ)(?: \\p{L}+)*$|^(?:count|average|mean)$',
);

/** What is kept beside a plant and is no part of it. */
export const namesAside = matcher(
  '^(?:(?:annual|weekly|daily|binary|decimal) )?(?:demand|volume|quantity|qty|batch size|lot size|weights?|values?|equivalent|rank|notes?|comments?|remarks?|description|name|units?|capacity|available|id|index|unnamed \\d+)$',
);

export const namesTime = matcher(
  '(?:^| )(?:times?|duration|minutes|hours|setup|zeit|temps|tiempo)(?: |\\d|$)',
);

export const namesRoute = matcher(
  `(?:^| )(?:routes?|routings?|sequences?|seq|flow|path|process(?:es)?|operations|steps|machines|arbeitsplan|gamme|ruta|rota)(?: |$)`,
);

export const namesStep = matcher(
  '^(?:step|op|operation|stage|seq|sequence|process|schritt|etape|paso) ?(?:no )?\\d+(?: machine)?$|^\\d+(?:st|nd|rd|th)(?: \\p{L}+)?$',
);

/** Names that differ only in case, spacing or the way an accent is stored mean the same. */
export const keyOf = (label: string): string =>
  label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]+/gu, '');

/** Empty, a dash or a unit in brackets. */
export const isNameless = (label: string): boolean => wordsOf(label) === '';

/** M1 and M12 have one shape, and so have A and B. */
export const shapeOf = (label: string): string =>
  /^\p{L}$/u.test(label) ? 'letter' : label.toLowerCase().replace(/\d+/g, '0');

/** The shape that all the labels share, if there are several and they do. */
export function commonShape(labels: readonly string[]): string | undefined {
  const shape = labels.length > 1 ? shapeOf(labels[0]!) : undefined;
  return labels.every((label) => shapeOf(label) === shape) ? shape : undefined;
}

/** Programs that hold a column as decimals write machine 3 as 3.0. */
export const withoutPointZero = (label: string): string =>
  /^\d+\.0$/.test(label) ? label.slice(0, -2) : label;
