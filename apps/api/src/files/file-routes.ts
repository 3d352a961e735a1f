import {
  AssignmentProblem,
  CostMatrixFields,
  PlanSettings,
  TimeZoneQuery,
  TransportationProblem,
  WaitQuery,
} from '@haulplan/contracts';
import { assignmentInput, buildCostMatrix, checkInput, transportationInput } from '@haulplan/planning';
import { readCostMatrix, readList, readProblem, type StoredList } from '@haulplan/tables';
import type { FileRoute } from './file-route';
import { storedSpelling } from './stored-names';

export const TRANSPORTATION_FILES: FileRoute<TransportationProblem> = {
  dto: TransportationProblem,
  read: (files, options) => readProblem(files, { ...options, kind: 'transportation' }),
  check: (problem) => checkInput(transportationInput(problem)),
  settings: PlanSettings,
  query: WaitQuery,
};

export const ASSIGNMENT_FILES: FileRoute<AssignmentProblem> = {
  dto: AssignmentProblem,
  read: (files, options) => readProblem(files, { ...options, kind: 'assignment' }),
  check: (problem) => checkInput(assignmentInput(problem)),
  settings: PlanSettings,
  options: TimeZoneQuery,
  query: WaitQuery,
};

export const COST_MATRIX_FILES: FileRoute<CostMatrixFields> = {
  dto: CostMatrixFields,
  async read(files, options, store) {
    const loaded = await readCostMatrix(files, options);
    const { body, reading } = loaded;
    for (const noun of ['depot', 'customer'] as const) {
      const ids = body[`${noun}s`] as string[];
      const respell = await storedSpelling(store, noun, ids, reading);
      body[`${noun}s`] = ids.map(respell);
      for (const lane of body.lanes ?? []) lane[noun] = respell(lane[noun] as string);
    }
    return loaded;
  },
  check: buildCostMatrix,
  query: WaitQuery,
};

/** The stored places that each list's rows refer to. */
const REFERS_TO: Partial<Record<StoredList, 'depot' | 'customer'>> = {
  trucks: 'depot',
  orders: 'customer',
  stock: 'depot',
};

export function listReader(kind: StoredList): FileRoute['read'] {
  return async (files, options, store) => {
    const loaded = await readList(kind, files, options);
    const { items } = loaded.body;
    const noun = REFERS_TO[kind];
    if (noun) {
      const written = items.map((item) => item[noun] as string);
      const respell = await storedSpelling(store, noun, written, loaded.reading);
      for (const item of items) item[noun] = respell(item[noun] as string);
    }
    return loaded;
  };
}
