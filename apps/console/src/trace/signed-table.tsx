import type { TextbookTable, TraceStep } from '../api/types';
import { amount } from '../ui/format';

interface Props {
  table: TextbookTable;
  /** The step that is about to be taken. */
  next: TraceStep | undefined;
  rowNames: string[];
  columnNames: string[];
}

/** A signed set counts its members from 1. */
const signOf = (set: number[], at: number) => Number(set.includes(at + 1)) - Number(set.includes(-at - 1));

const SIGNS = ['−', '', '+'];

/** The reduced costs, with each equation's row signs in the right margin and its column signs below. */
export function SignedTable({ table: { reducedCosts, equations }, next, rowNames, columnNames }: Props) {
  const taken = equations.find((_, at) => at + 1 === next?.equation);
  const basics = new Map(equations.map((equation) => [equation.cell, equation.amount]));
  const classOf = (equation: (typeof equations)[number]) => (equation === taken ? 'margin taken' : 'margin');
  const amountSpan = Math.ceil(equations.length / 2);

  function cell(reducedCost: number | null, row: number, column: number) {
    const number = row * columnNames.length + column + 1;
    const isCandidate = taken && signOf(taken.rows, row) + signOf(taken.columns, column) === -1;
    const isPivot = number === next?.cell;
    const carried = basics.get(number);
    return (
      <td class={`cost ${isCandidate ? 'candidate' : ''}`} aria-current={isPivot || undefined}>
        <span>{reducedCost === null ? '×' : amount(reducedCost)}</span>
        {carried !== undefined && <sup>{amount(carried)}</sup>}
      </td>
    );
  }

  return (
    <table class="signed" aria-label="Reduced costs, with signed margins">
      <thead>
        <tr>
          <td colSpan={columnNames.length + 1} />
          <th colSpan={equations.length}>Row signs of equation</th>
        </tr>
        <tr>
          <td />
          {columnNames.map((name) => (
            <th>{name}</th>
          ))}
          {equations.map((equation, at) => (
            <th class={classOf(equation)}>{at + 1}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {reducedCosts.map((costs, row) => (
          <tr>
            <th scope="row">{rowNames[row]}</th>
            {costs.map((reducedCost, column) => cell(reducedCost, row, column))}
            {equations.map((equation) => (
              <td class={classOf(equation)}>{SIGNS[signOf(equation.rows, row) + 1]}</td>
            ))}
          </tr>
        ))}
      </tbody>
      <tbody>
        <tr class="subheading">
          <th>Equation</th>
          <th colSpan={columnNames.length}>Column signs</th>
          <th colSpan={amountSpan}>Amount</th>
          <th colSpan={equations.length - amountSpan}>Basic cell</th>
        </tr>
        {equations.map((equation, at) => (
          <tr>
            <th scope="row" class={classOf(equation)}>
              {at + 1}
            </th>
            {columnNames.map((_, column) => (
              <td class={classOf(equation)}>{SIGNS[signOf(equation.columns, column) + 1]}</td>
            ))}
            <td class={`${classOf(equation)} ${equation.amount < 0 ? 'bad' : ''}`} colSpan={amountSpan}>
              {amount(equation.amount)}
            </td>
            <td class={classOf(equation)} colSpan={equations.length - amountSpan}>
              {equation.cell || ''}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
