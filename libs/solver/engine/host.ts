/** What the engines ask of the JavaScript that runs them. */

/** `Infinity` if the lane has no limit that binds. */
export declare function laneLimit(depot: i32, customer: i32): f64;
export declare function takeSteps(address: usize, count: i32): void;
/** The steps so far ran on samples. */
export declare function endSample(): void;
/** Throws. */
export declare function outOfMemory(): void;
