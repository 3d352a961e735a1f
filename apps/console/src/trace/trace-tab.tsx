import { useState } from 'preact/hooks';
import { getWhole } from '../api/client';
import { useLoad } from '../api/hooks';
import type { Page, PlanResult, TraceStep, TraceSummary } from '../api/types';
import { placeIn, type Places, type Rows, WORDS } from '../plan/rows';
import { count, nameOf } from '../ui/format';
import { Await, Empty } from '../ui/load-states';
import { Table } from '../ui/table';
import { Curve } from './curve';
import { Stepper } from './stepper';

type Trace = Page<TraceStep> & TraceSummary;

interface Props {
  result: PlanResult;
  rows: Rows;
}

export function TraceTab({ planId, ...props }: Props & { planId: string }) {
  const load = useLoad((signal) => getWhole<Trace>(`plans/${planId}/trace`, { signal }), [planId]);
  const View = props.result.km === undefined ? TraceView : Improvements;
  return <Await load={load}>{(trace) => <View trace={trace} {...props} />}</Await>;
}

function Improvements({ trace: { items: steps, notes }, result }: Props & { trace: Trace }) {
  return (
    <>
      <section class="card padded stack">
        <h2>How the plan improved</h2>
        <Curve steps={steps} optimum={result.totalCost} />
        <p class="hint prose">{notes.join(' ')}</p>
      </section>
      <Table
        noun="step"
        rows={steps}
        columns={[
          { heading: 'Step', number: 'amount', value: ({ step }) => step },
          { heading: 'Seconds', number: 'amount', value: ({ elapsedMs = 0 }) => elapsedMs / 1000 },
          { heading: 'Cost', number: 'cost', value: ({ cost }) => cost ?? null },
          { heading: 'Unmet', number: 'amount', value: ({ unmet }) => unmet ?? null },
        ]}
      />
    </>
  );
}

function TraceView({ trace, result, rows }: Props & { trace: Trace }) {
  const { items: steps, start, notes, totalSteps } = trace;
  const [done, setDone] = useState(0);
  if (totalSteps === 0)
    return <Empty title="The solver took no steps">Its starting plan was already the best.</Empty>;

  const { source, target } = WORDS[rows.kind];
  const nameIn = (places: Places, id: string | null) =>
    id === null ? '(balance)' : nameOf(placeIn(places, id));
  return (
    <>
      <div class={start ? 'textbook' : 'stack'}>
        {start && <Stepper start={start} steps={steps} rows={rows} done={done} onStep={setDone} />}
        <section class="card padded stack">
          <h2>{count(totalSteps, 'step')} to the optimum</h2>
          <Curve steps={steps} optimum={result.totalCost} marked={start && done} />
          <p class="hint prose">{notes.join(' ')}</p>
        </section>
      </div>
      <Table
        noun="step"
        rows={steps}
        columns={[
          { heading: 'Step', number: 'amount', value: ({ step }) => step },
          { heading: source, value: ({ depot }) => nameIn(rows.sources, depot) },
          { heading: target, value: ({ customer }) => nameIn(rows.targets, customer) },
          { heading: 'Amount', number: 'amount', value: ({ amount }) => amount },
          { heading: 'Delta', number: 'cost', value: ({ delta }) => delta },
          { heading: 'Bound', number: 'cost', value: ({ bound }) => bound ?? null },
        ]}
      />
    </>
  );
}
