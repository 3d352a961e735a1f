import type { Changes } from '@haulplan/planning';
import { Lane } from '../cost-matrices/cost-matrices.dto';
import { Crew, Pair, PlanSettings, Task } from '../submissions/submissions.dto';
import {
  amount,
  flag,
  identifier,
  listOf,
  numberBetween,
  objectOf,
  Optional,
  priority,
  Required,
  wholeNumber,
} from '../validation';

const KNOWN_ID = 'Its id in the plan that is revised.';

export class DepotChange {
  @Required(identifier, KNOWN_ID, { example: 'Ghent' })
  id!: string;

  @Optional(amount, 'Its new supply.', { example: 31 })
  supply?: number;
}

export class CustomerChange {
  @Required(identifier, KNOWN_ID)
  id!: string;

  @Optional(amount, 'Its new demand.')
  demand?: number;

  @Optional(priority, 'Its new priority.')
  priority?: number;
}

export class TruckChange {
  @Required(identifier, KNOWN_ID)
  id!: string;

  @Optional(flag, 'It broke down, and makes no trip but those that have departed.')
  outOfService?: boolean;

  @Optional(numberBetween(0.000001, 1e12), 'Its new capacity.')
  capacity?: number;

  @Optional(wholeNumber(1, 1000), 'Its new number of trips, departed ones included.')
  tripsPerDay?: number;
}

export class Lock {
  @Required(identifier, 'Where the shipment left from.')
  depot!: string;

  @Required(identifier, 'Where it is going.')
  customer!: string;

  @Optional(amount, 'How much of it has left. Left out, all of it.')
  quantity?: number;
}

export class DepartedTrip {
  @Required(identifier, 'The truck.')
  truck!: string;

  @Required(wholeNumber(1, 1000), 'The number of its trip.')
  trip!: number;
}

const changesTo = (type: new () => { id: string }) => listOf(objectOf(type), { unique: 'id' });

export class Replan extends PlanSettings implements Changes {
  @Optional(changesTo(DepotChange), 'Depots whose supply changes.')
  depots?: DepotChange[];

  @Optional(changesTo(CustomerChange), 'Customers whose demand or priority changes.')
  customers?: CustomerChange[];

  @Optional(listOf(objectOf(Lane)), 'Lanes that change. A field that is left out stays as it is.')
  lanes?: Lane[];

  @Optional(changesTo(TruckChange), 'Trucks that change.')
  trucks?: TruckChange[];

  @Optional(
    listOf(objectOf(Lock)),
    'Shipments that have left. The new plan sends at least as much on their lanes.',
  )
  locks?: Lock[];

  @Optional(
    listOf(objectOf(DepartedTrip)),
    'Trips that have left. They stay as they are, and their shipments are locked.',
  )
  departed?: DepartedTrip[];

  @Optional(changesTo(Crew), 'Crews that change. A field that is left out stays as it is.')
  crews?: Crew[];

  @Optional(changesTo(Task), 'Tasks that change. A field that is left out stays as it is.')
  tasks?: Task[];

  @Optional(listOf(objectOf(Pair)), 'Pairs that change. Pin one to keep a crew on its task.')
  pairs?: Pair[];

  @Optional(amount, 'Counted per unit on lanes that the parent did not use, but left out of `totalCost`.', {
    default: 0,
  })
  switchPenalty?: number;

  @Optional(flag, "Make the new plan its date's current plan.", { default: false })
  current?: boolean;
}
