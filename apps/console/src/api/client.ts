import { type Parameters, withQuery } from '../route';
import { currentKey, signOut } from '../session';
import type { FieldError, Page, ProblemDocument, Reading } from './types';

const LARGEST_PAGE = '10000';

export class ApiError extends Error {
  constructor(
    message: string,
    /** 0 if there was no answer. */
    readonly status = 0,
    readonly faults: FieldError[] = [],
    /** How far the files of a refused upload were understood. */
    readonly reading?: Reading,
  ) {
    super(message);
  }

  get isTemporary(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

interface Options extends Pick<RequestInit, 'method' | 'body' | 'signal'> {
  query?: Parameters;
  json?: object;
  /** A key to try, in place of the session's. */
  key?: string;
}

async function refusalOf(response: Response): Promise<ApiError> {
  // A proxy's own error page is not a problem document.
  const problem = (await response.json().catch(() => ({}))) as Partial<ProblemDocument>;
  const detail = problem.detail ?? `The server answered with status ${response.status}.`;
  return new ApiError(detail, response.status, problem.errors, problem.reading);
}

export async function request(path: string, { query, key, json, ...init }: Options = {}): Promise<Response> {
  const bearer = key ?? currentKey() ?? '';
  const response = /^[!-~]+$/.test(bearer)
    ? await fetch(withQuery(`v1/${path}`, query), {
        ...init,
        ...(json && { body: JSON.stringify(json) }),
        headers: { authorization: `Bearer ${bearer}`, ...(json && { 'content-type': 'application/json' }) },
      }).catch(() => {
        throw new ApiError('Haulplan cannot be reached. Check that it is running, and your connection.');
      })
    : Response.json({ detail: 'An API key has no spaces or accents.' }, { status: 401 });
  if (response.ok) return response;

  const refusal = await refusalOf(response);
  if (refusal.status === 401 && bearer === currentKey()) signOut(refusal.message);
  throw refusal;
}

export async function get<Answer>(path: string, options?: Options): Promise<Answer> {
  return (await (await request(path, options)).json()) as Answer;
}

export const post = <Answer>(path: string, options?: Options): Promise<Answer> =>
  get(path, { ...options, method: 'POST' });

export const put = <Answer>(path: string, options: Options): Promise<Answer> =>
  get(path, { ...options, method: 'PUT' });

export const remove = (path: string): Promise<Response> => request(path, { method: 'DELETE' });

export const itemPath = (list: string, id: string): string => `${list}/${encodeURIComponent(id)}`;

export async function formOf(files: File[]): Promise<FormData> {
  const form = new FormData();
  for (const file of files) {
    // Sending a file that has changed on disk would look like a fault of the network.
    const content = await file.arrayBuffer().catch(() => {
      throw new ApiError(`${file.name} has changed, or is not a file. Choose it again.`, 400);
    });
    form.append('file', new Blob([content]), file.name);
  }
  return form;
}

/** Every page of a list as one, with the fields that come beside its items. */
export async function getWhole<Whole extends Page<unknown>>(path: string, options: Options): Promise<Whole> {
  const pageAt = (cursor?: string) =>
    get<Whole>(path, { ...options, query: { ...options.query, limit: LARGEST_PAGE, cursor } });
  const whole = await pageAt();
  while (whole.nextCursor !== null) {
    const { items, nextCursor } = await pageAt(whole.nextCursor);
    Object.assign(whole, { items: whole.items.concat(items), nextCursor });
  }
  return whole;
}

export async function list<Item>(path: string, options: Options): Promise<Item[]> {
  return (await getWhole<Page<Item>>(path, options)).items;
}

export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A plain link cannot carry the key, so the file is fetched and then handed to the browser. */
export async function download(path: string, fallbackName: string): Promise<void> {
  const response = await request(path);
  const name = /filename="([^"]+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  saveFile(await response.blob(), name ?? fallbackName);
}
