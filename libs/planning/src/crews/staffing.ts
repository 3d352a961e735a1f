import { named } from '@haulplan/routing';
import { type Coordinates, coordinatesOf, greatCircleKm } from '@haulplan/travel';
import { type CostGrid, requireCellsWithinLimit } from '../costs/cost-table';
import { type AllocationInput, assignmentInput, type AssignmentSubmission } from '../costs/plan-input';
import { Faults, InputError, pointerTo } from '../model/input-error';
import type { Assignment, Crew, Problem, Routing, Task } from '../model/problem';
import type { DepotRow, TripRow } from '../model/solved-plan';
import { withChange } from '../model/with-change';
import { truckDuties, type TruckDuty } from './truck-duties';
import { firstInstantIn, takesSeveral, UNDATED_WARNING, undatedInstantAt } from './undated';

export interface Staffing extends Omit<AssignmentSubmission, 'tasks'> {
  /** What some of the trucks ask of their crews. */
  tasks?: Task[];
}

type InstantAt = (seconds: number) => string;

export interface StaffedPlan {
  trips: TripRow[];
  depots: DepotRow[];
  /** An allocation has none, and its trips have no times. */
  routing?: Routing;
  day: { instantAt: InstantAt } | { lacks: ('date' | 'timeZone')[] };
}

function truckTasks(trips: TripRow[], depots: DepotRow[], terms: Staffing['tasks'] = []): Task[] {
  const depotById = new Map(depots.map((depot) => [depot.id, depot]));
  const tasks = new Map<string, Task>(
    trips.map(({ truck, depot }) => [truck, { id: truck, ...coordinatesOf(depotById.get(depot) ?? {}) }]),
  );
  const faults = new Faults();
  terms.forEach((term, at) => {
    const task = tasks.get(term.id);
    if (task) tasks.set(term.id, withChange(task, term));
    else faults.add(['tasks', at, 'id'], `Truck "${term.id}" has no trip to make in this plan.`);
  });
  faults.throwIfAny();
  return [...tasks.values()];
}

function distancesFromHome(crews: Crew[], tasks: Task[]): CostGrid {
  requireCellsWithinLimit(crews.length, tasks.length, ['crews']);
  const faults = new Faults();
  const unplaced = tasks.filter((task) => !coordinatesOf(task)).map(({ id }) => id);
  if (unplaced.length > 0) {
    faults.add(
      ['costs'],
      `Give costs: the plan has no coordinates for the depot of ${named('truck', unplaced)}.`,
    );
  }
  crews.forEach((crew, at) => {
    if (!coordinatesOf(crew))
      faults.add(['crews', at, 'lat'], `Give the home of crew "${crew.id}", or give costs.`);
  });
  faults.throwIfAny();
  return crews.map((crew) =>
    tasks.map((task) => Math.round(greatCircleKm(crew as Coordinates, task as Coordinates) * 1000) / 1000),
  );
}

/** Trucks are on the road at the same time unless their windows say otherwise. */
function requireOneTruckAtATime(crews: Crew[], tasks: Task[]): void {
  const crew = crews.findIndex(takesSeveral);
  const timeless = tasks.filter(({ window }) => !window).map(({ id }) => id);
  if (crew < 0 || timeless.length === 0 || tasks.length === 1) return;
  throw InputError.at(
    ['crews', crew, 'capacity'],
    `Crew "${crews[crew].id}" could be put on two trucks at once. Give it capacity 1, or give a window in tasks to ${named('truck', timeless)}.`,
  );
}

/** Leave that cannot be compared with a truck's hours must not pass as if it had been. */
function requireHoursForAbsences(crews: Crew[], tasks: Task[]): void {
  const crew = crews.findIndex(({ unavailable }) => unavailable?.length);
  const timeless = tasks.filter(({ window }) => !window).map(({ id }) => id);
  if (crew < 0 || timeless.length === 0) return;
  throw InputError.at(
    ['crews', crew, 'unavailable'],
    `Crew "${crews[crew].id}" is unavailable at times, and this plan's trips have none. Give a window in tasks to ${named('truck', timeless)}.`,
  );
}

/** Undefined if the hours cannot be placed, and nothing depends on them. */
function clockFor(staffing: Staffing, day: StaffedPlan['day']): InstantAt | undefined {
  if ('instantAt' in day) return day.instantAt;
  const mayShareCrews = staffing.crews.some(takesSeveral);
  const instant = firstInstantIn(staffing, mayShareCrews);
  if (!instant) return mayShareCrews ? undatedInstantAt : undefined;
  const detail = `Is required, to compare the trucks' hours with ${pointerTo(instant)}.`;
  throw new InputError(day.lacks.map((field) => ({ pointer: pointerTo([field]), detail })));
}

/** Fills in what the request leaves out from the trips of a routing plan. */
function withDuties(tasks: Task[], duties: Map<string, TruckDuty>, instantAt: InstantAt | undefined): Task[] {
  return tasks.map((task) => {
    const { from, to, requires } = duties.get(task.id) as TruckDuty;
    const window = task.window ?? (instantAt && { from: instantAt(from), to: instantAt(to) });
    return { ...task, requires: task.requires ?? requires, window };
  });
}

function tasksOf(staffing: Staffing, plan: StaffedPlan): Pick<Assignment, 'tasks' | 'undated'> {
  const { trips, depots, routing, day } = plan;
  const tasks = truckTasks(trips, depots, staffing.tasks);
  if (!routing) return { tasks };
  const needsHours = tasks.some(({ window }) => !window);
  return {
    tasks: withDuties(tasks, truckDuties(routing, trips), needsHours ? clockFor(staffing, day) : undefined),
    ...(needsHours && 'lacks' in day && { undated: true }),
  };
}

/** The assignment problem whose tasks are a dispatch plan's trucks, in the order of its trips. */
export function staffingInput(staffing: Staffing, plan: StaffedPlan): AllocationInput {
  if (plan.trips.length === 0) {
    throw InputError.at(
      [],
      'This plan has no trips to staff. Store trucks at /v1/trucks, and run the day again.',
    );
  }
  const { crews, costs, pairs } = staffing;
  const work = tasksOf(staffing, plan);
  requireOneTruckAtATime(crews, work.tasks);
  requireHoursForAbsences(crews, work.tasks);
  const hasOwnCosts = costs !== undefined || (pairs !== undefined && !crews.some(coordinatesOf));
  return assignmentInput({
    ...staffing,
    ...work,
    costs: hasOwnCosts ? costs : distancesFromHome(crews, work.tasks),
  });
}

export const staffingWarnings = (problem: Problem): string[] =>
  problem.kind === 'assignment' && problem.undated && problem.crews.some(takesSeveral)
    ? [UNDATED_WARNING]
    : [];
