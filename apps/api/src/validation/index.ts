export {
  combined,
  fieldNames,
  fieldsOf,
  objectOf,
  Optional,
  Required,
  validated,
  validatedTexts,
} from './fields';
export * from './list-rules';
export { refined, type Rule } from './rule';
export * from './scalar-rules';
