import { setTimeout as sleep } from 'node:timers/promises';
import { Plan, type PlanKind } from '@haulplan/contracts';
import { type PlanOrder, planOrders } from '@haulplan/planning';
import { allItems, isFinished, Store, type StoredInput, type StoredPlan } from '@haulplan/store';
import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { ConflictError, found, NotFoundError } from '../refusals';
import { Recent } from './recent';

/** In case word of a finished plan is missed. */
const LOOK_AGAIN_MS = 500;

/** A search takes a moment to hear of it, and a large plan some more to be stored. */
const FINISH_SECONDS = 30;

/** The kinds of plan that have shipments and trips. */
export const DISPATCH_KINDS = ['transportation', 'routing'] as const;

const ROWS_OF = {
  transportation: '/shipments, /depots and /customers',
  routing: '/trips, /shipments, /depots and /customers',
  assignment: '/assignments, /crews and /tasks',
};

export const canBeCurrent = ({ kind, date }: Plan): boolean => kind !== 'assignment' && date !== null;

export const NEVER_CURRENT = "Only a dispatch plan that has a date can be a date's current plan.";

@Injectable()
export class Plans implements BeforeApplicationShutdown {
  private closing = false;
  private readonly recentOrders = new Recent<PlanOrder[]>();

  constructor(private readonly store: Store) {}

  /** Waiting requests answer with what they have, rather than hold up the shutdown. */
  beforeApplicationShutdown(): void {
    this.closing = true;
  }

  async get(id: string): Promise<StoredPlan> {
    return found(isUUID(id, 'loose') && (await this.store.plans.find(id)), 'plan', id);
  }

  async waitFor(id: string, seconds: number): Promise<Plan> {
    const deadline = Date.now() + seconds * 1000;
    for (;;) {
      const finished = new AbortController();
      const stopListening = this.store.events.onFinished(id.toLowerCase(), () => finished.abort());
      try {
        const { plan } = await this.get(id);
        const left = deadline - Date.now();
        if (isFinished(plan) || left <= 0 || this.closing) return plan;
        await sleep(Math.min(left, LOOK_AGAIN_MS), undefined, { signal: finished.signal }).catch(
          () => undefined,
        );
      } finally {
        stopListening();
      }
    }
  }

  async cancel(id: string): Promise<Plan> {
    await this.store.plans.cancel((await this.get(id)).plan.id);
    const { plan } = await this.get(id);
    if (plan.status !== 'cancelled')
      throw new ConflictError(`This plan cannot be cancelled: it has ${plan.status}.`);
    return plan;
  }

  /** Ends a search with its best plan. One that is queued ends as soon as it has a first plan. */
  async finish(id: string): Promise<Plan> {
    const { serial, plan } = await this.get(id);
    if (plan.kind === 'transportation')
      throw new ConflictError(
        'Only a routing plan or a roster has a best plan so far. This one can be cancelled.',
      );
    if (isFinished(plan) && plan.status !== 'succeeded')
      throw new ConflictError(`This plan cannot be finished: its status is ${plan.status}.`);
    await this.store.plans.requestFinish(serial);
    return this.waitFor(id, plan.status === 'running' ? FINISH_SECONDS : 0);
  }

  async adopt(id: string, terms: { by?: string; replaces?: string }): Promise<Plan> {
    const { serial, plan } = await this.solved(id);
    if (!canBeCurrent(plan)) throw new ConflictError(NEVER_CURRENT);
    const warnings = await this.store.currentPlans.adopt(serial, terms);
    return { ...(await this.get(id)).plan, warnings: [...new Set([...plan.warnings, ...warnings])] };
  }

  async withdraw(id: string): Promise<Plan> {
    const { serial, plan } = await this.solved(id);
    await this.store.currentPlans.withdraw(serial);
    return plan;
  }

  /** A plan that has rows. An empty list for any other would read as "nothing to ship". */
  async solved(id: string, ...kinds: PlanKind[]): Promise<StoredPlan> {
    const stored = await this.get(id);
    const { plan } = stored;
    if (kinds.length > 0 && !kinds.includes(plan.kind))
      throw new NotFoundError(`This plan's kind is ${plan.kind}: it has ${ROWS_OF[plan.kind]}.`);
    if (plan.status === 'succeeded') return stored;
    const why = isFinished(plan)
      ? (plan.error?.message ?? '')
      : `Wait for it with GET /v1/plans/${id}?wait=60.`;
    throw new ConflictError(`This plan has no result: its status is ${plan.status}. ${why}`.trim());
  }

  async inputOf({ serial, plan }: StoredPlan): Promise<StoredInput> {
    const input = await this.store.plans.inputOf(serial);
    if (!input)
      throw new ConflictError(`This plan failed before it had an input. ${plan.error?.message ?? ''}`);
    return input;
  }

  ordersOf({ serial, plan }: StoredPlan): Promise<PlanOrder[]> {
    return this.recentOrders.of(plan.id, async () => {
      const problem = await this.store.plans.problemOf(serial);
      return problem?.kind === 'routing'
        ? planOrders(problem, await allItems((page) => this.store.rows.trips(serial, page)))
        : [];
    });
  }

  /** What a routing plan's run sheets show beside its trips. */
  async sheetDetails(stored: StoredPlan) {
    if (stored.plan.kind !== 'routing') return {};
    return { orders: await this.ordersOf(stored), crews: await this.store.crews.crewsOf(stored.plan) };
  }

  /** All the rows of a solved plan, for a workbook. */
  async report(id: string) {
    const { serial, plan } = await this.solved(id);
    const { rows } = this.store;
    return {
      ...plan,
      ...(await this.sheetDetails({ serial, plan })),
      result: found(plan.result, 'result of plan', id),
      shipments: await allItems((page) => rows.shipments(serial, page)),
      depots: await allItems((page) => rows.depots(serial, page)),
      customers: await allItems((page) => rows.customers(serial, page)),
      shortfalls: await allItems((page) => rows.shortfalls(serial, page)),
      trips: await allItems((page) => rows.trips(serial, page)),
    };
  }
}
