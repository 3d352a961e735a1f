import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { SearchBox } from './fields';
import { costDecimalsOf, count, type Decimal, decimalsOf, fixed } from './format';
import { Empty } from './load-states';
import { usePages } from './pager';
import { searcher } from './search';

const PAGE_ROWS = 50;

export interface Column<Row> {
  heading: string;
  /** What is sorted and searched, and shown unless there is a `cell`. */
  value: (row: Row) => Decimal | null;
  cell?: (row: Row) => ComponentChildren;
  /** Left out, the column is text. */
  number?: 'amount' | 'cost';
  signed?: boolean;
}

interface Order {
  column: number;
  sign: 1 | -1;
}

const collator = new Intl.Collator(undefined, { numeric: true });

function sorted<Row>(rows: Row[], { value, number }: Column<Row>, sign: number): Row[] {
  const compare = (a: Decimal | null, b: Decimal | null) =>
    number ? Number(a) - Number(b) : collator.compare(String(a ?? ''), String(b ?? ''));
  return rows
    .map((row) => ({ row, key: value(row) }))
    .sort((a, b) => sign * compare(a.key, b.key))
    .map(({ row }) => row);
}

/** A column's numbers all get the same decimals, so that their digits line up. */
function writerOf<Row>({ value, cell, number, signed }: Column<Row>, rows: Row[]) {
  if (cell) return cell;
  if (!number) return value;
  const decimals = Math.max(
    ...rows.map((row) => (number === 'cost' ? costDecimalsOf : decimalsOf)(value(row) ?? 0)),
  );
  return (row: Row) => {
    const known = value(row);
    return known === null ? '–' : fixed(known, decimals, signed);
  };
}

interface TableProps<Row> {
  /** What a row is, in the singular. */
  noun: string;
  rows: Row[];
  columns: Column<Row>[];
  actions?: ComponentChildren;
}

export function Table<Row>({ noun, rows, columns, actions }: TableProps<Row>) {
  const [typed, setTyped] = useState('');
  const [order, setOrder] = useState<Order>();
  const search = useMemo(() => {
    const texts = columns.filter(({ number }) => !number);
    const ordered = order ? sorted(rows, columns[order.column], order.sign) : rows;
    return searcher(ordered, (row) => texts.map(({ value }) => value(row)).join(' '));
  }, [rows, order]);
  const found = useMemo(() => search(typed), [search, typed]);
  const { shown, pager } = usePages(found, PAGE_ROWS);
  const writers = columns.map((column) => writerOf(column, shown));

  return (
    <section class="card">
      <div class="toolbar">
        <SearchBox label={`Search ${noun}s`} value={typed} onInput={setTyped} />
        {actions}
        {pager || (
          <span class="pager" role="status">
            {count(found.length, noun)}
          </span>
        )}
      </div>
      <div class="scroll">
        <table aria-label={`${noun}s`}>
          <Headings columns={columns} order={order} onOrder={setOrder} />
          <tbody>
            {shown.map((row) => (
              <tr>
                {writers.map((write, at) => (
                  <td class={columns[at].number && 'number'}>{write(row)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {found.length === 0 && <Empty title={typed ? `No ${noun} matches “${typed}”` : `No ${noun}s`} />}
    </section>
  );
}

function Headings<Row>(props: { columns: Column<Row>[]; order?: Order; onOrder: (order: Order) => void }) {
  return (
    <thead>
      <tr>
        {props.columns.map(({ heading, number }, column) => {
          const sign = props.order?.column === column ? props.order.sign : undefined;
          const next = (sign ?? (number ? 1 : -1)) === 1 ? -1 : 1;
          return (
            <th class={number && 'number'} aria-sort={sign && (sign > 0 ? 'ascending' : 'descending')}>
              <button onClick={() => props.onOrder({ column, sign: next })}>{heading}</button>
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
