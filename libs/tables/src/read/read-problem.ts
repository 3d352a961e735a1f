import { capitalized } from '@haulplan/planning';
import type { SheetLayout } from '../layout/detect-layout';
import type { InputFile } from '../options';
import { quoted } from '../sheets/sheet';
import { nothingFound, reportUnused } from './choose-sheets';
import type { Context } from './context';
import { crewsAndTasks, mergeShifts } from './crews';
import { applyOrders, applyStock } from './day-amounts';
import { type Item, locateIn, requireValues, spotOfItem, textIn } from './items';
import { type CheckedOptions, load, type Loaded, type LocatedBody } from './load';
import { indexByName } from './named-items';
import { readOrders } from './orders';
import {
  chooseCosts,
  chooseSheets,
  isCostsAlone,
  type Kind,
  mentionsCrews,
  PARTS,
  type ProblemSheets,
} from './problem-sheets';
import { type Network, readNetwork } from './read-network';
import { holdsRouting, readRouting, ROUTING_LISTS } from './read-routing';
import { readTable, tableFor } from './read-table';
import { remember } from './references';
import { readStock, readTrucks } from './stored-lists';

/** An assignment's has `crews`, and a routing problem's has `orders`. */
export type ProblemBody = Record<string, unknown>;

export interface ProblemOptions extends CheckedOptions<ProblemBody> {
  /** Left out, the tables decide. */
  kind?: Kind | 'routing';
  /** The caller works out a transportation problem's costs, from its coordinates. */
  withoutCosts?: boolean;
}

const valuesOf = (items: Item[]) => items.map(({ values }) => values);

function costsOf({ costs, links }: Network, kind: Kind): ProblemBody {
  return { ...(costs && { costs }), ...(links && { [PARTS[kind].links]: valuesOf(links) }) };
}

/** A place that needs and offers nothing can do without costs. */
function refuseUncosted({ findings }: Context, { sides, uncosted }: Network, amounts: string[]): void {
  uncosted.forEach((items, side) => {
    for (const item of items.filter(({ values }) => values[amounts[side]] !== 0 && values.id !== undefined)) {
      const subject = `${capitalized(sides[side].noun)} ${quoted(textIn(item, 'id'))}`;
      findings.fault(
        spotOfItem(item),
        `${subject} is not in the cost grid. Check its spelling, or add it there.`,
      );
    }
  });
}

function applyDay(
  context: Context,
  { stock, orders }: ProblemSheets,
  { sides, uncosted, costs, links }: Network,
): void {
  const finder = (side: number) => {
    const others = indexByName(sides[side].noun, uncosted[side], context.findings);
    return (name: string | undefined) => sides[side].find(name) ?? others.find(name);
  };
  if (stock) applyStock(readStock(context, stock), sides[0], finder(0));
  if (!orders) return;
  const listed = remember(context, 'customer', [...sides[1].items, ...uncosted[1]]);
  const { orders: rows, customers: brought } = readOrders(context, orders);
  const known = finder(1);
  for (const { fields, origins } of brought) {
    const customer = { values: fields as Item['values'], origins };
    const own = known(textIn(customer, 'id'));
    if (own && own.values.lat === undefined) own.values = { ...customer.values, ...own.values };
    // Costs that are worked out from coordinates reach a new customer too.
    else if (!own && !costs && !links) sides[1].add(customer);
  }
  if (listed.length + sides[1].items.length === 0)
    throw nothingFound([], 'list of customers was', 'Give one, or give the orders coordinates.');
  for (const { values } of [...sides[1].items, ...uncosted[1]]) values.demand = 0;
  applyOrders(context, rows, sides[1], finder(1));
}

function requireAmounts(context: Context, layouts: SheetLayout[], { sides, uncosted }: Network): void {
  const isGiven = (side: number, amount: string) =>
    sides[side].items.some(
      ({ values, origins }) => amount in values || origins.some(({ table }) => table.fields.has(amount)),
    );
  const missing = ['supply', 'demand'].filter((amount, side) => !isGiven(side, amount));
  if (missing.length > 0) {
    // Names that do not match are the cause, and have been reported.
    if (uncosted.flat().length > 0 && context.findings.faults.length > 0) return;
    const advice =
      'Give the grid a column "Supply" and a row "Demand", or list depots and customers in files or sheets of their own.';
    throw nothingFound(layouts, `${missing.join(' or ')} was`, advice);
  }
  requireValues(context, sides[0].items, ['supply']);
  requireValues(context, sides[1].items, ['demand']);
}

function readFleet(
  context: Context,
  { trucks: list }: ProblemSheets,
  { sides: [depots] }: Network,
): Item[] | undefined {
  const trucks = list && readTrucks(context, list);
  for (const truck of trucks ?? []) {
    const depot = depots.find(textIn(truck, 'depot'));
    if (depot) truck.values.depot = depot.values.id;
    else depots.refuseUnknown(truck, 'depot');
  }
  return trucks;
}

async function readTransportation(
  layouts: SheetLayout[],
  context: Context,
  options: ProblemOptions,
): Promise<LocatedBody<ProblemBody>> {
  const kind = 'transportation';
  const costs = options.withoutCosts ? { rowsAreCustomers: false } : chooseCosts(context, layouts, kind);
  const sheets = chooseSheets(context, layouts, kind, costs);
  const lists = sheets.lists.map((list, side) => {
    const items = list && readTable(context, tableFor(context, list, PARTS[kind].sides[side]));
    return items && indexByName(PARTS[kind].ends[side], items, context.findings);
  });
  const network = await readNetwork(context, sheets, kind, lists);
  applyDay(context, sheets, network);
  refuseUncosted(context, network, ['supply', 'demand']);
  requireAmounts(context, layouts, network);
  const trucks = readFleet(context, sheets, network);
  reportUnused(context, layouts, options.withoutCosts ? 'depots or customers' : 'depots, customers or costs');
  const [depots, customers] = network.sides.map(({ items }) => valuesOf(items));
  return {
    body: { depots, customers, ...costsOf(network, kind), ...(trucks && { trucks: valuesOf(trucks) }) },
    closedLanes: network.closedLanes,
    locate: (path) =>
      path[0] === 'trucks' && trucks ? locateIn(trucks, path.slice(1)) : network.locate(path),
  };
}

async function readAssignment(
  layouts: SheetLayout[],
  context: Context,
  isGuess: boolean,
): Promise<LocatedBody<ProblemBody>> {
  const kind = 'assignment';
  const { findings } = context;
  const sheets = chooseSheets(context, layouts, kind, chooseCosts(context, layouts, kind));
  const [crewItems, taskItems] = sheets.lists.map(
    (list, side) => list && readTable(context, tableFor(context, list, PARTS[kind].sides[side])),
  );
  const { crewList, shifts } = mergeShifts(crewItems ?? [], findings);
  const network = await readNetwork(context, sheets, kind, [
    crewItems && crewList,
    taskItems && indexByName('task', taskItems, findings),
  ]);
  refuseUncosted(context, network, ['capacity', 'crewsNeeded']);
  reportUnused(context, layouts, 'crews, tasks or costs');
  if (isGuess)
    findings.warn(
      {},
      'There is no supply or demand, so the rows were read as crews and the columns as tasks.',
    );
  const [crews, tasks] = crewsAndTasks(network.sides, shifts, findings);
  return {
    body: { crews, tasks, ...costsOf(network, kind) },
    closedLanes: network.closedLanes,
    locate(path) {
      const periods = path[2] === 'availability' && shifts.get(network.sides[0].items[Number(path[1])]);
      return periods ? locateIn(periods, path.slice(3)) : network.locate(path);
    },
  };
}

/** Reads the body of a whole problem from any mix of files and sheets. */
export function readProblem(files: InputFile[], options: ProblemOptions = {}): Promise<Loaded<ProblemBody>> {
  const { kind, withoutCosts } = options;
  return load(files, options, {
    kinds: [...ROUTING_LISTS, 'lanes', 'crews', 'tasks', 'pairs'],
    build(layouts, context) {
      if (kind ? kind === 'routing' : !withoutCosts && holdsRouting(context, layouts))
        return readRouting(layouts, context);
      const isGuess = !kind && !withoutCosts && isCostsAlone(layouts) && !mentionsCrews(layouts);
      const isAssignment = kind ? kind === 'assignment' : isGuess || mentionsCrews(layouts);
      return isAssignment
        ? readAssignment(layouts, context, isGuess)
        : readTransportation(layouts, context, options);
    },
  });
}
