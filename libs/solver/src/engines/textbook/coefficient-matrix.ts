import type { TextbookTable } from '../../solution';

/** The simplex tableau that a table stands for: a row per equation, a column per cell in row order. */
export function coefficientMatrix({ reducedCosts, equations }: TextbookTable): number[][] {
  return equations.map(({ rows, columns }) =>
    reducedCosts.flatMap((cells, row) =>
      cells.map((_, column) => signOf(rows, row) + signOf(columns, column)),
    ),
  );
}

function signOf(signedSet: readonly number[], index: number): number {
  if (signedSet.includes(index + 1)) return 1;
  return signedSet.includes(-(index + 1)) ? -1 : 0;
}
