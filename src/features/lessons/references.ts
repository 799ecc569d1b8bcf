export interface Reference {
  readonly authors: string;
  readonly year: number;
  readonly title: string;
  /** The journal with its volume and pages, or a book's edition and publisher. */
  readonly source: string;
}

const IJPR = 'International Journal of Production Research';

export const REFERENCES = {
  aarts: {
    authors: 'Aarts, E. and Lenstra, J. K. (eds)',
    year: 1997,
    title: 'Local Search in Combinatorial Optimization',
    source: 'Wiley',
  },
  barnhart: {
    authors: 'Barnhart, C., Johnson, E. L., Nemhauser, G. L., Savelsbergh, M. W. P. and Vance, P. H.',
    year: 1998,
    title: 'Branch-and-price: column generation for solving huge integer programs',
    source: 'Operations Research 46(3), 316–329',
  },
  graham: {
    authors: 'Graham, R. L., Knuth, D. E. and Patashnik, O.',
    year: 1994,
    title: 'Concrete Mathematics',
    source: '2nd edition, Addison-Wesley',
  },
  groover: {
    authors: 'Groover, M. P.',
    year: 2016,
    title: 'Automation, Production Systems, and Computer-Integrated Manufacturing',
    source: '4th edition, Pearson',
  },
  hoLee: {
    authors: 'Ho, Y.-C., Lee, C.-E. C. and Moodie, C. L.',
    year: 1993,
    title: 'Two sequence-pattern, matching-based, flow analysis methods for multi-flowlines layout design',
    source: `${IJPR} 31(7), 1557–1578`,
  },
  hoSreenivas: {
    authors: 'Ho, Sreenivas and Vakili',
    year: 1992,
    title: 'Ordinal optimization of DEDS',
    source: 'Discrete Event Dynamic Systems 2, 61–88',
  },
  hopcroft: {
    authors: 'Hopcroft, J. and Tarjan, R.',
    year: 1973,
    title: 'Algorithm 447: efficient algorithms for graph manipulation',
    source: 'Communications of the ACM 16(6), 372–378',
  },
  hopp: {
    authors: 'Hopp, W. J. and Spearman, M. L.',
    year: 2011,
    title: 'Factory Physics',
    source: '3rd edition, Waveland Press',
  },
  king: {
    authors: 'King, J. R.',
    year: 1980,
    title:
      'Machine-component grouping in production flow analysis: an approach using a rank order clustering algorithm',
    source: `${IJPR} 18(2), 213–232`,
  },
  kingNakornchai: {
    authors: 'King, J. R. and Nakornchai, V.',
    year: 1982,
    title: 'Machine-component group formation in group technology: review and extension',
    source: `${IJPR} 20(2), 117–133`,
  },
  kirkpatrick: {
    authors: 'Kirkpatrick, S., Gelatt, C. D. and Vecchi, M. P.',
    year: 1983,
    title: 'Optimization by simulated annealing',
    source: 'Science 220(4598), 671–680',
  },
  kumar: {
    authors: 'Kumar, C. S. and Chandrasekharan, M. P.',
    year: 1990,
    title:
      'Grouping efficacy: a quantitative criterion for goodness of block diagonal forms of binary matrices in group technology',
    source: `${IJPR} 28, 233–243`,
  },
  little: {
    authors: 'Little, J. D. C.',
    year: 1961,
    title: 'A proof for the queuing formula: L = λW',
    source: 'Operations Research 9(3), 383–387',
  },
} satisfies Record<string, Reference>;
