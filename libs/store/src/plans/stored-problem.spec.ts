import { pack, unpack } from '../packed';
import { readProblem, writeProblem } from './stored-problem';

const PROBLEM = { kind: 'assignment', crews: [{ id: 'K1' }], tasks: [{ id: 'T1', crewsNeeded: 2 }] };

test('a problem is stored with its version, and read without it', async () => {
  const bytes = await writeProblem(PROBLEM);
  expect(await unpack(bytes)).toMatchObject({ version: 1 });
  expect(await readProblem(bytes)).toEqual(PROBLEM);
});

test('a problem from before there were versions is read', async () => {
  expect(await readProblem(await pack(PROBLEM))).toEqual(PROBLEM);
});

test('a problem from a later release is refused', async () => {
  await expect(readProblem(await pack({ version: 99, ...PROBLEM }))).rejects.toThrow(/format 99.*Upgrade/);
});
