// The package's `haulplan/solver`. Whatever is exported here is a promise to its users.
export { solveAssignment } from './assignment';
export { coefficientMatrix } from './engines/textbook/coefficient-matrix';
export { InvalidProblemError, ProofError } from './errors';
export type {
  AssignmentOptions,
  AssignmentProblem,
  Costs,
  Lane,
  Method,
  Objective,
  Pair,
  SolveOptions,
  TransportationOptions,
  TransportationProblem,
} from './problem';
export type {
  Assignment,
  AssignmentSolution,
  Shipment,
  TextbookTable,
  Trace,
  TraceStep,
  TransportationSolution,
} from './solution';
export { solveTransportation } from './transportation';
