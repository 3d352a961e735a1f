import { named } from '@haulplan/routing';
import { type Coordinates, coordinatesOf, greatCircleKm } from '@haulplan/travel';
import type { CostGrid } from '../costs/cost-table';
import type { AssignmentSubmission } from '../costs/plan-input';
import { Faults, InputError } from '../model/input-error';
import type { Crew, Task } from '../model/problem';
import type { DepotRow, TripRow } from '../model/solved-plan';
import { withChange } from '../model/with-change';

export interface Staffing extends Omit<AssignmentSubmission, 'tasks'> {
  /** What some of the trucks ask of their crews. */
  tasks?: Task[];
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
  const crew = crews.findIndex(({ capacity = 1 }) => capacity > 1);
  const timeless = tasks.filter(({ window }) => !window).map(({ id }) => id);
  if (crew < 0 || timeless.length === 0 || tasks.length === 1) return;
  throw InputError.at(
    ['crews', crew, 'capacity'],
    `Crew "${crews[crew].id}" could be put on two trucks at once. Give it capacity 1, or give a window in tasks to ${named('truck', timeless)}.`,
  );
}

/** The assignment problem whose tasks are a dispatch plan's trucks, in the order of its trips. */
export function staffingProblem(
  staffing: Staffing,
  trips: TripRow[],
  depots: DepotRow[],
): AssignmentSubmission {
  if (trips.length === 0) {
    throw InputError.at(
      [],
      'This plan has no trips to staff. Store trucks at /v1/trucks, and run the day again.',
    );
  }
  const tasks = truckTasks(trips, depots, staffing.tasks);
  const { crews, costs, pairs } = staffing;
  requireOneTruckAtATime(crews, tasks);
  const hasOwnCosts = costs !== undefined || (pairs !== undefined && !crews.some(coordinatesOf));
  return { ...staffing, tasks, costs: hasOwnCosts ? costs : distancesFromHome(crews, tasks) };
}
