import type { Reason } from '@haulplan/planning';

export class ShortfallOfPriority {
  priority!: number;
  demand!: number;
  unmet!: number;
}

export class Shortfall {
  /** In a routing plan. */
  order?: string;
  /** In a transportation or routing plan. */
  customer?: string;
  /** In an assignment plan. */
  task?: string;
  demand!: number;
  unmet!: number;
  /** For a customer with several priorities, the highest first. */
  byPriority?: ShortfallOfPriority[];
  reason!: Reason['reason'];
  /** The reason as a sentence, with its ids and amounts. */
  message!: string;
  /** The first 20 of the customers who compete for the same supply. */
  customers?: string[];
  customerCount?: number;
  /** The first 20 of the depots involved. */
  depots?: string[];
  depotCount?: number;
  /** The first 20 of the tasks that compete for the same crews. */
  tasks?: string[];
  taskCount?: number;
  /** The first 20 of the crews involved. */
  crews?: string[];
  crewCount?: number;
  /** What those customers or tasks need. */
  needed?: number;
  /** The most that they can get. */
  available?: number;
  /** With `fleet`: what the depots hold. */
  stock?: number;
  /** With `priority`: what goes to those who come first. */
  higherPriority?: number;
  /** With `no-skill`: what the task requires. */
  skills?: string[];
}

export class Alternative {
  /** For a customer. */
  depot?: string;
  /** For a task. */
  crew?: string;
  /** What the plan sends this way. */
  quantity!: number;
  /** The cost of one unit. */
  unitCost!: number;
  /** `unitCost`, with any switch penalty, less both prices. Forcing a unit this way changes the total by at least this. */
  reducedCost!: number;
  /** The price of the depot or crew. */
  price!: number;
  /** The supply or capacity that it has left. */
  unused!: number;
  min!: number;
  max!: number | null;
  /** A task of this crew's that overlaps the one asked about, or leaves too little rest. */
  busyWith?: string;
}

export class AlternativesHeading {
  /** The price of the customer or task. */
  price!: number;
}
