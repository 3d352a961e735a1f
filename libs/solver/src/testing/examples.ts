import type { TransportationProblem } from '../problem';

/** The worked example of Chen Zhong-shi's paper. Its optimum is 444. */
export const PAPER = {
  supply: [7, 18, 6, 15],
  demand: [4, 11, 12, 8, 11],
  costs: [
    [14, 15, 6, 13, 14],
    [16, 9, 22, 13, 16],
    [8, 5, 11, 4, 5],
    [12, 4, 18, 9, 10],
  ],
} satisfies TransportationProblem;

/** The first depot is used up and the second has stock left. Its optimum is 370. */
export const TWO_BY_TWO = {
  supply: [30, 50],
  demand: [25, 35],
  costs: [
    [4, 6],
    [7, 8],
  ],
} satisfies TransportationProblem;

export const ENGINES = ['table', 'network', 'textbook'] as const;

export function filled(length: number, value: number): number[] {
  return new Array<number>(length).fill(value);
}

export function matrix<T>(rows: number, columns: number, cell: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, k) => cell(row, k)));
}
