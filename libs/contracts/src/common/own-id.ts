import { InputError } from '@haulplan/planning';
import { isObject } from '../rules/class-validator';

/** The body of a PUT without its `id` and read-only fields, which it may repeat so that what was read can be written back. */
export function withoutOwnId(body: unknown, pathId: string, readOnly: string[] = []): unknown {
  if (!isObject<{ id?: unknown }>(body)) return body;
  const { id = pathId, ...fields } = body;
  if (id !== pathId) throw InputError.at(['id'], `Must be the id in the path, "${pathId}", or be left out.`);
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !readOnly.includes(name)));
}
