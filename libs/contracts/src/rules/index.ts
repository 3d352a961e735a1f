export { IsOptional } from './class-validator';
export * from './nested-rules';
export { Default, Example, IsNullable, IsRequiredWith, IsRequiredWithout, Satisfies, Schema } from './rule';
export * from './scalar-rules';
export * from './routing-rules';
