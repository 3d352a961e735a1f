import { STATUS_CODES } from 'node:http';
import { ProblemDocument } from '@haulplan/contracts';
import { ConflictError, NotFoundError, QueueFullError } from '@haulplan/dispatch';
import { InputError } from '@haulplan/planning';
import { isConflict, isUnavailable, LostChangesError } from '@haulplan/store';
import { TableError } from '@haulplan/tables';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply } from 'fastify';

export const PROBLEM_TYPE = 'application/problem+json';

const STATUSES = [
  [NotFoundError, 404],
  [ConflictError, 409],
  [LostChangesError, 409],
  [QueueFullError, 429],
] as const;

function explain(error: unknown): Pick<ProblemDocument, 'status' | 'detail' | 'errors' | 'reading'> {
  if (error instanceof TableError)
    return { status: 422, detail: error.message, errors: error.faults, reading: error.reading };
  if (error instanceof InputError) return { status: 422, detail: error.message, errors: error.faults };
  for (const [refusal, status] of STATUSES)
    if (error instanceof refusal) return { status, detail: error.message };
  if (error instanceof HttpException) return { status: error.getStatus(), detail: error.message };
  if (error instanceof Error && 'statusCode' in error && Number(error.statusCode) < 500) {
    return { status: Number(error.statusCode), detail: error.message };
  }
  if (isConflict(error))
    return { status: 409, detail: 'Another request changed the same data. Send this one again.' };
  if (isUnavailable(error))
    return { status: 503, detail: 'The database is too busy or cannot be reached. Try again shortly.' };
  return { status: 500, detail: 'Haulplan failed to handle this request. Its log has the cause.' };
}

export const problemOf = (status: number, detail: string): ProblemDocument => ({
  type: 'about:blank',
  title: STATUS_CODES[status] ?? 'Error',
  status,
  detail,
});

export function sendProblem(error: unknown, reply: FastifyReply): void {
  const { status, detail, ...rest } = explain(error);
  if (status >= 500) reply.log[status === 503 ? 'warn' : 'error']({ err: error }, 'request failed');
  if (status === 401) void reply.header('www-authenticate', 'Bearer');
  if (error instanceof QueueFullError) void reply.header('retry-after', '5');
  if (status === 503) void reply.header('retry-after', '1');
  const problem: ProblemDocument = { ...problemOf(status, detail), ...rest };
  void reply.code(status).type(PROBLEM_TYPE).send(JSON.stringify(problem));
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    sendProblem(error, host.switchToHttp().getResponse());
  }
}
