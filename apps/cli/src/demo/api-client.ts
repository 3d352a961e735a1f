import { type Page, Plan } from '@haulplan/contracts';
import { allItems } from '@haulplan/store';

/** Calls the API over HTTP, as any user's program would. */
export class ApiClient {
  constructor(
    private readonly url: string,
    private readonly key: string,
  ) {}

  async send<Answer>(method: 'GET' | 'POST' | 'PUT', path: string, body?: object): Promise<Answer> {
    const isFile = body instanceof Uint8Array;
    const type = isFile ? 'text/csv' : 'application/json';
    const response = await fetch(`${this.url}/v1/${path}`, {
      method,
      headers: { authorization: `Bearer ${this.key}`, ...(body && { 'content-type': type }) },
      body: isFile ? new Uint8Array(body) : body && JSON.stringify(body),
    });
    if (!response.ok)
      throw new Error(`${method} /v1/${path} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Answer;
  }

  /** Submits, and waits for the plan to finish. */
  plan(path: string, body: object): Promise<Plan> {
    return this.send('POST', `${path}?wait=60`, body);
  }

  list<Item>(path: string): Promise<Item[]> {
    return allItems(({ limit, cursor }) =>
      this.send<Page<Item>>('GET', `${path}?limit=${limit}${cursor ? `&cursor=${cursor}` : ''}`),
    );
  }
}
