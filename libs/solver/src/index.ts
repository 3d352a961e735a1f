export * from './public';

export { checkAssignment } from './assignment';
export { formatDecimal, fromMicros, roundDecimal, toMicros } from './decimal';
export type { Issue } from './errors';
export { MinHeap } from './model/min-heap';
export { METHODS } from './problem';
export { checkTransportation } from './transportation';
