// Reads the VRPLIB format of public instances. Places are named as in its solutions, counting from 0, and costs
// come out in the file's own unit of distance.
import { timeOf } from '../clock';
import { ROUTING_LIMITS } from '../limits';
import type { Place, RoutingProblem, Travel, Truck } from '../problem';
import { VrplibError, VrplibFile } from './vrplib-file';

export { isVrplib, VrplibError } from './vrplib-file';

/** A table for more places takes longer to make than it saves. */
const MOST_TABLED_PLACES = 1500;
const METRES_PER_DEGREE = (6_371_008.8 * Math.PI) / 180;
/** A map this many degrees wide is flat to one part in 100,000. */
const MAP_DEGREES = 0.25;

/** How a family of instances rounds its distances, and the metres and seconds that one unit is. */
interface Convention {
  words: string;
  round: (distance: number) => number;
  metres: number;
  seconds: number;
}

const WHOLE: Convention = { words: 'rounded to whole numbers', round: Math.round, metres: 1000, seconds: 60 };
const TENTHS: Convention = {
  words: 'cut to one decimal',
  round: (distance) => Math.floor(10 * distance) / 10,
  metres: 1000,
  seconds: 60,
};
const THOUSANDTHS: Convention = {
  words: 'rounded to three decimals',
  round: (distance) => Math.round(1000 * distance) / 1000,
  metres: 1000,
  seconds: 1000,
};
const CONVENTIONS = new Map(
  Object.entries({
    CVRP: WHOLE,
    DCVRP: THOUSANDTHS,
    VRPTW: TENTHS,
    CVRPTW: TENTHS,
    MTVRPTWR: TENTHS,
    MDVRPTW: THOUSANDTHS,
    SDVRPTW: THOUSANDTHS,
    HFVRP: THOUSANDTHS,
  }),
);

export interface Instance {
  problem: RoutingProblem;
  warnings: string[];
  /** Between two places by their ids, as the family rounds it. */
  distance(from: string, to: string): number;
}

function fail(message: string): never {
  throw new VrplibError(message);
}

function countOf(file: VrplibFile, name: string, most: number): number | undefined {
  const count = file.number(name);
  if (count === undefined || (Number.isInteger(count) && count >= 1 && count <= most)) return count;
  return fail(`${name} must be a whole number from 1 to ${most}, but is ${count}.`);
}

function explicitDistances(file: VrplibFile, size: number): (from: number, to: number) => number {
  const format = file.text('EDGE_WEIGHT_FORMAT')?.toUpperCase();
  const weights = file.numbers('EDGE_WEIGHT') ?? [];
  if (format !== 'FULL_MATRIX' && format !== 'LOWER_ROW')
    fail('EDGE_WEIGHT_FORMAT must be FULL_MATRIX or LOWER_ROW.');
  const needed = format === 'FULL_MATRIX' ? size * size : (size * (size - 1)) / 2;
  if (weights.length !== needed)
    fail(`EDGE_WEIGHT_SECTION has ${weights.length} numbers, and needs ${needed}.`);
  if (format === 'FULL_MATRIX') return (from, to) => weights[from * size + to];
  return (from, to) =>
    from === to ? 0 : weights[(Math.max(from, to) * (Math.max(from, to) - 1)) / 2 + Math.min(from, to)];
}

/** Lays the points out near the equator, where a degree is as long one way as the other. */
function onMap(
  points: number[][],
  seconds: number,
): { located: Pick<Place, 'lat' | 'lon'>[]; travel: Travel; metres: number } {
  const [left, bottom] = [0, 1].map((axis) =>
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
  );
  const span = points.reduce((most, [x, y]) => Math.max(most, x - left, y - bottom), 1e-9);
  const detourFactor = 10;
  const metres = (detourFactor * METRES_PER_DEGREE * MAP_DEGREES) / span;
  const located = points.map(([x, y]) => ({
    lat: (MAP_DEGREES * (y - bottom)) / span - MAP_DEGREES / 2,
    lon: 1 + (MAP_DEGREES * (x - left)) / span,
  }));
  return {
    located,
    metres,
    travel: { detourFactor, speedKmh: Math.min(1000, Math.max(1, (3.6 * metres) / seconds)) },
  };
}

function trucksOf(file: VrplibFile, count: number, metres: number, seconds: number): Omit<Truck, 'shift'>[] {
  const capacities = file.column('CAPACITY', count) ?? fail('CAPACITY is missing.');
  const depots = file.column('VEHICLES_DEPOT', count);
  const fixedCosts = file.column('VEHICLES_FIXED_COST', count);
  const rates = file.column('VEHICLES_UNIT_DISTANCE_COST', count);
  const durations = file.column('VEHICLES_MAX_DURATION', count) ?? file.column('DISTANCE', count);
  const reloads = file.rows('VEHICLES_RELOAD_DEPOT', count);
  const mostReloads = file.column('VEHICLES_MAX_RELOADS', count);
  return capacities.map((capacity, at) => {
    const depot = depots?.[at] ?? 1;
    if (reloads?.[at].some((other) => other !== depot))
      fail(`Vehicle ${at + 1} reloads at another depot, and a truck can reload only at its own.`);
    return {
      id: `T${at + 1}`,
      depot: String(depot - 1),
      capacity,
      fixedCost: fixedCosts?.[at],
      costPerKm: ((rates?.[at] ?? 1) * 1000) / metres,
      maxHours: durations && (durations[at] * seconds) / 3600,
      tripsPerDay: reloads?.[at].length ? Math.min(1000, 1 + (mostReloads?.[at] ?? Infinity)) : undefined,
    };
  });
}

/** Nodes that allow the same vehicles need the same skill. */
function accessOf(file: VrplibFile, size: number, vehicles: number) {
  const allowed = file.rows('VEHICLES_ALLOWED_CLIENTS', vehicles);
  if (!allowed) return undefined;
  const visitors = Array.from({ length: size }, () => new Set<number>());
  allowed.forEach((nodes, vehicle) => {
    for (const node of nodes) {
      if (!(node - 1 in visitors))
        fail(`Vehicle ${vehicle + 1} is allowed at node ${node}, and there is no such node.`);
      visitors[node - 1].add(vehicle);
    }
  });
  const patterns = visitors.map((each) => [...each].join());
  const skills = new Map([...new Set(patterns)].map((pattern, at) => [pattern, `access ${at + 1}`]));
  const ofNodes = patterns.map((pattern) => skills.get(pattern) ?? '');
  return {
    ofNodes,
    ofVehicles: allowed.map((nodes) => [...new Set(nodes.map((node) => ofNodes[node - 1]))]),
  };
}

export function readVrplib(text: string): Instance {
  const file = new VrplibFile(text);
  const type = file.text('TYPE')?.toUpperCase() ?? fail('TYPE is missing.');
  const convention =
    CONVENTIONS.get(type) ??
    fail(`TYPE must be one of ${[...CONVENTIONS.keys()].join(', ')}, but is "${type.slice(0, 40)}".`);
  const size = countOf(file, 'DIMENSION', ROUTING_LIMITS.orders) ?? fail('DIMENSION is missing.');
  const weightType = file.text('EDGE_WEIGHT_TYPE')?.toUpperCase();
  if (weightType !== 'EUC_2D' && weightType !== 'EXPLICIT')
    fail('EDGE_WEIGHT_TYPE must be EUC_2D or EXPLICIT.');
  const points =
    file.rows('NODE_COORD', size, 2) ??
    (weightType === 'EXPLICIT' ? [] : fail('NODE_COORD_SECTION is missing.'));
  const distance =
    weightType === 'EXPLICIT'
      ? explicitDistances(file, size)
      : (from: number, to: number) =>
          convention.round(
            Math.sqrt((points[from][0] - points[to][0]) ** 2 + (points[from][1] - points[to][1]) ** 2),
          );

  const depotNumbers = file.numbers('DEPOT')?.filter((number) => number !== -1) ?? [1];
  if (depotNumbers.some((number, at) => number !== at + 1)) fail('The depots must be the first nodes.');
  const depotCount = depotNumbers.length;
  const demands = file.column('DEMAND', size) ?? fail('DEMAND_SECTION is missing.');
  const windows = file.rows('TIME_WINDOW', size, 2);
  const services = file.column('SERVICE_TIME', size);
  const releases = file.column('RELEASE_TIME', size);
  const negative = demands.findIndex((demand) => demand < 0);
  if (negative >= 0) fail(`Node ${negative + 1} has a negative demand.`);
  const idle = demands.findIndex((demand, at) => at >= depotCount && demand === 0);
  if (idle >= 0) fail(`Node ${idle + 1} has a demand of 0, and Haulplan makes no stop for nothing.`);

  const map =
    weightType === 'EUC_2D' && size > MOST_TABLED_PLACES ? onMap(points, convention.seconds) : undefined;
  const metres = map?.metres ?? convention.metres;
  const seconds = map ? (3.6 * metres) / (map.travel.speedKmh ?? 1) : convention.seconds;
  const time = (units: number) => timeOf(Math.round(units * seconds));
  const windowOf = (at: number) => windows && { from: time(windows[at][0]), to: time(windows[at][1]) };
  const table = (unit: number) =>
    demands.map((_, from) => Float64Array.from(demands, (_, to) => Math.round(distance(from, to) * unit)));

  const fullLoads = demands.reduce((sum, demand) => sum + demand, 0) / (file.number('CAPACITY') ?? NaN);
  const enough = (windows ?? file.text('DISTANCE')) === undefined ? Math.ceil(2 * fullLoads) + 2 : size;
  const vehicles =
    countOf(file, 'VEHICLES', ROUTING_LIMITS.trucks) ??
    Math.min(size, ROUTING_LIMITS.trucks, enough > 0 ? enough : size);
  const access = accessOf(file, size, vehicles);
  const trucks = trucksOf(file, vehicles, metres, seconds).map((truck, at) => ({
    ...truck,
    shift:
      Number(truck.depot) in depotNumbers
        ? windowOf(Number(truck.depot))
        : fail(`The depot of vehicle ${at + 1} is no depot.`),
    skills: access?.ofVehicles[at],
  }));
  file.requireAllUsed();

  const places = demands.map((_, at) => ({ id: String(at), ...map?.located[at] }));
  const clients = [...places.keys()].slice(depotCount);
  const problem: RoutingProblem = {
    label: file.text('NAME')?.slice(0, 200),
    depots: places.slice(0, depotCount),
    customers: clients.map((at) => {
      const window = windowOf(at);
      const skill = access?.ofNodes[at];
      return {
        ...places[at],
        hours: window && [window],
        serviceMinutes: services && (services[at] * seconds) / 60,
        requires: skill === undefined ? skill : [skill],
      };
    }),
    trucks,
    orders: clients.map((at) => ({
      id: String(at),
      customer: String(at),
      quantity: demands[at],
      readyAt: releases && time(releases[at]),
    })),
    travel: map?.travel ?? { metres: table(metres), seconds: table(seconds) },
  };
  const rounding =
    weightType === 'EXPLICIT'
      ? 'as given'
      : map
        ? 'not rounded, because the instance is too large for a table'
        : convention.words;
  const warning = `Distances are ${rounding}. The cost is in the file's own unit, and one unit of time is ${Number(seconds.toFixed(3))} s.`;
  return { problem, warnings: [warning], distance: (from, to) => distance(Number(from), Number(to)) };
}
