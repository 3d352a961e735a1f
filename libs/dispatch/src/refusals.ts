// Besides InputError, these are the ways in which a use case says no. The API gives each its status.
export class NotFoundError extends Error {}
export class ConflictError extends Error {}
export class QueueFullError extends Error {}

export function found<T>(thing: T | null | false, noun: string, id: string): T {
  if (thing === null || thing === false) throw new NotFoundError(`There is no ${noun} "${id}".`);
  return thing;
}
