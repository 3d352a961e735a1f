export * from './coordinates';
export type * from './distances';
export * from './great-circles';
export * from './osrm';
export * from './tiles';
