import { ApiError, post } from '../api/client';
import type { Plan, Reading } from '../api/types';
import type { Query } from '../route';

/** How each plan's files were read. The API tells it once, in its answer to the upload. */
export const readings = new Map<string, Reading>();

async function contentOf(file: File): Promise<Blob> {
  try {
    return new Blob([await file.arrayBuffer()]);
  } catch {
    throw new ApiError(`${file.name} has changed, or is not a file. Choose it again.`, 400);
  }
}

export async function upload(
  files: File[],
  { kind, ...settings }: Query,
  signal: AbortSignal,
): Promise<Plan> {
  const body = new FormData();
  for (const file of files) body.append('file', await contentOf(file), file.name);
  const query = {
    ...settings,
    label: files
      .map(({ name }) => name)
      .join(', ')
      .slice(0, 100),
    timeZone: kind === 'assignment' ? Intl.DateTimeFormat().resolvedOptions().timeZone : undefined,
  };
  const path = kind === 'assignment' ? 'assignment-problems' : 'transportation-problems';
  const { reading, ...plan } = await post<Plan & { reading: Reading }>(path, { body, query, signal });
  readings.set(plan.id, reading);
  return plan;
}
