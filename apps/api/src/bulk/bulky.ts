import type { Store } from '@haulplan/store';
import { isUUID } from 'class-validator';
import type { FastifyRequest } from 'fastify';
import { AddsRouteConfig } from '../access/needs';

type IsBulky = (request: FastifyRequest, store: Store) => Promise<boolean>;

declare module 'fastify' {
  interface FastifyContextConfig {
    hasBulkyAnswer?: IsBulky;
  }
}

// Each of these takes some tens of milliseconds.
const MOST_JSON_BYTES = 2 ** 19;
const MOST_FILE_BYTES = 2 ** 15;
const MOST_ROWS = 500;
const MOST_COSTS = 100_000;

const idIn = ({ params }: FastifyRequest) => (params as { id: string }).id;

export const hasLargePlan: IsBulky = async (request, store) =>
  isUUID(idIn(request), 'loose') && (await store.rows.areMoreThan(idIn(request), MOST_ROWS));

export const hasLargeMatrix: IsBulky = async (request, store) => {
  // PostgreSQL refuses a NUL, which the route itself explains.
  const matrix = idIn(request).includes('\0') ? null : await store.matrices.find(idIn(request));
  return matrix !== null && matrix.depotCount * matrix.customerCount > MOST_COSTS;
};

/** Says when a route's answer takes long enough to write that it belongs on the bulk thread. */
export const BulkyIf = (hasBulkyAnswer: IsBulky): MethodDecorator => AddsRouteConfig({ hasBulkyAnswer });

export function hasBulkyBody({ headers }: FastifyRequest): boolean {
  if (headers['transfer-encoding'] !== undefined) return true;
  const isJson = /^application\/json/i.test(headers['content-type'] ?? '');
  return Number(headers['content-length']) > (isJson ? MOST_JSON_BYTES : MOST_FILE_BYTES);
}
