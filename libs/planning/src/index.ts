export * from './comparison';
export * from './cost-table';
export * from './day';
export * from './input-error';
export * from './problem';
export * from './solve';
export * from './solved-plan';
export * from './submission';
export { tableAsSolved } from './table-as-solved';
