/** Every term that the app defines, by the name under which it is listed. */
export const GLOSSARY = {
  backtracking: 'A move against the direction of a line, to a machine that stands earlier in it.',
  batch: 'The units of one part that are made, and moved, together.',
  block: 'Machines and parts that are tied together by operations and share none with the rest of the plant.',
  'Bell number': 'B(n), the number of ways to share n parts among families: the number of layouts.',
  'bond energy':
    'The number of pairs of operations that touch in the matrix, side by side or one above the other.',
  'bottleneck machine':
    'A machine that parts of several families need, so that it ties their cells together.',
  cell: 'A family of parts together with the machines that serve it.',
  confidence: 'The chance that at least one random draw lands among the good layouts.',
  'direct clustering':
    'An ordering that sorts machines by the first part that uses them, and parts by the first machine they use, until nothing moves.',
  duplicate: 'Any copy of a machine type beyond the first. The copies of machine 6 are 6b, 6c and so on.',
  evaluation: 'Working out the cost of one candidate. It measures effort in the same way on any computer.',
  'exceptional operation': 'An operation outside all cells: its part must travel to another cell for it.',
  'exhaustive search': 'Costing every layout in turn and keeping the cheapest.',
  family: 'A set of parts that are made in the same cell.',
  'fixed position': 'A plant in which the product stays where it is, and people and machines come to it.',
  'flow line': 'Machines set in the order of one product’s operations. Also called a product layout.',
  'from-to chart':
    'A table of how much moves from each machine, in the rows, to each other machine, in the columns.',
  gap: 'How far the best layout found lies above the lower bound: the most that further search could save.',
  'genetic algorithm':
    'A search that breeds a population of layouts. A child inherits whole families from its parents, with small random changes.',
  'greedy search':
    'A search that samples a coarse layout, then treats each cell as a plant of its own, until the cells are small enough to solve exactly.',
  'group technology': 'Gathering similar parts into families, and making each family in a cell of its own.',
  grouping:
    'Every machine and every part in exactly one cell. Nothing is bought, and some parts travel between cells.',
  'grouping efficacy':
    'Operations inside cells, divided by all operations plus voids. It is 1 for full cells with nothing outside them.',
  'grouping efficiency':
    'The mean of two shares: places inside cells that hold an operation, and places outside cells that hold none.',
  growth:
    'How a cell’s cost rises with its numbers of machines and parts: as their squares (quadratic), or in proportion (linear).',
  'incidence matrix':
    'A table with a row for each machine type and a column for each part, marked where the part needs the machine.',
  'Jaccard similarity': 'The parts that use both of two machines, as a share of the parts that use either.',
  'job shop': 'Machines gathered into departments by type. Also called a process layout.',
  layout:
    'A way to share all the parts among families. Each cell gets its own copy of every machine it needs, so no part travels.',
  'lead time': 'The time from a part’s entering the plant to its leaving it, waiting included.',
  'Little’s law': 'On average, work in progress = throughput × lead time, in any plant that runs steadily.',
  load: 'The hours of work, setups included, that a machine type must do in a period.',
  'local optimum': 'A layout that no single move improves, though a cheaper one may exist.',
  'lower bound': 'A cost that no layout can go below, shown by argument rather than by trying them all.',
  'machine utilisation':
    'The share of its time that a machine works. In a grouping, the share of places inside cells that hold an operation.',
  'one shop': 'The layout with all the parts in a single cell, and no duplicate.',
  operation: 'A mark in the matrix: this part needs this machine.',
  'ordinal optimisation':
    'Drawing layouts at random and keeping the cheapest. It aims at a good rank among all layouts, not at the least cost.',
  'part coding':
    'Giving each part digits for its shape and how it is made, as the Opitz code does. Parts with similar codes form a family.',
  'polarised sampler':
    'Shuffles the parts and tosses a coin at each to join the last family or start a new one. Some layouts come up more often than others.',
  pooling:
    'Letting several machines of one type serve one queue, so that no job waits while one of them is idle.',
  'production flow analysis':
    'Finding families from the machines that the parts visit, whatever they look like.',
  'proven optimal': 'No layout is cheaper: all were ruled out, one by one or by a lower bound.',
  'rank order clustering':
    'Reading rows, then columns, as binary numbers and sorting them, largest first, until nothing moves. ROC for short.',
  seed: 'The number from which the random choices start. The same seed gives the same run.',
  separation:
    'Dividing a family whose parts fall into groups that share no machine. It never raises the cost.',
  setup: 'The time to get a machine ready for a batch, whatever its size.',
  'simulated annealing':
    'A search by small random moves that accepts some that cost more, fewer as it goes on, to escape local optima.',
  split: 'Buying a second copy of one machine and sharing its parts between the two.',
  'Stirling number': 'S(n, k), the number of ways to share n parts among exactly k families.',
  throughput: 'The number of parts that the plant finishes in a given time.',
  'uniform sampler': 'Draws layouts so that each has the same chance.',
  void: 'An empty place inside a cell: a part that does not use one of its cell’s machines.',
  'work in progress': 'The parts that have entered the plant and not yet left it. WIP for short.',
} as const;

export type TermName = keyof typeof GLOSSARY;

export const isTerm = (name: string): name is TermName => Object.hasOwn(GLOSSARY, name);
