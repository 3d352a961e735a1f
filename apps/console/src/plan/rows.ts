import { list } from '../api/client';
import type {
  Assignment,
  Place,
  Plan,
  PlanCrew,
  PlanCustomer,
  PlanDepot,
  PlanTask,
  Shipment,
  Trip,
} from '../api/types';

/** Red is left out, since it marks what is short. */
const COLOURS = ['#2b6fe0', '#e8890c', '#14987a', '#9b51d6', '#12a5c9', '#8c6a3f', '#7aa215', '#d659a8'];

/** Beyond the palette, steps of the golden angle keep the hues apart. */
export const colourAt = (at: number): string =>
  COLOURS.at(at) ?? `oklch(${52 + (at % 3) * 10}% 0.14 ${55 + ((at * 114.6) % 300)})`;

export type Depot = PlanDepot & { colour: string };

export type Places<Row extends Place = Place> = Map<string, Row>;

export interface DispatchRows {
  kind: 'transportation';
  /** A routing plan has times, and no prices. */
  isRouted: boolean;
  sources: Places<Depot>;
  targets: Places<PlanCustomer>;
  shipments: Shipment[];
  trips: Trip[];
}

export interface CrewRows {
  kind: 'assignment';
  sources: Places<PlanCrew>;
  targets: Places<PlanTask>;
  assignments: Assignment[];
}

/** Both kinds of plan have two sides: a crew plan's are its crews and tasks. */
export type Rows = DispatchRows | CrewRows;

export const WORDS = {
  transportation: { source: 'Depot', target: 'Customer', served: 'Delivered', link: 'lane' },
  assignment: { source: 'Crew', target: 'Task', served: 'Assigned', link: 'pair' },
};

export const byId = <Row extends { id: string }>(rows: Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [row.id, row]));

/** Another plan may name a place that this one lacks. */
export const placeIn = (places: Places, id: string): Place =>
  places.get(id) ?? { id, name: null, lat: null, lon: null };

export async function loadRows({ id, kind }: Plan, signal: AbortSignal): Promise<Rows> {
  const rows = <Row>(name: string) => list<Row>(`plans/${id}/${name}`, { signal });
  if (kind === 'assignment') {
    const [crews, tasks, assignments] = await Promise.all([
      rows<PlanCrew>('crews'),
      rows<PlanTask>('tasks'),
      rows<Assignment>('assignments'),
    ]);
    return { kind, sources: byId(crews), targets: byId(tasks), assignments };
  }
  const [depots, customers, shipments, trips] = await Promise.all([
    rows<PlanDepot>('depots'),
    rows<PlanCustomer>('customers'),
    rows<Shipment>('shipments'),
    rows<Trip>('trips'),
  ]);
  const coloured = depots.map((depot, at) => ({ ...depot, colour: colourAt(at) }));
  return {
    kind: 'transportation',
    isRouted: kind === 'routing',
    sources: byId(coloured),
    targets: byId(customers),
    shipments,
    trips,
  };
}
