export class Place {
  id!: string;
  name!: string | null;
  lat!: number | null;
  lon!: number | null;
}

export class Depot extends Place {
  /** Its standing daily supply. */
  supply!: number;
}

export class Customer extends Place {
  /** Its standing daily demand. */
  demand!: number;
  priority!: number;
}

export class Truck {
  id!: string;
  name!: string | null;
  depot!: string;
  capacity!: number;
  tripsPerDay!: number;
}
