import { maximum } from '../model/arrays';
import type { Flows, Model } from '../model/model';
import type { TransportationOptions } from '../problem';
import { isCount, Issues } from './issues';
import type { ProblemKind } from './problem-kind';
import { ANY_NUMBER, readNumbers, WHOLE_AMOUNT, wrongLength } from './read-numbers';
import { readPreferred } from './read-preferred';

const DEFAULT_TRACE_LIMIT = 100_000;

export function readOptions(
  options: TransportationOptions,
  model: Model,
  kind: ProblemKind,
): { startPrices?: Float64Array; preferred?: Flows; traceLimit: number } {
  const issues = new Issues();
  const { traceLimit = DEFAULT_TRACE_LIMIT } = options;
  if (traceLimit !== Infinity && !isCount(traceLimit)) {
    issues.add(['traceLimit'], WHOLE_AMOUNT.message);
  }
  const prices = options.startPrices && readNumbers(options.startPrices, 'startPrices', ANY_NUMBER, issues);
  if (prices && prices.length !== model.supply.length) {
    issues.add(['startPrices'], wrongLength('price', 'row of costs', model.supply.length, prices.length));
  }
  const prefer = options.prefer ?? undefined;
  const preferred = prefer === undefined ? undefined : readPreferred(prefer, model, kind, issues);
  issues.throwIfAny();
  return { startPrices: prices && pricesInUnits(prices, model), preferred, traceLimit };
}

/** Only differences matter, and those are cut to the range in which arithmetic is exact. */
function pricesInUnits(prices: Float64Array, { costScale, priceSpan }: Model): Float64Array {
  const signed = prices.map((price) => price * Math.sign(costScale));
  const highest = maximum(signed);
  return signed.map((price) => Math.max(Math.round((price - highest) * Math.abs(costScale)), -priceSpan));
}
