/** What the checker asks of the JavaScript that runs it. */

/** Throws. */
export declare function reject(fault: string): void;
/** For the few numbers that floating point cannot turn into units. The factor is above zero. */
export declare function exactUnits(value: f64, factor: f64): f64;
/** Adds a product that is too large for a double to a `Total`. */
export declare function addLarge(total: i32, a: f64, b: f64): void;
/** The lane is closed, or is at its maximum. */
export declare function block(depot: i32, customer: i32): void;
