/** One thing that a problem says about its day. */
export interface Fact {
  /** As a message names it. */
  subject: string;
  field?: string;
  value?: unknown;
  /** In place of a value: an amount that any larger one includes. */
  atLeast?: number;
  /** Another fact says as much, so there is no need to name this one. */
  isImplied?: boolean;
}

/** A flag that is false says no more than one that is left out. */
export function* fieldFacts(subject: string, thing: object, flags: string[] = []): Generator<Fact> {
  for (const [field, value] of Object.entries(thing))
    if (value !== undefined && (value || !flags.includes(field))) yield { subject, field, value };
}
