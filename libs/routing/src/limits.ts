/** Past any of these, a problem is refused. */
export const ROUTING_LIMITS = {
  depots: 1000,
  customers: 100_000,
  trucks: 10_000,
  orders: 50_000,
  /** In one list of hours or windows. */
  windows: 50,
  breaks: 20,
  /** Of one order. */
  lines: 10_000,
  /** In one list of skills. */
  skills: 5000,
  /** Different measures that trucks limit. */
  measures: 20,
  /** The latest time, and the longest duration. */
  hours: 2400,
  /** Depots and customers in tables of travel. */
  tablePlaces: 4000,
  /** Metres or seconds. */
  leg: 100_000_000,
  /** A quantity, a measure, a capacity or a rate. */
  amount: 1e12,
  /** The trips that oversize orders need. */
  trips: 100_000,
  searchSeconds: 3600,
  iterations: 1e10,
} as const;
