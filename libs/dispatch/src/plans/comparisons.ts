import type { Comparison, LaneChange, OrderMove, Page } from '@haulplan/contracts';
import { compareRoutes, compareShipments, difference, InputError, WORDS } from '@haulplan/planning';
import { allItems, pageOf, type PageRequest, Store, type StoredPlan } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { Plans } from './plans';
import { Recent } from './recent';

const MOST_ORDERS_NAMED = 1000;

interface Compared {
  heading: Comparison;
  lanes: LaneChange[];
  orders: OrderMove[];
}

@Injectable()
export class Comparisons {
  private readonly recent = new Recent<Compared>();

  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
  ) {}

  async lanes(id: string, baseId: string, request: PageRequest): Promise<Page<LaneChange> & Comparison> {
    const { heading, lanes } = await this.between(
      await this.plans.solved(baseId),
      await this.plans.solved(id),
    );
    return { ...heading, ...pageOf(lanes, request) };
  }

  async orders(id: string, baseId: string, request: PageRequest): Promise<Page<OrderMove>> {
    const { orders } = await this.between(
      await this.plans.solved(baseId, 'routing'),
      await this.plans.solved(id, 'routing'),
    );
    return pageOf(orders, request);
  }

  private between(base: StoredPlan, other: StoredPlan): Promise<Compared> {
    if ((base.plan.kind === 'assignment') !== (other.plan.kind === 'assignment'))
      throw InputError.at(['baseId'], 'Shipments cannot be compared with assignments.');
    return this.recent.of(`${base.plan.id} ${other.plan.id}`, () => this.compare(base, other));
  }

  private async compare(base: StoredPlan, other: StoredPlan): Promise<Compared> {
    const { rows } = this.store;
    const shipmentsOf = ({ serial }: StoredPlan) => allItems((page) => rows.shipments(serial, page));
    const tripsOf = ({ serial }: StoredPlan) => allItems((page) => rows.trips(serial, page));
    const { lanes: changes, ...heading } = compareShipments(
      await shipmentsOf(base),
      await shipmentsOf(other),
    );
    const words = WORDS[base.plan.kind];
    const lanes = changes.map(({ depot, customer, ...change }) => ({
      [words.depot]: depot,
      [words.customer]: customer,
      ...change,
    }));
    if (base.plan.kind !== 'routing' || other.plan.kind !== 'routing') return { heading, lanes, orders: [] };

    const orders = compareRoutes(await tripsOf(base), await tripsOf(other));
    const more = (figure: 'km' | 'hours') =>
      difference(other.plan.result?.[figure] ?? 0, base.plan.result?.[figure] ?? 0);
    const routed = {
      kmDifference: more('km'),
      hoursDifference: more('hours'),
      orders: orders.slice(0, MOST_ORDERS_NAMED),
      orderCount: orders.length,
    };
    return { heading: { ...heading, ...routed }, lanes, orders };
  }
}
