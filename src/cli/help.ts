import { METHODS } from '../core/methods/registry';
import { ROLES } from '../io/import/reading';
import { flagFor } from './methodFlags';
import { DEFAULT_PORT } from './serve';
import { DEFAULT_SECONDS } from './solve';

const line = (term: string, text: string) => `${term.padEnd(30)}${text}`;

const methodLines = () =>
  METHODS.flatMap(({ id, summary, options }) => [
    line(`  ${id}`, summary),
    ...Object.entries(options).map(([name, spec]) =>
      spec.kind === 'number'
        ? line(`    --${flagFor(name, spec)} N`, `${spec.label} (${spec.default})`)
        : line(`    --${flagFor(name, spec)}`, `Turn ${spec.default ? 'off' : 'on'}: ${spec.label}`),
    ),
  ]);

export const help = (): string => `Usage
  cellwright [--port N]       Serve the app on localhost (port ${DEFAULT_PORT}; 0 takes any free one)
  cellwright convert FILE...  Join the files into one plant, and print it as canonical CSV
    --as KIND                 matrix (the default), routing, machines or document
  cellwright solve FILE...    Find the cheapest cells
  cellwright flow FILE        The from-to chart and the line orders of routes, or of a from-to chart
    --cells                   For each cell of the best layout; it takes the options of solve
    --by demand|batches       What the chart adds up (demand)
  cellwright simulate FILE... Solve, then compare the lead times of one shop and the cells
  cellwright --version

Reading a file (CSV, TSV, text, xlsx, ods or a Cellwright document; - is standard input)
  --sheet NAME                The sheet of a workbook
  --range A1:K10              The cells that hold the table
  --form FORM                 matrix, routes, pairs (a row an operation), list or details
  --column ROLE=COLUMN        What a column holds, by heading or letter, such as part=MATNR. Roles:
                              ${ROLES.slice(0, 8).join(', ')},
                              ${ROLES.slice(8).join(', ')}
  --header-row N              The row of the headings; 0 if there is none
  --time-unit UNIT            seconds, minutes or hours; --setup-unit if setups differ
  --parts-in-rows             Each row is a part
  --machines-in-rows          Each row is a machine
  --decimal point|comma       What the mark in a price such as 1,400 means
  --encoding NAME             The code page of a text file, such as windows-1254
  --prices FILE               A price list, matched by machine name
  --machines FILE             A machine list: price, owned, hours and shared

Solving
  --method ID                 One of the methods below (exact)
  --alpha A, --beta B         The weights of a cell's machines and parts (1)
  --growth quadratic|linear   How cost grows with a cell's size (quadratic)
  --seed S                    The same seed gives the same run (1)
  --time-limit SECONDS        For each file (${DEFAULT_SECONDS}); 0 sets none
  --json                      One line of JSON a file

Capacity and rules (those with names may be given several times)
  --utilisation PERCENT       The highest planned utilisation (85)
  --shared NAME               This machine serves all cells from a department of its own
  --budget B                  The most to spend on duplicates
  --most-cells K              The most cells
  --fewest-parts N            The fewest parts in a cell
  --most-parts N              The most parts in a cell
  --most-machines N           The most machine types in a cell
  --together A,B              These parts share a cell
  --apart A,B                 These parts never share a cell
  --machines-apart X,Y        These machines never stand in one cell

Simulating (needs routes, times, demand and hours; takes the options of solve too)
  --variability V             The coefficient of variation of a batch's time (0.5)
  --family-setup F            Multiplies a setup after a batch of the same family (1)
  --batch-factor F            Multiplies the batches in the cells (1)
  --shop-batches              Applies the batch factor to one shop too
  --speed METRES_A_MINUTE     Of a move; without it, moves take no time
  --spacing METRES            From one machine to the next (5)
  --demand-factor F           Multiplies all demand, on the same machines (1)

Methods and their own options
${methodLines().join('\n')}

Classical groupings, in which nothing is duplicated (all but the last also give the matrix's order)
  roc                         Rank order clustering, from the file's rows
    --columns-first           Sort the columns first
  direct                      Direct clustering
  bond                        Bond energy
  similarity                  Similarity clustering of the machines
    --linkage KIND            single (the default), average or complete
    --cut S                   The similarity at which to cut, from 0 to 1 (that of highest efficacy)
  efficacy                    Looks for the grouping of highest efficacy`;
