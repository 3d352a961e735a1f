export * from './public';

export { RULES, type Violation } from './checker/case';
export { secondsOf, timeOf } from './clock';
export { isVrplib, readVrplib, VrplibError } from './formats/vrplib';
export { improveRoutes, type PlannedTrip } from './improve';
export { A_TIME, isTime, windowFault } from './input/fields';
export {
  linesFault,
  orderOfLines,
  productsOf,
  totalOfLines,
  withLinesApart,
  withTotals,
} from './input/lines';
export { forEachLeg, type LegTable, legTableOf, NO_ROAD, sharedInts } from './leg-table';
export { ROUTING_LIMITS } from './limits';
export { byLocality, pointsOf } from './model/build-legs';
export { nearestPoints } from './model/neighbours';
export { centsOf } from './output/write-plan';
export { replanRoutes } from './replan/replan';
export { hasBegun, type Revision as RouteRevision, type Sequence, stagesOf } from './replan/revision';
export { expectedSecondsOf, replanSecondsOf, searchSecondsOf } from './search/budget';
export type { Account } from './search/search-from';
export { checkRouting, planRoutes, type Routed } from './solve';
export * from './wording';
export { Random } from './search/random';
