import {
  AssignmentProblem,
  CostMatrixFields,
  DateQuery,
  PlanSettings,
  RosterSettings,
  RoutingFileSettings,
  RoutingProblem,
  Staffing,
  TimeZoneQuery,
  TransportationProblem,
  WaitQuery,
} from '@haulplan/contracts';
import {
  assignmentInput,
  buildCostMatrix,
  checkInput,
  routingInput,
  transportationInput,
} from '@haulplan/planning';
import { Store } from '@haulplan/store';
import {
  readCostMatrix,
  readCrewList,
  readList,
  readProblem,
  type StoredList,
  type StoredOptions,
} from '@haulplan/tables';
import type { FileRoute } from './file-route';

export const TRANSPORTATION_FILES: FileRoute<TransportationProblem> = {
  dto: TransportationProblem,
  read: (files, options) => readProblem(files, { ...options, kind: 'transportation' }),
  check: (problem) => checkInput(transportationInput(problem)),
  settings: PlanSettings,
  options: DateQuery,
  query: WaitQuery,
};

export const ASSIGNMENT_FILES: FileRoute<AssignmentProblem> = {
  dto: AssignmentProblem,
  read: (files, options) => readProblem(files, { ...options, kind: 'assignment' }),
  check: (problem) => checkInput(assignmentInput(problem)),
  settings: RosterSettings,
  options: TimeZoneQuery,
  query: WaitQuery,
};

export const CREW_FILES: FileRoute<Staffing> = {
  dto: Staffing,
  read: readCrewList,
  settings: TimeZoneQuery,
  options: TimeZoneQuery,
  query: WaitQuery,
};

export const ROUTING_FILES: FileRoute<RoutingProblem> = {
  dto: RoutingProblem,
  read: (files, options) => readProblem(files, { ...options, kind: 'routing' }),
  check: ({ label, timeLimitSeconds, ...problem }) => routingInput(problem),
  settings: RoutingFileSettings,
  placeSettings: ({ travel: from, speedKmh, detourFactor, ...settings }: RoutingFileSettings) => ({
    ...settings,
    travel: { from, speedKmh, detourFactor },
  }),
  options: DateQuery,
  query: WaitQuery,
};

type Noun = 'depot' | 'customer' | 'truck';

async function storedNames(store: Store, nouns: Noun[]): Promise<StoredOptions<unknown>['stored']> {
  const lists = await Promise.all(nouns.map((noun) => store[`${noun}s`].names()));
  return Object.fromEntries(nouns.map((noun, at) => [noun, lists[at]]));
}

export const COST_MATRIX_FILES: FileRoute<CostMatrixFields> = {
  dto: CostMatrixFields,
  read: async (files, options, store) =>
    readCostMatrix(files, { ...options, stored: await storedNames(store, ['depot', 'customer']) }),
  check: buildCostMatrix,
  query: WaitQuery,
};

/** The stored things that each list's rows may name. */
const MENTIONS: Record<StoredList, Noun[]> = {
  depots: ['depot'],
  customers: ['customer'],
  trucks: ['depot', 'truck'],
  orders: ['customer', 'depot', 'truck'],
  stock: ['depot'],
};

export function listReader(kind: StoredList): FileRoute['read'] {
  return async (files, options, store) =>
    readList(kind, files, { ...options, stored: await storedNames(store, MENTIONS[kind]) });
}
