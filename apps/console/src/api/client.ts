import { type Query, withQuery } from '../route';
import { currentKey, signOut } from '../session';
import type { FieldError, Page, ProblemDocument } from './types';

const LARGEST_PAGE = '10000';

export class ApiError extends Error {
  constructor(
    message: string,
    /** 0 if there was no answer. */
    readonly status = 0,
    readonly faults: FieldError[] = [],
  ) {
    super(message);
  }

  get isTemporary(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

interface Options extends Pick<RequestInit, 'method' | 'body' | 'signal'> {
  query?: Query;
  /** A key to try, in place of the session's. */
  key?: string;
}

async function refusalOf(response: Response): Promise<ApiError> {
  // A proxy's own error page is not a problem document.
  const problem = (await response.json().catch(() => ({}))) as Partial<ProblemDocument>;
  const detail = problem.detail ?? `The server answered with status ${response.status}.`;
  return new ApiError(detail, response.status, problem.errors);
}

export async function request(path: string, { query, key, ...init }: Options = {}): Promise<Response> {
  const bearer = key ?? currentKey() ?? '';
  const response = /^[!-~]+$/.test(bearer)
    ? await fetch(withQuery(`v1/${path}`, query), {
        ...init,
        headers: { authorization: `Bearer ${bearer}` },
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

/** A plain link cannot carry the key, so the file is fetched and then handed to the browser. */
export async function download(path: string, fallbackName: string): Promise<void> {
  const response = await request(path);
  const link = document.createElement('a');
  link.download =
    /filename="([^"]+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? fallbackName;
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
