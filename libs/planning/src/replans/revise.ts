import { checkInput } from '../allocation/allocate';
import { minimumsOfDay } from '../allocation/day-minimums';
import { type CostTable, indexLanes, mergeLanes } from '../costs/cost-table';
import { laneOfPair } from '../costs/plan-input';
import { tableAsSolved } from '../costs/table-as-solved';
import { checkUndatedChanges } from '../crews/undated';
import { Faults, InputError } from '../model/input-error';
import {
  type Allocation,
  idsOf,
  indexOfIds,
  type LaneRevision,
  type Revision,
  sidesOf,
  type Transportation,
  WORDS,
} from '../model/problem';
import { withChange } from '../model/with-change';
import type { Change, Changes, Parent } from './changes';
import { withLocks } from './locks';
import { breakdownWarnings, withoutUnreached } from './not-reached';
import { reviseFleet } from './revise-fleet';
import { reviseTiers } from './revise-tiers';

const LISTS = {
  transportation: ['depots', 'customers', 'lanes', 'trucks', 'locks', 'departed'],
  assignment: ['crews', 'tasks', 'pairs'],
} as const;

function changed<Thing extends { id: string }>(
  things: Thing[],
  changes: Change<Thing>[] = [],
  noun: string,
  faults: Faults,
): Thing[] {
  const positions = indexOfIds(things.map(({ id }) => id));
  const revised = [...things];
  changes.forEach((change, at) => {
    const position = positions.get(change.id);
    if (position === undefined) faults.add([`${noun}s`, at, 'id'], `The plan has no ${noun} "${change.id}".`);
    else revised[position] = withChange(things[position], change);
  });
  return revised;
}

function revisePlaces(parent: Parent, changes: Changes, faults: Faults): Allocation {
  const { problem, absent } = parent;
  for (const list of LISTS[problem.kind === 'assignment' ? 'transportation' : 'assignment']) {
    if (changes[list])
      faults.add([list], `This plan's kind is ${problem.kind}: it takes ${LISTS[problem.kind].join(', ')}.`);
  }
  const goal = {
    objective: changes.objective ?? problem.objective,
    method: changes.method ?? problem.method,
  };
  if (problem.kind === 'assignment') {
    const crews = changed(problem.crews, changes.crews, 'crew', faults);
    const tasks = changed(problem.tasks, changes.tasks, 'task', faults);
    checkUndatedChanges(problem, changes, faults);
    return {
      ...problem,
      ...goal,
      crews,
      tasks,
      searchSeconds: changes.searchSeconds ?? problem.searchSeconds,
    };
  }
  const mentioned = new Set(changes.customers?.map(({ id }) => id));
  const latecomers = (absent?.customers ?? [])
    .filter(({ id }) => mentioned.has(id))
    .map((customer) => ({ ...customer, demand: 0 }));
  return {
    ...problem,
    ...goal,
    depots: changed(problem.depots, changes.depots, 'depot', faults),
    customers: changed([...problem.customers, ...latecomers], changes.customers, 'customer', faults),
    fleet: reviseFleet(problem.fleet, parent, changes, faults),
  };
}

/** What the replan takes over from its parent's plan. */
function warmStartFrom(
  { depots, shipments }: Parent,
  table: Pick<CostTable, 'depots' | 'customers'>,
  penalty = 0,
): Pick<Revision, 'startPrices' | 'parentShipments' | 'switching'> {
  const rows = indexOfIds(table.depots);
  const columns = indexOfIds(table.customers);
  const usedLanes = shipments.map(({ depot, customer }): [number, number] => [
    rows.get(depot) ?? -1,
    columns.get(customer) ?? -1,
  ]);
  return {
    startPrices: depots.map(({ price }) => price),
    parentShipments: usedLanes.map(([depot, customer], at) => [depot, customer, shipments[at].quantity]),
    switching: penalty === 0 ? undefined : { penalty, usedLanes },
  };
}

/** The solver points into the whole problem, and the user sent only changes. Its details name the ids. */
function pointerIntoChanges(
  pointer: string,
  changes: Changes,
  table: CostTable,
  changedLanes: LaneRevision[],
): string {
  const [, list, position, ...rest] = pointer.split('/');
  const at = Number(position);
  let found = -1;
  if (list === 'depots' || list === 'crews' || list === 'customers' || list === 'tasks') {
    const id = (list === 'depots' || list === 'crews' ? table.depots : table.customers)[at];
    found = changes[list]?.findIndex((change) => change.id === id) ?? -1;
  } else if (list === 'lanes' || list === 'pairs') {
    const lane = table.lanes.at(at);
    found = changedLanes.findIndex(
      ({ depot, customer }) => depot === lane?.depot && customer === lane.customer,
    );
  }
  if (found >= 0) return ['', list, found, ...rest].join('/');
  return list === 'method' ? pointer : '';
}

/** Only a replan has start prices. The lanes of a run of release 0.1.0 are the minimums that it lowered. */
const changedLanesOf = ({ revision }: Allocation) => (revision?.startPrices ? revision.lanes : []);

/** What follows from the changes: the customers' tiers, the locks, and the minimums that still hold. */
function withConsequences(
  changed: Transportation & { revision: Revision },
  parent: Parent,
  changes: Changes,
  changedLanes: LaneRevision[],
): Transportation {
  const faults = new Faults();
  const tiers = reviseTiers(sidesOf(parent.problem).customers, changed.customers, changes, faults);
  const { problem, locks } = withLocks({ ...changed, customers: tiers.customers }, changes, parent, faults);
  faults.throwIfAny();
  const revision = { ...changed.revision, locks };
  const minimums = minimumsOfDay({ ...problem, revision }, parent.table, changedLanes);
  const warnings = [
    ...(revision.warnings ?? []),
    ...(problem.fleet ? breakdownWarnings(problem.fleet) : []),
    ...tiers.warnings,
    ...minimums.warnings,
  ];
  return { ...problem, revision: { ...revision, lowered: minimums.lowered, warnings } };
}

/** The parent's problem with these changes, checked and ready to solve on the parent's stored costs. */
export function revise(planned: Parent, changes: Changes): Allocation {
  const faults = new Faults();
  const { parent, warnings } = withoutUnreached(planned, changes, faults);
  const changedProblem = revisePlaces(parent, changes, faults);
  const { depots, customers } = sidesOf(changedProblem);
  const ids = { depots: idsOf(depots), customers: idsOf(customers) };
  const namedLanes: Changes['lanes'] =
    changedProblem.kind === 'assignment' ? changes.pairs?.map(laneOfPair) : changes.lanes;
  const lanes = indexLanes({ ...ids, lanes: namedLanes }, WORDS[changedProblem.kind], faults);
  faults.throwIfAny();

  const revision = {
    lanes: mergeLanes(changedLanesOf(parent.problem), lanes),
    locks: parent.problem.revision?.locks,
    warnings,
    ...warmStartFrom(parent, ids, changes.switchPenalty),
  };
  const revised = { ...changedProblem, revision };
  const problem =
    revised.kind === 'transportation' ? withConsequences(revised, parent, changes, lanes) : revised;
  try {
    checkInput({ problem, table: parent.table });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const after = tableAsSolved(problem, parent.table);
    throw new InputError(
      error.faults.map(({ pointer, detail }) => ({
        pointer: pointerIntoChanges(pointer, changes, after, lanes),
        detail,
      })),
    );
  }
  return problem;
}
