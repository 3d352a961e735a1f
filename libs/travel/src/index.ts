export * from './coordinates';
export type * from './distances';
export * from './great-circles';
export * from './osrm';
export { OsrmError, type OsrmServer, roadOptionsIn } from './osrm-server';
export * from './osrm-shapes';
export type * from './shapes';
export * from './tiles';
