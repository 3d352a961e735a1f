import type { Changes } from '@haulplan/planning';
import { Lane } from '../cost-matrices/cost-matrices.dto';
import { Crew, Pair, period, PlanSettings, Task } from '../submissions/submissions.dto';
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
  type Rule,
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

  @Optional(flag, 'True: it broke down, and makes no more trips. False: a stored truck is back on the road.')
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

const orNull = (rule: Rule): Rule => ({
  schema: { ...rule.schema, nullable: true },
  keepsNull: true,
  check(value, at, faults) {
    if (value !== null) rule.check(value, at, faults);
  },
});

/** These redeclare the fields that null can clear. */
export class RevisedLane extends Lane {}
export class RevisedCrew extends Crew {}
export class RevisedTask extends Task {}
Optional(orNull(amount), 'The least that it must carry. Null lifts it.')(RevisedLane.prototype, 'min');
Optional(orNull(amount), 'The most that it may carry. Null lifts it.')(RevisedLane.prototype, 'max');
Optional(orNull(listOf(period)), 'When it can work. Null means always.')(
  RevisedCrew.prototype,
  'availability',
);
Optional(orNull(period), 'When it keeps its crews busy. Null lifts it.')(RevisedTask.prototype, 'window');

const changesTo = (type: new () => { id: string }) => listOf(objectOf(type), { unique: 'id' });

export class Replan extends PlanSettings implements Changes {
  @Optional(changesTo(DepotChange), 'Depots whose supply changes.')
  depots?: DepotChange[];

  @Optional(
    changesTo(CustomerChange),
    'Customers whose demand or priority changes. In a dispatch plan, any stored customer.',
  )
  customers?: CustomerChange[];

  @Optional(listOf(objectOf(RevisedLane)), 'Lanes that change. A field that is left out stays as it is.')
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

  @Optional(changesTo(RevisedCrew), 'Crews that change. A field that is left out stays as it is.')
  crews?: Crew[];

  @Optional(changesTo(RevisedTask), 'Tasks that change. A field that is left out stays as it is.')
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
