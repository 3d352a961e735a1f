export { LIMITS, tooLarge } from './limits';
export { type FileSettings, type InputFile, type ReadOptions } from './options';
export type { CheckedOptions, Loaded } from './read/load';
export { readList, type StoredList } from './read/read-list';
export { readCostMatrix } from './read/read-matrix';
export { readProblem } from './read/read-problem';
export {
  describeSpot,
  FileTooLargeError,
  type Spot,
  TableError,
  type TableFault,
  withSpot,
} from './table-error';
export { NameIndex } from './values/names';
export { shipmentFeatures } from './write/geojson';
export * from './write/plan-report';
export { type CsvList, csvStream } from './write/csv';
export { planWorkbook } from './write/workbook';
