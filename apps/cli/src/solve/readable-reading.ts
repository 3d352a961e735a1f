import { Reading, TableReading } from '@haulplan/contracts';
import { count, type Problem, sidesOf, sumOf, WORDS } from '@haulplan/planning';
import { describeSpot } from '@haulplan/tables';
import { paragraphs } from './readable-plan';
import { aligned, numberText } from './text-table';

function tableLines(table: TableReading): string[] {
  const { content, rows, format, encoding, separator, decimal, fields, skippedRows } = table;
  const form = format === 'xlsx' ? [] : [encoding, `${separator ?? ''}-separated`];
  const facts = [content, count(rows, 'row'), ...form, decimal && `decimal ${decimal}`].filter(Boolean);
  const columns = fields.map(({ cells, heading, field }) => [
    cells,
    heading && `"${heading}"`,
    field ?? '(not used)',
  ]);
  return [
    `${describeSpot(table) || 'Standard input'}: ${facts.join(', ')}`,
    ...aligned(columns, () => false),
    ...(skippedRows.length > 0 ? [`  Skipped: row ${skippedRows.join(', ')}`] : []),
  ];
}

export function closedLanesNote({ closedLanes = 0 }: Reading, kind: Problem['kind']): string[] {
  return closedLanes > 0
    ? [`${count(closedLanes, WORDS[kind].lane)} ${closedLanes === 1 ? 'is' : 'are'} closed.`]
    : [];
}

function totalsOf(problem: Problem): string {
  const total = (amounts: number[]) => numberText(sumOf(amounts));
  if (problem.kind === 'routing') {
    const { orders, trucks, depots } = problem;
    const room = total(trucks.map(({ capacity, tripsPerDay = 1 }) => capacity * tripsPerDay));
    return `${count(orders.length, 'order')} for ${total(orders.map(({ quantity }) => quantity))} in all, and ${count(trucks.length, 'truck')} at ${count(depots.length, 'depot')} that can carry ${room}.`;
  }
  const { depots, customers } = sidesOf(problem);
  const words = WORDS[problem.kind];
  const supply = total(depots.map((depot) => depot.supply));
  const demand = total(customers.map((customer) => customer.demand));
  return `${count(depots.length, words.depot)} can give ${supply}, and ${count(customers.length, words.customer)} need ${demand}.`;
}

/** What a dry run prints. The totals are there to be held against the spreadsheet's own. */
export function readableReading(reading: Reading, problem: Problem): string {
  return paragraphs([
    ...reading.tables.map(tableLines),
    [
      totalsOf(problem),
      ...closedLanesNote(reading, problem.kind),
      'Nothing is wrong, and nothing was solved.',
    ],
    reading.warnings.map((warning) => `Warning: ${warning}`),
  ]);
}
