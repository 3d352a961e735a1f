export interface Fault {
  /** A JSON pointer into what was submitted. */
  pointer: string;
  detail: string;
}

export type Path = readonly (string | number)[];

const MOST_FAULTS = 100;

export class InputError extends Error {
  constructor(readonly faults: Fault[]) {
    super(faults.length > 1 ? `${faults[0].detail} (And ${faults.length - 1} more.)` : faults[0].detail);
  }

  static at(path: Path, detail: string): InputError {
    return new InputError([{ pointer: pointerTo(path), detail }]);
  }
}

export function pointerTo(path: Path): string {
  return path.map((part) => `/${String(part).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** Collects what is wrong, so that the user can mend many things at once. */
export class Faults {
  private readonly found: Fault[] = [];

  get count(): number {
    return this.found.length;
  }

  get isFull(): boolean {
    return this.found.length >= MOST_FAULTS;
  }

  add(path: Path, detail: string): void {
    if (!this.isFull) this.found.push({ pointer: pointerTo(path), detail });
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw new InputError(this.found);
  }
}
