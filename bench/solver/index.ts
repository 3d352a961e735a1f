import { setImmediate } from 'node:timers/promises';
import { otherShapes, realDays } from './against-balanced';
import { againstPeers } from './against-peers';
import { firstCall } from './first-call';
import { formatLine } from './section';
import { warmStarts } from './warm-start';

const SECTIONS = [firstCall, againstPeers, ...warmStarts, realDays, otherShapes];

/** Prints the solver's benchmark, or only the rows whose name or section contains `filter`. */
export async function benchSolver(filter = ''): Promise<void> {
  for (const { title, columns, rows } of SECTIONS) {
    const chosen = rows.filter(({ name }) => `${title} ${name}`.toLowerCase().includes(filter.toLowerCase()));
    if (chosen.length > 0) console.log(`\n${formatLine(title, columns)}`);
    for (const row of chosen) {
      console.log(formatLine(row.name, row.measure()));
      // Lets output drain and signals through between rows.
      await setImmediate();
    }
  }
}
