export const SHORTFALL_REASONS = [
  'no-lane',
  'no-skill',
  'not-available',
  'overlap',
  'lane-maximum',
  'fleet',
  'priority',
  'total-supply',
  'bottleneck',
  'no-truck',
  'stock',
  'window',
] as const;

export const MOST_LISTED = 20;

/** The ids and amounts behind a reason. Long lists of ids are cut, and their counts are not. */
export interface Evidence {
  customers?: string[];
  customerCount?: number;
  depots?: string[];
  depotCount?: number;
  /** What those customers need. */
  needed?: number;
  /** The most that they can get. */
  available?: number;
  /** What the depots hold, where their trucks carry less. */
  stock?: number;
  /** What goes to customers of a higher priority. */
  higherPriority?: number;
  skills?: string[];
}

export interface Reason extends Evidence {
  reason: (typeof SHORTFALL_REASONS)[number];
  message: string;
}

export interface ShortfallRow extends Reason {
  /** In a routing plan. */
  order?: string;
  customer: string;
  demand: number;
  unmet: number;
  /** For a customer with several priorities. The reason is that of the highest which is short. */
  byPriority?: { priority: number; demand: number; unmet: number }[];
}
