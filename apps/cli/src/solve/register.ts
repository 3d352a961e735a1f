import { type Command, Option } from 'commander';
import { EXIT, type SolveFlags } from './options';

const HELP = `
Files are CSV, TSV, text aligned with spaces, .xlsx, or the API's JSON; - is standard input.
Lists of depots, customers, trucks and orders, with coordinates and no costs, are routed.
For an allocation, the files hold costs, supply and demand, in any of these layouts:
  - a grid with a row per depot, a Supply column and a Demand row
  - a bare grid, with depots and customers in files or sheets of their own
  - a row per lane (depot, customer, cost), with depots and customers likewise
Add a table of trucks (truck, depot, capacity) to get trips and run sheets.
Crews and tasks are laid out as depots and customers are.
JSON that has orders is a routing problem, and so is a VRPLIB file.

Examples:
  haulplan solve depots.csv customers.csv trucks.csv orders.csv
  haulplan solve network.xlsx export.csv --column Plts=quantity --column Status=only:Open
  haulplan solve depots.csv customers.csv costs.csv
  haulplan solve monday.xlsx --output plan.xlsx
  haulplan solve depots.csv customers.csv --cost-per-km 0.12 --detour-factor 1.3
  haulplan solve problem.json --json
  haulplan solve X-n101-k25.vrp --search-seconds 5

Exit codes:
  0  A plan was made, even if some demand is unmet
  1  Solving or writing failed
  2  The files or the options are wrong
  3  With --fail-if-short: a plan was made, and some demand is unmet`;

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

export function registerSolve(program: Command): void {
  program
    .command('solve')
    .summary('plan from spreadsheets or JSON, with no server')
    .description('Plans routes, shipments or crews from files. It needs no server and no database.')
    .argument('<FILE...>', 'the files that together hold the problem')
    .optionsGroup('What to show:')
    .option('-o, --output <FILE>', 'write the plan to a .xlsx, .csv, .geojson or .json file')
    .option('--json', 'print the plan as JSON')
    .option('--steps', "print the textbook method's table at each step")
    .addOption(
      new Option('--dry-run', 'show how the files are read, and solve nothing').conflicts([
        'output',
        'steps',
      ]),
    )
    .option('--fail-if-short', 'exit with 3 if some demand is unmet')
    .optionsGroup('How to plan:')
    .option('--objective <GOAL>', 'minimize (the default) or maximize')
    .option('--method <NAME>', 'auto (the default), table, textbook or network')
    .option('--label <TEXT>', 'a title for the plan and its run sheets')
    .option('--cost-per-km <COST>', 'work out the costs from coordinates, at this cost per unit and km')
    .option('--detour-factor <TIMES>', 'multiply each straight line (default: 1, or 1.3 for routes)')
    .option('--max-distance-km <KM>', 'with --cost-per-km: close the lanes that are longer')
    .optionsGroup('How to route:')
    .option('--search-seconds <SECONDS>', 'how long to search, also for a roster (default: by the size)')
    .option('--iterations <STEPS>', 'search for so many steps: the same plan on any machine')
    .option('--seed <NUMBER>', 'another seed gives another search')
    .option('--threads <COUNT>', 'the most threads to search on (default: one for each core, up to 8)')
    .option('--speed-kmh <KMH>', 'the speed at which estimated distances are driven (default: 50)')
    .optionsGroup('How to read:')
    .addOption(
      new Option('--decimal <MARK>', 'the decimal mark, where 1,234 is ambiguous').choices([
        'point',
        'comma',
      ]),
    )
    .option('--encoding <NAME>', 'the encoding of text files, such as windows-1250')
    .option('--sheet <NAME>', 'read only this sheet; repeat it for several', repeated)
    .option('--column <RULE>', 'Heading=field, Heading=ignore or Heading=only:value; repeat it', repeated)
    .option('--save-mapping <FILE>', 'save the --column rules to a .json file')
    .option('--mapping <FILE>', 'follow the rules that were saved to this file')
    .option('--date <DATE>', 'the day to plan, for dated rows and hours that differ by weekday')
    .addOption(
      new Option('--date-order <ORDER>', 'what 01/02/2027 means').choices(['day-first', 'month-first']),
    )
    .addOption(
      new Option('--hidden-rows <WHAT>', 'for hidden or struck-through rows').choices(['read', 'skip']),
    )
    .option('--time-zone <ZONE>', "for times with no offset (default: this computer's)")
    .addHelpText('after', HELP)
    .showHelpAfterError('Run "haulplan solve --help" for the options.')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.badInput))
    .action(async (paths: string[], flags: SolveFlags) => {
      process.exitCode = await (await import('./solve-command.js')).runSolve(paths, flags);
    });
}
