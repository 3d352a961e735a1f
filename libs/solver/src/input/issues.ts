import { InvalidProblemError, type Issue } from '../errors';

const MAX_ISSUES = 50;

/** Collects faults so that the caller learns of many at once. */
export class Issues {
  private readonly found: Issue[] = [];

  add(path: Issue['path'], message: string): void {
    this.found.push({ path, message });
    if (this.found.length === MAX_ISSUES) this.throwIfAny();
  }

  get none(): boolean {
    return this.found.length === 0;
  }

  toError(): InvalidProblemError {
    return new InvalidProblemError(this.found);
  }

  throwIfAny(): void {
    if (!this.none) throw this.toError();
  }
}

export function refuse(path: Issue['path'], message: string): never {
  throw new InvalidProblemError([{ path, message }]);
}

// Callers in plain JavaScript can pass anything, so these take nothing on trust.

export function isList(value: unknown): value is ArrayLike<unknown> {
  return isObject(value) && isCount(value.length);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** Unlike `instanceof`, this also knows the arrays of another realm, such as a `vm` context. */
export function isFloat64Array(value: unknown): value is Float64Array {
  return Object.prototype.toString.call(value) === '[object Float64Array]';
}

export function requireObject(value: unknown, path: Issue['path'], noun: string): void {
  if (!isObject(value)) refuse(path, `A ${noun} must be an object.`);
}
