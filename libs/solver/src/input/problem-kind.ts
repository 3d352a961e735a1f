/** An assignment problem is a transportation problem under other names, with one unit to a lane. */
export interface ProblemKind {
  readonly laneMax: number;
  readonly wholeAmounts: boolean;
  /** Field names, for paths. */
  readonly fields: Record<'supply' | 'demand' | 'lanes' | 'depot' | 'customer' | 'min', string>;
  /** Nouns, for messages. */
  readonly depot: string;
  readonly customer: string;
  readonly lane: string;
  readonly closedMinimum: string;
  readonly minimumsOverSupply: string;
  readonly minimumsOverDemand: string;
}

export const TRANSPORTATION: ProblemKind = {
  laneMax: Infinity,
  wholeAmounts: false,
  fields: {
    supply: 'supply',
    demand: 'demand',
    lanes: 'lanes',
    depot: 'depot',
    customer: 'customer',
    min: 'min',
  },
  depot: 'depot',
  customer: 'customer',
  lane: 'lane',
  closedMinimum: 'A closed lane cannot have a minimum. Give the lane a cost, or remove the minimum.',
  minimumsOverSupply:
    "The minimums on this depot's lanes add up to more than its supply. Lower them, or raise the supply.",
  minimumsOverDemand:
    "The minimums on this customer's lanes add up to more than its demand. Lower them, or raise the demand.",
};

export const ASSIGNMENT: ProblemKind = {
  laneMax: 1,
  wholeAmounts: true,
  fields: {
    supply: 'capacity',
    demand: 'needed',
    lanes: 'pairs',
    depot: 'row',
    customer: 'column',
    min: 'pinned',
  },
  depot: 'crew',
  customer: 'task',
  lane: 'pair',
  closedMinimum: 'A closed pair cannot be pinned. Open the pair, or remove the pin.',
  minimumsOverSupply:
    'This crew is pinned to more tasks than it can take. Remove a pin, or raise its capacity.',
  minimumsOverDemand:
    'This task has more crews pinned to it than it needs. Remove a pin, or ask for more crews.',
};
