import { amount, date, identifier, name, Optional, priority, Required } from '../validation';

export class DatePath {
  @Required(date, 'The date that is planned.', { example: '2027-03-01' })
  date!: string;
}

export class Order {
  @Required(identifier, 'A stored customer. Its orders add up.')
  customer!: string;

  @Required(amount, 'How much it ordered.')
  quantity!: number;

  @Optional(priority, "In place of the customer's own. Of several orders, the highest counts for all.")
  priority?: number;
}

export class Stock {
  @Required(identifier, 'A stored depot.')
  depot!: string;

  @Required(amount, 'Its supply on this date, in place of its standing supply.')
  quantity!: number;
}

export class TruckOutage {
  @Required(identifier, 'A stored truck.')
  truck!: string;

  @Optional(name, 'A note for people.')
  reason?: string;
}
