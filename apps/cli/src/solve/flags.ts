import {
  CostRecipe,
  DateQuery,
  RosterSettings,
  RoutingSettings,
  TimeZoneQuery,
  TravelSource,
  validatedTexts,
} from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';
import type { ReadOptions } from '@haulplan/tables';
import { readMapping } from './mapping-file';
import type { SolveFlags } from './options';

const MOST_THREADS = 64;

const flagOf = (field: string) =>
  `--${field.replace(/^columns$/, 'column').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const badFlag = (field: string, detail: string) => InputError.at([], `${flagOf(field)}: ${detail}`);

/** The API's rules hold for the flags too. */
function checked<Dto extends object>(type: new () => Dto, flags: Partial<Record<keyof Dto, string>>): Dto {
  try {
    return validatedTexts(type, flags);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw badFlag(error.faults[0].pointer.slice(1), error.faults[0].detail);
  }
}

const ALLOCATION_FLAGS = ['objective', 'method', 'steps', 'costPerKm', 'maxDistanceKm'] as const;
const ROUTING_FLAGS = ['searchSeconds', 'iterations', 'seed', 'threads', 'speedKmh'] as const;

function refuseAny(flags: SolveFlags, fields: readonly (keyof SolveFlags)[], detail: string): void {
  const given = fields.find((field) => flags[field] !== undefined);
  if (given) throw badFlag(given, detail);
}

export function routingSettingsOf(flags: SolveFlags): RoutingSettings & { travel: TravelSource } {
  const { searchSeconds, iterations, seed, label, speedKmh, detourFactor } = flags;
  refuseAny(flags, ALLOCATION_FLAGS, 'Is for allocations, and these files hold a routing problem.');
  return {
    ...checked(RoutingSettings, { searchSeconds, iterations, seed, label }),
    travel: checked(TravelSource, { speedKmh, detourFactor }),
  };
}

export function threadsOf({ threads }: SolveFlags): number | undefined {
  if (threads === undefined) return undefined;
  if (/^\d+$/.test(threads) && Number(threads) >= 1 && Number(threads) <= MOST_THREADS)
    return Number(threads);
  throw badFlag('threads', `Must be a whole number from 1 to ${MOST_THREADS}.`);
}

export function settingsOf(flags: SolveFlags, isRoster: boolean): RosterSettings {
  const { objective, method, label, steps, searchSeconds } = flags;
  refuseAny(
    flags,
    ROUTING_FLAGS.filter((flag) => !isRoster || flag !== 'searchSeconds'),
    'Is for routing, and these files hold an allocation. A routing problem has orders and trucks, and no costs.',
  );
  if (steps && method !== undefined && method !== 'textbook')
    throw badFlag('steps', 'Only the textbook method has tables to show.');
  return checked(RosterSettings, { objective, label, searchSeconds, method: steps ? 'textbook' : method });
}

export function recipeOf({ costPerKm, detourFactor, maxDistanceKm }: SolveFlags): CostRecipe | undefined {
  if (costPerKm !== undefined)
    return checked(CostRecipe, { from: 'coordinates', costPerKm, detourFactor, maxDistanceKm });
  if (detourFactor ?? maxDistanceKm)
    throw badFlag('costPerKm', 'Is required, to work out costs from distances.');
  return undefined;
}

export function readOptionsOf(flags: SolveFlags): ReadOptions {
  const { decimal, encoding, sheet, timeZone, date, dateOrder, hiddenRows, column, mapping } = flags;
  checked(TimeZoneQuery, { timeZone });
  checked(DateQuery, { date });
  const saved = mapping === undefined ? undefined : readMapping(mapping);
  return {
    date,
    dateOrder,
    hiddenRows,
    columns: column,
    ...(saved && { mapping: saved.id, mappings: [saved] }),
    decimal,
    encoding,
    sheet,
    timeZone: timeZone ?? 'system',
    spell: (setting, value) => `${flagOf(setting)} ${value}`,
  };
}
