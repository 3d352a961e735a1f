import type { FileSettings } from '@haulplan/tables';

export const EXIT = { planned: 0, failed: 1, badInput: 2, short: 3 };

export interface SolveFlags extends Omit<FileSettings, 'columns'> {
  column?: string[];
  saveMapping?: string;
  json?: boolean;
  output?: string;
  steps?: boolean;
  dryRun?: boolean;
  failIfShort?: boolean;
  objective?: string;
  method?: string;
  label?: string;
  costPerKm?: string;
  detourFactor?: string;
  maxDistanceKm?: string;
  speedKmh?: string;
  searchSeconds?: string;
  iterations?: string;
  seed?: string;
  threads?: string;
}
