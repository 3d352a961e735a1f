// The package's `haulplan/routing`. Whatever is exported here is a promise to its users.
export { InvalidProblemError, ProofError } from '@haulplan/solver';
export type * from './plan';
export type * from './problem';
export { solveRouting } from './solve';
