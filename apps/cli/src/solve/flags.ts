import { CostRecipe, PlanSettings, TimeZoneQuery, validatedTexts } from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';
import type { ReadOptions } from '@haulplan/tables';
import type { SolveFlags } from './options';

const flagOf = (field: string) => `--${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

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

export function settingsOf({ objective, method, label, steps }: SolveFlags): PlanSettings {
  if (steps && method !== undefined && method !== 'textbook')
    throw badFlag('steps', 'Only the textbook method has tables to show.');
  return checked(PlanSettings, { objective, label, method: steps ? 'textbook' : method });
}

export function recipeOf({ costPerKm, detourFactor, maxDistanceKm }: SolveFlags): CostRecipe | undefined {
  if (costPerKm !== undefined)
    return checked(CostRecipe, { from: 'coordinates', costPerKm, detourFactor, maxDistanceKm });
  if (detourFactor ?? maxDistanceKm)
    throw badFlag('costPerKm', 'Is required, to work out costs from distances.');
  return undefined;
}

export function readOptionsOf({ decimal, encoding, sheet, timeZone }: SolveFlags): ReadOptions {
  checked(TimeZoneQuery, { timeZone });
  return {
    decimal,
    encoding,
    sheet,
    timeZone: timeZone ?? 'system',
    spell: (setting, value) => `${flagOf(setting)} ${value}`,
  };
}
