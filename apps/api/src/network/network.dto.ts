import {
  amount,
  identifier,
  name,
  numberBetween,
  Optional,
  priority,
  Required,
  wholeNumber,
} from '../validation';

export class PlaceFields {
  @Optional(name, 'A name to show beside the id.')
  name?: string;

  @Optional(numberBetween(-90, 90), 'Latitude in degrees.', { alongWith: 'lon' })
  lat?: number;

  @Optional(numberBetween(-180, 180), 'Longitude in degrees.', { alongWith: 'lat' })
  lon?: number;
}

export class DepotFields extends PlaceFields {
  @Required(amount, 'What it can ship. For a stored depot, its standing daily supply.', { example: 30 })
  supply!: number;
}

export class CustomerFields extends PlaceFields {
  @Required(amount, 'What it needs. For a stored customer, its standing daily demand.', { example: 25 })
  demand!: number;

  @Optional(priority, 'When not all can be served, the highest goes first.', { default: 0 })
  priority?: number;
}

export class TruckFields {
  @Optional(name, 'A name to show beside the id.')
  name?: string;

  @Required(identifier, 'The depot where it is based.')
  depot!: string;

  @Required(numberBetween(0.000001, 1e12), 'What it carries on one trip, in the unit of supply and demand.', {
    example: 24,
  })
  capacity!: number;

  @Optional(wholeNumber(1, 1000), 'How many trips it can make in a day.', { default: 1 })
  tripsPerDay?: number;
}

export const OWN_ID = 'Your own id for it: any printable text.';

export class DepotItem extends DepotFields {
  @Required(identifier, OWN_ID, { example: 'Ghent' })
  id!: string;
}

export class CustomerItem extends CustomerFields {
  @Required(identifier, OWN_ID, { example: 'Bruges' })
  id!: string;
}

export class TruckItem extends TruckFields {
  @Required(identifier, OWN_ID)
  id!: string;
}
