// Works out the roles in a list of operations from its headings and its cells together.
import { greatest } from '../../../core/arrays';
import { holdsRoute } from '../forms/routeText';
import type { Role } from '../reading';
import { isMost } from '../separator';
import { axisOfLabel, namesRoute } from '../words';
import type { Roles } from './frame';
import { Fit, fitOf, namesQuantity } from './headings';
import { contiguity, countsUp, groupsOf, isNumeric, medianOf, variation, type Profile } from './profile';
import { periodIn, unitNamed } from './units';
import { stepNumber } from './values';

export interface Guess {
  readonly roles: Roles;
  /** The roles that neither the user nor a heading gave. */
  readonly guessed: Role[];
}

type Groups = readonly (readonly number[])[];

/** Without a heading that says so, a column has to count this clearly to be the steps. */
const MIN_STEP_SCORE = 0.7;
const MAX_CANDIDATES = 12;
/** A heading outweighs any sum of the signs in the cells. */
const WEIGHT_OF_FIT = [0, 3, 30];
/** A machine's hours a period are more than this, and an operation's fewer. */
const MIN_HOURS = 30;

const isExact = ({ heading }: Profile, role: Role): boolean => fitOf(heading, role) === Fit.exact;

const isRound = ({ numbers }: Profile): boolean => numbers.every((number) => number % 5 === 0);

/** Numbers that name things are equally long, and seldom all round. */
const isCodeLike = (profile: Profile): boolean =>
  !isRound(profile) &&
  profile.values.every(({ length }) => length > 2 && length === profile.values[0]!.length);

/** Codes are likelier names than words are, words than sentences, and any of them than round numbers. */
function lookOf(profile: Profile): number {
  if (profile.kind !== 'text') return isCodeLike(profile) ? 1.5 : isRound(profile) ? -1.5 : 0;
  const some = profile.values.slice(0, 30);
  return isMost(some, (value) => /\s.*\s/.test(value))
    ? 0
    : isMost(some, (value) => /\s\p{L}/u.test(value))
      ? 1.8
      : 2;
}

/** How well a column would serve for the names of parts or machines, before any other is looked at. 0 rules it out. */
function nameScore(profile: Profile, role: 'part' | 'machine'): number {
  const { heading, kind, values, isFlag } = profile;
  const some = values.slice(0, 30);
  if (isExact(profile, role)) return WEIGHT_OF_FIT[Fit.exact]!;
  const isTaken =
    isExact(profile, role === 'part' ? 'machine' : 'part') || (isNumeric(profile) && namesQuantity(heading));
  if (
    isTaken ||
    isFlag ||
    isMost(some, (value) => /^(true|false)$/i.test(value), 0.3) ||
    kind === 'date' ||
    kind === 'decimal' ||
    some.every(unitNamed)
  )
    return 0;
  if (namesRoute(heading) && isMost(some, holdsRoute) && role === 'machine') return 0;
  const axes = some.map(axisOfLabel);
  const labelled = isMost(axes, (axis) => axis === `${role}s`) ? 3 : isMost(axes, Boolean) ? -3 : 0;
  const isStep = kind === 'whole' && isExact(profile, 'step');
  return 5 + WEIGHT_OF_FIT[fitOf(heading, role)]! + labelled + lookOf(profile) - (isStep ? 4.5 : 0);
}

function stepScore(groups: Groups, profile: Profile): number {
  const [fit, score] = [fitOf(profile.heading, 'step'), countsUp(groups, profile)];
  if (fit === Fit.none && (namesQuantity(profile.heading) || isExact(profile, 'machine'))) return 0;
  // A column that is constant for a part numbers its routing, whatever it is called.
  const isNumbered =
    isMost(profile.values, (value) => !Number.isNaN(stepNumber(value))) &&
    !isMost(profile.values, (value) => Boolean(axisOfLabel(value)));
  if (fit === Fit.exact && isNumbered && !(variation(groups, profile) < 0.25)) return 1 + score;
  return score >= MIN_STEP_SCORE ? score + fit / 10 : 0;
}

function machineScore(groups: Groups, profile: Profile): number {
  const [own, varies] = [nameScore(profile, 'machine'), variation(groups, profile)];
  if (own === 0 || (!isExact(profile, 'machine') && (varies === 0 || profile.filled < 0.7))) return 0;
  return own + 3 * (varies || 0) + 2 * (1 - profile.values.length / profile.codes.length);
}

/** Whether operations have names instead of numbers, and one of them stands on two rows with two machines. */
function namesAlternatives(groups: Groups, profile: Profile, machine: Profile | undefined): boolean {
  if (!machine || profile.kind !== 'text' || profile.filled < 1 || !isExact(profile, 'step')) return false;
  const isSame = ({ codes }: Profile, lines: readonly number[], at: number) =>
    codes[lines[at]!] === codes[lines[at - 1]!];
  return (
    variation(groups, profile) > 0 &&
    groups.some((lines) =>
      lines.some((_, at) => at > 0 && isSame(profile, lines, at) && !isSame(machine, lines, at)),
    )
  );
}

/** Parts repeat and stand together, steps count up within a part, and machines vary within one but recur across them. */
function findNames(profiles: readonly Profile[], given: Roles) {
  const free = profiles.filter(({ column }) => !given[column]);
  const givenAs = (role: Role) => profiles.find(({ column }) => given[column] === role);
  const headed = free.find((profile) => isExact(profile, 'part'));
  const candidates =
    (givenAs('part') ?? headed)
      ? [(givenAs('part') ?? headed)!]
      : free.filter((profile) => nameScore(profile, 'part') > 0);
  const trials = candidates
    .filter(({ values, codes }) => candidates.length === 1 || values.length > 1 || codes.length < 4)
    .toSorted((a, b) => nameScore(b, 'part') - nameScore(a, 'part'))
    .slice(0, MAX_CANDIDATES)
    .map((part) => {
      const groups = groupsOf(part);
      const others = free.filter((profile) => profile !== part);
      const named = givenAs('machine') ?? others.find((profile) => isExact(profile, 'machine'));
      // A number that counts the jobs at each machine is no step of a route.
      const isQueue = (profile: Profile) =>
        named &&
        variation(groups, profile) < 1 &&
        countsUp(groupsOf(named), profile) > Math.max(0.9, countsUp(groups, profile));
      const counted =
        givenAs('step') ??
        greatest(
          others,
          (profile) => (profile === named || isQueue(profile) ? 0 : stepScore(groups, profile)),
          0,
        );
      const machine =
        named ??
        greatest(others, (profile) => (profile === counted ? 0 : machineScore(groups, profile)), 0) ??
        counted;
      const step =
        machine === counted
          ? undefined
          : (counted ??
            others.find((profile) => profile !== machine && namesAlternatives(groups, profile, machine)));
      const repeats = part.values.length < part.codes.length;
      const score =
        nameScore(part, 'part') +
        (repeats ? 2 + 2 * contiguity(groups) : 0) +
        (step ? 4 * countsUp(groups, step) + Number(part.values.length >= step.values.length) : 0) +
        part.values.length / part.codes.length;
      return { part, machine, step, groups, score: machine ? 1 + score + machineScore(groups, machine) : 0 };
    });
  return greatest(trials, ({ score }) => score, 0);
}

/** Gives each of the roles to the column whose heading fits it best, among those whose cells allow it. */
export function assignByHeading(
  profiles: readonly Profile[],
  roles: Roles,
  wanted: readonly Role[],
  allows: (profile: Profile, role: Role, fit: number) => boolean = () => true,
): void {
  for (const role of wanted.filter((role) => !roles.includes(role))) {
    const found = greatest(
      profiles,
      (profile) => {
        const fit = roles[profile.column] ? Fit.none : fitOf(profile.heading, role);
        const holds = role === 'shared' || isNumeric(profile) || profile.heading === role;
        return fit && holds && allows(profile, role, fit)
          ? fit + (periodIn(profile.heading) === 'year' ? 0.5 : 0)
          : 0;
      },
      0,
    );
    if (found) roles[found.column] = role;
  }
}

/** Where headings say nothing: what varies within a part is a time, and what is constant for it a count. */
function assignByContent(profiles: readonly Profile[], groups: Groups, { roles, guessed }: Guess): void {
  // Headings that name some of the numbers would have named a demand or a setup too.
  const isSilent = !profiles.some(({ heading }) => namesQuantity(heading));
  const free = profiles.filter(
    (profile) =>
      !roles[profile.column] &&
      isNumeric(profile) &&
      !profile.isFlag &&
      !namesQuantity(profile.heading) &&
      profile.numbers.every((number) => number >= 0),
  );
  const rising = free.toSorted((a, b) => medianOf(a) - medianOf(b));
  const isIndex = ({ kind, values, codes }: Profile) =>
    kind === 'whole' && values.length === codes.length && codes.length > 8;
  const times = rising.filter((profile) => variation(groups, profile) > 0 && !isIndex(profile));
  const counts = rising.filter(
    (profile) =>
      variation(groups, profile) === 0 &&
      profile.values.length > 1 &&
      !profile.numbers.includes(0) &&
      !(isCodeLike(profile) && medianOf(profile) > 9999),
  );
  const found = { time: times[0], setup: times[1], demand: counts.at(-1), batch: counts.at(-2) };
  for (const [role, profile] of Object.entries(found) as [Role, Profile | undefined][]) {
    if (!profile || roles.includes(role) || (!isSilent && (role !== 'time' || profile.kind !== 'decimal')))
      continue;
    roles[profile.column] = role;
    guessed.push(role);
  }
}

/** A part may have several whole routings, each of which starts again at the first step. */
function findAlternative(
  profiles: readonly Profile[],
  groups: Groups,
  step: Profile,
  roles: Roles,
): Profile | undefined {
  if (!(variation(groups, step) < 1)) return undefined;
  const numberAt = (line: number) => stepNumber(step.values[step.codes[line]!] ?? '');
  const least = (lines: readonly number[]) => Math.min(...lines.map(numberAt));
  return profiles.find((profile) => {
    if (roles[profile.column] || profile.kind === 'decimal' || !(variation(groups, profile) > 0))
      return false;
    const split = groups.map((lines) =>
      [...new Set(lines.map((line) => profile.codes[line]))].map((code) =>
        lines.filter((line) => profile.codes[line] === code),
      ),
    );
    const isWhole = split.every((routings, part) =>
      routings.every((lines) => least(lines) === least(groups[part]!)),
    );
    return (
      isWhole &&
      variation(split.flat(), step) === 1 &&
      split.some((routings) => routings[1] && routings[1].length > 1)
    );
  });
}

/** Undefined if no two columns could be parts and machines. */
export function guessOperations(profiles: readonly Profile[], given: Roles): Guess | undefined {
  const names = findNames(profiles, given);
  if (!names) return undefined;
  const { groups, step } = names;
  const guess: Guess = { roles: [...given], guessed: [] };
  const { roles, guessed } = guess;
  for (const role of ['part', 'step', 'machine'] as const) {
    const profile = names[role];
    if (!profile || given[profile.column]) continue;
    roles[profile.column] = role;
    const own = groupsOf(profile);
    const hasRival =
      role !== 'step' &&
      profiles.some(
        (other) =>
          !given[other.column] &&
          isExact(other, role) &&
          (variation(own, other) > 0 || other.values.length < own.length),
      );
    if (hasRival || !isExact(profile, role)) guessed.push(role);
  }

  const byMachine = groupsOf(names.machine!);
  assignByHeading(
    profiles,
    roles,
    ['setup', 'batch', 'demand', 'hours', 'time', 'owned', 'shared'],
    (profile, role, fit) => {
      if (role === 'demand' || role === 'batch')
        return fit === Fit.exact || !(variation(groups, profile) > 0);
      if (role === 'time' || role === 'setup') return true;
      return (
        fit === Fit.exact &&
        !(variation(byMachine, profile) > 0) &&
        (role !== 'hours' || medianOf(profile) >= MIN_HOURS)
      );
    },
  );
  const alternative =
    step && !roles.includes('alternative') && findAlternative(profiles, groups, step, roles);
  if (alternative) roles[alternative.column] = 'alternative';
  const time = profiles.find(({ column }) => roles[column] === 'time' && !given[column]);
  const hasRival = profiles.some(
    (profile) => !roles[profile.column] && profile.kind === 'decimal' && variation(groups, profile) > 0,
  );
  if (time && hasRival && !isExact(time, 'time')) guessed.push('time');
  if (guessed.includes('part') || guessed.includes('machine')) assignByContent(profiles, groups, guess);
  return guess;
}
