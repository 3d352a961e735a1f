import { DrivingBreak, Overtime, TimedBreak, TimeWindow } from '../problems/routing.dto';
import { AMOUNTS } from '../rules/routing-rules';
import { Schema } from '../rules/rule';
import { WeeklyWindow } from './stored.dto';

export class Place {
  id!: string;
  name!: string | null;
  lat!: number | null;
  lon!: number | null;
}

export class Depot extends Place {
  /** Its standing daily supply. Null if it was stored without one. */
  supply!: number | null;
  @Schema(AMOUNTS) stock?: Record<string, number>;
  hours?: WeeklyWindow[];
  loadMinutes?: number;
}

export class Customer extends Place {
  /** Its standing daily demand. */
  demand!: number;
  priority!: number;
  hours?: WeeklyWindow[];
  serviceMinutes?: number;
  requires?: string[];
  address?: string;
  phone?: string;
  notes?: string;
}

export class Truck {
  id!: string;
  name!: string | null;
  depot!: string;
  capacity!: number;
  tripsPerDay!: number;
  @Schema(AMOUNTS) limits?: Record<string, number>;
  returns?: boolean;
  shift?: TimeWindow;
  shifts?: WeeklyWindow[];
  maxHours?: number;
  maxKm?: number;
  maxStops?: number;
  skills?: string[];
  breaks?: TimedBreak[];
  drivingBreak?: DrivingBreak;
  fixedCost?: number;
  costPerKm?: number;
  costPerHour?: number;
  overtime?: Overtime;
}
