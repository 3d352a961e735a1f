import type { SolvedPlan, TraceRow } from '@haulplan/planning';
import type { TextbookTable } from '@haulplan/solver';
import { paragraphs } from './readable-plan';
import { aligned, numberText } from './text-table';

const KEY = [
  'Each row has an equation, and so has each column but the last. An equation is a signed set of rows,',
  'an amount, the number of its basic cell (p) and a signed set of columns. Cells hold reduced costs:',
  '(0) is basic, [6] enters at the next step, and x is closed. The plan is optimal once no amount is negative.',
];

interface Names {
  rows: string[];
  columns: string[];
}

const setText = (members: number[]) =>
  members.map((member) => (member > 0 ? `+${member}` : member)).join('') || '0';

/** The paper's layout: row sets above and to the left, and amounts, cells and column sets below and to the right. */
function tableLines({ reducedCosts, equations }: TextbookTable, names: Names, entering?: number): string[] {
  const basic = new Set(equations.map(({ cell }) => cell));
  const width = names.columns.length;
  const cellText = (cost: number | null, cell: number) => {
    const text = cost === null ? 'x' : numberText(cost);
    return cell === entering ? `[${text}]` : basic.has(cell) ? `(${text})` : `${text} `;
  };
  const below = (name: string, textOf: (equation: TextbookTable['equations'][number]) => string) => [
    name,
    '',
    ...equations.slice(reducedCosts.length).map((equation) => `${textOf(equation)} `),
  ];
  const body = reducedCosts.map((costs, row) => {
    const { rows, amount, cell, columns } = equations[row];
    const cells = costs.map((cost, column) => cellText(cost, row * width + column + 1));
    return [
      `${row + 1} ${names.rows[row]}`,
      setText(rows),
      ...cells,
      '|',
      numberText(amount),
      String(cell),
      setText(columns),
    ];
  });
  return aligned(
    [
      ['', 'rows', ...names.columns.map((name, at) => `${at + 1} ${name} `), '', 'amount', 'p', 'columns'],
      below('rows', ({ rows }) => setText(rows)),
      ...body,
      below('amount', ({ amount }) => numberText(amount)),
      below('p', ({ cell }) => String(cell)),
      below('columns', ({ columns }) => setText(columns)),
    ],
    (column) => column > 0,
  );
}

function stepHeading(
  { step, equation = 0, amount, cell = 0, delta }: TraceRow,
  { rows, columns }: Names,
): string {
  const owner = equation <= rows.length ? `row ${equation}` : `column ${equation - rows.length}`;
  const lane = `${rows[Math.floor((cell - 1) / columns.length)]} to ${columns[(cell - 1) % columns.length]}`;
  return `Step ${step}: ${owner} has the amount ${numberText(amount)}. Cell ${cell}, ${lane}, enters at ${numberText(delta)}.`;
}

/** The table before the first step, and after each. */
export function readableSteps({ trace: { start, steps, notes }, depots, customers }: SolvedPlan): string {
  if (!start) return paragraphs([['There are no steps to show.', ...notes]]);
  const names = {
    rows: start.reducedCosts.map((_, at) => depots.at(at)?.id ?? '(unmet)'),
    columns: (start.reducedCosts.at(0) ?? []).map((_, at) => customers.at(at)?.id ?? '(unused)'),
  };
  return paragraphs([
    [...KEY, ...notes],
    ['Start', ...tableLines(start, names, steps.at(0)?.cell)],
    ...steps.map((step, at) => [
      stepHeading(step, names),
      ...(step.table ? tableLines(step.table, names, steps.at(at + 1)?.cell) : []),
    ]),
  ]);
}
