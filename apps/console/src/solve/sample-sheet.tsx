const DISPATCH = {
  about:
    'A row per depot and a column per customer, with the cost of one unit in each cell. An x closes a lane.',
  rows: [
    ['', 'Bruges', 'Leuven', 'Namur', 'Supply'],
    ['Ghent', 4, 8, 11, 30],
    ['Liège', 'x', 7, 6, 50],
    ['Demand', 25, 20, 30, ''],
  ],
};

const CREWS = {
  about: 'A row per crew and a column per task, with the cost of the pair in each cell. An x forbids a pair.',
  rows: [
    ['Crew', 'Fuel run', 'Steel beams', 'Groceries'],
    ['Early shift', 120, 150, 90],
    ['Day shift', 'x', 130, 80],
    ['Late shift', 125, 170, 95],
  ],
};

export function SampleSheet({ forCrews, onSolve }: { forCrews: boolean; onSolve: (file: File) => void }) {
  const { about, rows } = forCrews ? CREWS : DISPATCH;
  const asFile = () => new File([rows.map((cells) => cells.join(',')).join('\n')], 'sample.csv');
  return (
    <section class="card padded columns">
      <div class="stack">
        <h2>The simplest layout</h2>
        <p>{about}</p>
        {!forCrews && (
          <p class="hint">For a map, add sheets of depots and customers with latitude and longitude.</p>
        )}
        <button onClick={() => onSolve(asFile())}>Solve this sample</button>
      </div>
      <table class="sheet" aria-label="Sample">
        <tbody>
          {rows.map((cells, row) => (
            <tr>{cells.map((cell, column) => (row && column ? <td>{cell}</td> : <th>{cell}</th>))}</tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
