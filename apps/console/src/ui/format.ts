import type { Place, Plan } from '../api/types';

/** Costs come as exact decimal strings, which `Intl` formats without passing through a float. */
export type Decimal = number | string;

const formats = new Map<string, Intl.NumberFormat>();

export function fixed(value: Decimal, decimals: number, signed = false): string {
  const name = `${decimals} ${String(signed)}`;
  const format =
    formats.get(name) ??
    new Intl.NumberFormat(undefined, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: signed ? 'exceptZero' : 'negative',
    });
  formats.set(name, format);
  return format.format(value as number).replace('-', '−');
}

export function decimalsOf(value: Decimal): number {
  const text = typeof value === 'number' ? value.toFixed(6).replace(/0+$/, '') : value;
  return text.split('.').at(1)?.length ?? 0;
}

/** Money has cents or none. Only a price below 1 keeps more digits, since they may be all that it has. */
export function costDecimalsOf(value: Decimal): number {
  const decimals = decimalsOf(value);
  return decimals === 0 ? 0 : Math.max(2, Math.abs(Number(value)) < 1 ? decimals : 0);
}

export const amount = (value: number, signed = false): string => fixed(value, decimalsOf(value), signed);

export const cost = (value: Decimal, signed = false): string => fixed(value, costDecimalsOf(value), signed);

export const money = (value: Decimal, signed = false): string => fixed(value, 2, signed);

export const distance = (km: number, signed = false): string =>
  `${fixed(km, Math.abs(km) < 10 ? 1 : 0, signed)} km`;

export const compact = (value: number, maximumSignificantDigits = 12): string =>
  value.toLocaleString(undefined, {
    notation: Math.abs(value) < 100_000 ? 'standard' : 'compact',
    maximumSignificantDigits,
  });

export const count = (number: number, noun: string): string =>
  `${amount(number)} ${noun}${number === 1 ? '' : 's'}`;

export function duration(ms: number): string {
  if (ms < 1000) return `${fixed(ms, ms < 10 ? 1 : 0)} ms`;
  return ms < 120_000 ? `${fixed(ms / 1000, 1)} s` : `${fixed(ms / 60_000, 0)} min`;
}

const DAY = { weekday: 'short', day: 'numeric', month: 'short' } as const;
const TIME = { hour: '2-digit', minute: '2-digit' } as const;

/** This year goes without saying. */
const yearOf = (date: string) =>
  date.startsWith(String(new Date().getFullYear())) ? {} : ({ year: 'numeric' } as const);

/** A plan's date is the same in every time zone. */
export const day = (date: string, parts: Intl.DateTimeFormatOptions = { ...DAY, ...yearOf(date) }): string =>
  new Date(date).toLocaleDateString(undefined, { ...parts, timeZone: 'UTC' });

export const dateTime = (instant: string, timeZone?: string): string =>
  new Date(instant).toLocaleString(undefined, { ...DAY, ...TIME, ...yearOf(instant), timeZone });

export const period = (from: string, to: string): string =>
  new Intl.DateTimeFormat(undefined, { ...DAY, ...TIME }).formatRange(new Date(from), new Date(to));

type Named = Pick<Place, 'id'> & { name?: string | null };

export const nameOf = ({ id, name }: Named): string => name || id;

/** Names can repeat, and ids cannot. */
export const fullNameOf = ({ id, name }: Named): string => (name && name !== id ? `${name} (${id})` : id);

export function titleOf({ label, kind, parentId }: Plan): string {
  return label || (parentId ? 'Replan' : kind === 'assignment' ? 'Crew plan' : 'Dispatch plan');
}
