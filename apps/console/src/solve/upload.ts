import { formOf, post } from '../api/client';
import type { Plan } from '../api/types';
import type { Query } from '../route';
import { localZone } from '../ui/clock';

export async function upload(
  files: File[],
  { kind, ...settings }: Query,
  signal: AbortSignal,
): Promise<Plan> {
  const body = await formOf(files);
  const query = {
    ...settings,
    label: files
      .map(({ name }) => name)
      .join(', ')
      .slice(0, 100),
    timeZone: kind === 'assignment' ? localZone() : undefined,
  };
  const path = kind === 'assignment' ? 'assignment-problems' : 'transportation-problems';
  return post<Plan>(path, { body, query, signal });
}
