export * from './coordinates';
export type * from './distances';
export * from './great-circles';
export * from './osrm';
export { OsrmError, type OsrmServer } from './osrm-server';
export * from './tiles';
