/** How a run ended. The library's `engine-calls.ts` has the same list. */
export enum Outcome {
  Solved,
  /** Some demand cannot be met. */
  Short,
  /** A price outgrew the narrow costs. */
  TooWide,
}
