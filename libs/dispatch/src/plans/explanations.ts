import { type Alternative, AlternativesHeading, type Page, Shortfall } from '@haulplan/contracts';
import { type Allocation, type AllocationInput, alternativesFor, inWordsOf, WORDS } from '@haulplan/planning';
import { allItems, pageOf, type PageRequest, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { found } from '../refusals';
import { Plans } from './plans';

@Injectable()
export class Explanations {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
  ) {}

  async shortfalls(id: string, request: PageRequest): Promise<Page<Shortfall>> {
    const { serial, plan } = await this.plans.solved(id);
    const page = await this.store.rows.shortfalls(serial, request);
    return { ...page, items: page.items.map((row) => inWordsOf(plan.kind, row)) };
  }

  async alternatives(
    id: string,
    kind: Allocation['kind'],
    name: string,
    request: PageRequest,
  ): Promise<Page<Alternative> & AlternativesHeading> {
    const { rows } = this.store;
    const words = WORDS[kind];
    const stored = await this.plans.solved(id, kind);
    const { items } = await rows.customers(stored.serial, { limit: 1 }, name);
    const customer = found(items.at(0) ?? null, `${words.customer} in this plan named`, name);
    const [input, depots, shipments] = await Promise.all([
      this.plans.inputOf(stored),
      allItems((page) => rows.depots(stored.serial, page)),
      allItems((page) =>
        rows.shipments(stored.serial, page, kind === 'assignment' ? {} : { customer: name }),
      ),
    ]);
    const alternatives = alternativesFor(input as AllocationInput, customer, depots, shipments);
    return {
      price: customer.price,
      ...pageOf(
        alternatives.map(({ depot, ...terms }) => ({ [words.depot]: depot, ...terms })),
        request,
      ),
    };
  }
}
