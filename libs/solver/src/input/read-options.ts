import type { Model } from '../model/model';
import type { SolveOptions } from '../problem';
import { isCount, Issues } from './issues';
import { ANY_NUMBER, readNumbers, wrongLength } from './read-lists';

const DEFAULT_TRACE_LIMIT = 100_000;

export function readOptions(
  options: SolveOptions,
  model: Model,
): { startPrices?: Float64Array; traceLimit: number } {
  const issues = new Issues();
  const { traceLimit = DEFAULT_TRACE_LIMIT } = options;
  if (traceLimit !== Infinity && !isCount(traceLimit)) {
    issues.add(['traceLimit'], 'This must be a whole number, zero or more.');
  }
  const prices = options.startPrices && readNumbers(options.startPrices, 'startPrices', ANY_NUMBER, issues);
  if (prices && prices.length !== model.supply.length) {
    issues.add(['startPrices'], wrongLength('price', 'row of costs', model.supply.length, prices.length));
  }
  issues.throwIfAny();
  return { startPrices: prices && pricesInUnits(prices, model), traceLimit };
}

/** Only differences matter, and those are cut to the range in which arithmetic is exact. */
function pricesInUnits(prices: Float64Array, { costScale, priceSpan }: Model): Float64Array {
  const signed = prices.map((price) => price * Math.sign(costScale));
  const highest = signed.reduce((a, b) => Math.max(a, b), -Infinity);
  return signed.map((price) => Math.max(Math.round((price - highest) * Math.abs(costScale)), -priceSpan));
}
