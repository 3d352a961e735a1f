// What a driver needs to know of a stop beyond its times, for the sheets and the CSV alike.
import { groupBy, type PlanOrder, sumOf, type TripRow } from '@haulplan/planning';
import { roundDecimal } from '@haulplan/solver';

export interface SheetDetails {
  orders?: PlanOrder[];
  /** By truck. */
  crews?: Map<string, { id: string; name: string | null }[]>;
}

/** One product of one order, as far as this trip carries it. */
export interface Goods {
  order: string;
  customer: string;
  isPickup: boolean;
  product: string | undefined;
  quantity: number;
  measures: Record<string, number>;
}

type Stop = TripRow['stops'][0];

const joined = (texts: (string | undefined)[], mark: string) =>
  [...new Set(texts.filter(Boolean))].join(mark).replace(/\s+/g, ' ') || undefined;

export class StopDetails {
  private readonly orders: Map<string, PlanOrder>;

  constructor(private readonly details: SheetDetails) {
    this.orders = new Map(details.orders?.map((order) => [order.id, order]));
  }

  crewOf(truck: string): string | undefined {
    return this.details.crews
      ?.get(truck)
      ?.map(({ id, name }) => name ?? id)
      .join(', ');
  }

  goodsOf({ id, quantity }: { id: string; quantity: number }, customer: string): Goods[] {
    const order = this.orders.get(id);
    const share = (amount: number) => roundDecimal((amount * quantity) / (order?.quantity ?? quantity));
    const lines = order?.lines ?? [order ?? { quantity, product: undefined, measures: undefined }];
    return lines.map(({ product, quantity: ofLine, measures = {} }) => ({
      order: id,
      customer,
      isPickup: order?.type === 'pickup',
      product,
      quantity: share(ofLine),
      measures: Object.fromEntries(Object.entries(measures).map(([name, amount]) => [name, share(amount)])),
    }));
  }

  goodsAt({ orders = [], customer }: Stop): Goods[] {
    return orders.flatMap((part) => this.goodsOf(part, customer));
  }

  of(stop: Stop): Record<'name' | 'address' | 'phone' | 'products' | 'notes', string | undefined> {
    const orders = (stop.orders ?? []).flatMap(({ id }) => this.orders.get(id) ?? []);
    const { customerName: name, address, phone, customerNotes } = orders.at(0) ?? {};
    const kinds = groupBy(
      this.goodsAt(stop).filter(({ product, isPickup }) => product !== undefined || isPickup),
      ({ isPickup, product }) => `${String(isPickup)} ${product ?? ''}`,
    );
    const products = Array.from(kinds.values(), (goods) => {
      const [{ isPickup, product }] = goods;
      return [isPickup && 'collect', sumOf(goods.map(({ quantity }) => quantity)), product]
        .filter(Boolean)
        .join(' ');
    });
    return {
      name,
      address,
      phone,
      products: products.join(', ') || undefined,
      notes: joined([customerNotes, ...orders.map(({ notes }) => notes)], ' / '),
    };
  }
}
