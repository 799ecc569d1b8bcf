import type { Highs } from 'highs';
import { brokenAssumptions, LIMITATION, type Assumption } from '../model/assumptions';
import type { Plant } from '../model/plant';
import type { Layout, Problem } from '../model/problem';
import type { Random } from '../random';
import { resolveOptions, type OptionSchema, type OptionsOf, type OptionValues } from './options';
import type { Watcher } from './trial';

/** What each part is worth to a lower bound. Plain data by part id, so it outlasts an edit and crosses to a worker. */
export interface PartDuals {
  readonly parts: Readonly<Record<number, number>>;
  /** What one more unit of budget would save. */
  readonly budget: number;
}

export interface Progress {
  /** The best so far. The same object is reported until a better one is found. */
  readonly layout: Layout;
  readonly cost: number;
  readonly evaluations: number;
  /** How much of the work is done, from 0 to 1, where that can be known. */
  readonly fraction?: number;
  /** No layout (within the limits, if the method honours them) costs less. */
  readonly lowerBound?: number;
  /** To warm-start a run on a plant much like this one. The same object is reported until they change. */
  readonly duals?: PartDuals;
  /** Set only with a proof that `layout` is optimal. */
  readonly proven?: boolean;
  /** From methods that honour limits: `layout` breaks them, as none that fits is `unfound` so far or is provably `impossible`. */
  readonly fit?: 'unfound' | 'impossible';
  /** Something that the user should know about this run, as a sentence. */
  readonly notice?: string;
}

/** Yields at once, then at each improvement and every few milliseconds of work. The last yield is the result. */
export type Search<Report = Progress> = Iterable<Report> | AsyncIterable<Report>;

export type LoadSolver = () => Promise<Highs>;

export interface SearchContext {
  readonly random: Random;
  /** Loading is slow and differs between browser and Node, so the caller supplies it. */
  readonly loadSolver: LoadSolver;
  /** A warm start: a known layout of all the parts that keeps the limits. A method may ignore it. */
  readonly start?: Layout;
  /** From an earlier report. They only speed a run up: no bound rests on them. */
  readonly duals?: PartDuals;
  /** The layouts found elsewhere since the last call. A method may ask between reports, and checks what it gets. */
  readonly takeOffers?: () => readonly Layout[];
  /** Only in a replay. */
  readonly watcher?: Watcher;
}

export interface Method<Options = OptionValues, Schema = OptionSchema> {
  readonly id: string;
  readonly name: string;
  /** One plain sentence on how it searches. */
  readonly summary: string;
  readonly options: Schema;
  /** Whether the seed can change the result. */
  readonly seeded: boolean;
  /** What it relies on. It refuses a plant that breaks one of these. */
  readonly assumes: readonly Assumption[];
  readonly honoursLimits?: boolean;
  /** It tells a watcher what it tries. Of any other method a replay shows the progress. */
  readonly tellsTrials?: boolean;
  /** How many evaluations a whole run takes, where that is known beforehand. */
  readonly plannedEvaluations?: (problem: Problem, options: Options) => bigint;
  readonly run: (problem: Problem, options: Options, context: SearchContext) => Search;
}

/** Why a method cannot solve this plant, as a sentence; undefined when it can. */
export function whyUnsuited(
  { name, assumes }: Pick<Method, 'name' | 'assumes'>,
  plant: Plant,
): string | undefined {
  const broken = brokenAssumptions(plant).find((assumption) => assumes.includes(assumption));
  return broken && `${name} cannot solve this plant: it ${LIMITATION[broken]}.`;
}

/** Gives a method its own typed options, while callers pass any subset of them. */
export function defineMethod<const Schema extends OptionSchema>(
  method: Method<OptionsOf<Schema>, Schema>,
): Method {
  const { options, plannedEvaluations, run } = method;
  return {
    ...method,
    plannedEvaluations:
      plannedEvaluations && ((problem, given) => plannedEvaluations(problem, resolveOptions(options, given))),
    run(problem, given, context) {
      const reason = whyUnsuited(method, problem.plant);
      if (reason) throw new Error(`${reason} Exact and Annealing can.`);
      return run(problem, resolveOptions(options, given), context);
    },
  };
}
