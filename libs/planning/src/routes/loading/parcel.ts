/** Kilometres east and north of the depot. */
export interface Point {
  x: number;
  y: number;
}

/** Goods for one customer that travel together. Quantities are in millionths, so that sums are exact. */
export interface Parcel {
  customer: string;
  quantity: bigint;
  priority: number;
  at: Point | null;
}

/** One trip of one truck, and what is on it so far. */
export interface Load {
  capacity: bigint;
  room: bigint;
  parcels: Parcel[];
}

export interface Packing {
  loads: Load[];
  /** Parcels that fit nowhere whole. */
  left: Parcel[];
}

export const DEPOT: Point = { x: 0, y: 0 };

export const emptyLoad = (capacity: bigint): Load => ({ capacity, room: capacity, parcels: [] });

export function put(load: Load, parcel: Parcel): void {
  load.parcels.push(parcel);
  load.room -= parcel.quantity;
}

export const totalOf = (parcels: readonly Parcel[]): bigint =>
  parcels.reduce((sum, { quantity }) => sum + quantity, 0n);

export const descending = (a: bigint, b: bigint): number => (a > b ? -1 : a < b ? 1 : 0);

export const largestFirst = (parcels: readonly Parcel[]): Parcel[] =>
  parcels.toSorted((a, b) => descending(a.quantity, b.quantity));

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** A customer without coordinates is taken to be at the depot: it adds no detour that we know of. */
export const pointOf = ({ at }: Parcel): Point => at ?? DEPOT;

/** One parcel for each customer. */
export function mergedByCustomer(parcels: Parcel[]): Parcel[] {
  const orders = new Map<string, Parcel>();
  for (const parcel of parcels) {
    orders.set(parcel.customer, {
      ...parcel,
      quantity: parcel.quantity + (orders.get(parcel.customer)?.quantity ?? 0n),
    });
  }
  return [...orders.values()];
}
