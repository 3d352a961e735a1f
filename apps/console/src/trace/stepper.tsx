import { useLayoutEffect, useRef } from 'preact/hooks';
import type { TextbookTable, TraceStep } from '../api/types';
import type { Places, Rows } from '../plan/rows';
import { amount, nameOf } from '../ui/format';
import { SignedTable } from './signed-table';

interface Props {
  start: TextbookTable;
  steps: TraceStep[];
  rows: Rows;
  /** How many steps the table on show has had. */
  done: number;
  onStep: (done: number) => void;
}

/** The solver adds one row or column when supply and demand differ. */
const namesOf = (places: Places, length: number, balance: string) =>
  [...[...places.values()].map(nameOf), balance].slice(0, length);

export function Stepper({ start, steps, rows, done, onStep }: Props) {
  const table = (done > 0 && steps[done - 1].table) || start;
  const next = steps.at(done);
  const rowNames = namesOf(rows.sources, start.reducedCosts.length, 'Unmet');
  const columnNames = namesOf(rows.targets, start.reducedCosts[0].length, 'Left over');

  // A large table scrolls to its pivot, and the page stays where it is.
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = frame.current;
    const pivot = box?.querySelector<HTMLElement>('[aria-current]');
    if (box && pivot)
      box.scrollTo(pivot.offsetLeft - box.clientWidth / 2, pivot.offsetTop - box.clientHeight / 2);
  }, [done]);

  function explain({ step, equation, cell = 1, ...rest }: TraceStep) {
    const row = Math.floor((cell - 1) / columnNames.length);
    const column = (cell - 1) % columnNames.length;
    return (
      `Step ${step} takes equation ${equation ?? ''}, whose amount is ${amount(rest.amount)}. Of the shaded cells, ` +
      `where its signs add up to −1, the cheapest is ${rowNames[row]} to ${columnNames[column]}, at ${amount(rest.delta)}.`
    );
  }

  const turn = (text: string, to: number) => {
    const exists = to >= 0 && to <= steps.length;
    return (
      <button aria-disabled={!exists} onClick={() => exists && onStep(to)}>
        {text}
      </button>
    );
  };
  const ending = table.equations.some((equation) => equation.amount < 0)
    ? 'The trace keeps no later steps.'
    : 'No amount is negative, so the plan is optimal. Each basic cell carries the amount in its corner.';

  return (
    <section class="card padded stack stepper" aria-label="The table, step by step">
      <div class="spread">
        <h2>{done === 0 ? 'The starting table' : `After step ${done} of ${steps.length}`}</h2>
        <div class="actions">
          {turn('Back', done - 1)}
          <input
            type="range"
            aria-label="Step"
            min={0}
            max={steps.length}
            value={done}
            onInput={({ currentTarget }) => onStep(currentTarget.valueAsNumber)}
          />
          {turn('Next step', done + 1)}
        </div>
      </div>
      <p class="explanation" role="status">
        {next ? explain(next) : ending}
      </p>
      <div ref={frame} class="scroll" tabIndex={0}>
        <SignedTable table={table} next={next} rowNames={rowNames} columnNames={columnNames} />
      </div>
    </section>
  );
}
