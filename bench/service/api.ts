import type { Plan } from '@haulplan/contracts';

export const KEY = 'benchmark';
export const PROBLEMS = '/v1/transportation-problems';

export class Api {
  constructor(private readonly url: string) {}

  /** A string is sent as it is, so that writing the JSON can stay outside a timing. */
  async call<Answer = unknown>(method: string, path: string, body?: object | string): Promise<Answer> {
    const response = await fetch(this.url + path, {
      method,
      headers: {
        authorization: `Bearer ${KEY}`,
        ...(body !== undefined && { 'content-type': 'application/json' }),
      },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    });
    if (!response.ok)
      throw new Error(`${method} ${path} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Answer;
  }

  /** Sends a CSV file if there is one, and reads the answer without parsing it. */
  async transfer(method: string, path: string, csv?: Buffer<ArrayBuffer>): Promise<void> {
    const headers = { authorization: `Bearer ${KEY}`, ...(csv && { 'content-type': 'text/csv' }) };
    const response = await fetch(this.url + path, { method, headers, body: csv });
    if (!response.ok)
      throw new Error(`${method} ${path} answered ${response.status}: ${await response.text()}`);
    await response.body?.pipeTo(new WritableStream());
  }

  async plan(path: string, body: object | string): Promise<Plan> {
    return this.succeeded(await this.call<Plan>('POST', `${path}?wait=60`, body));
  }

  async awaitPlan({ id }: Plan): Promise<Plan> {
    return this.succeeded(await this.call<Plan>('GET', `/v1/plans/${id}?wait=60`));
  }

  private succeeded(plan: Plan): Plan {
    if (plan.status !== 'succeeded')
      throw new Error(`The plan is ${plan.status}. ${plan.error?.message ?? ''}`);
    return plan;
  }
}
