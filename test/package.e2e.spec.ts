import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch, ROOT, useSites } from './support/haulplan';
import { PROBLEMS } from './support/plans';
import { TWO_BY_TWO } from './support/problems';
import { ONE_ORDER } from './support/routing-days';

jest.setTimeout(900_000);

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const newSite = useSites();

const SOURCES = {
  tarball: (folder) =>
    join(
      folder,
      run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder).trim().split('\n').at(-1),
    ),
  git: () => `git+file://${ROOT}`,
};
// Each takes minutes and needs the npm registry, so they run only when asked for.
const asked = process.env.HAULPLAN_TEST_INSTALL?.split(',') ?? [];

for (const [source, locate] of Object.entries(SOURCES)) {
  (asked.includes(source) ? describe : describe.skip)(`installed from ${source}`, () => {
    const project = {};
    beforeAll(() => {
      project.root = mkdtempSync(join(tmpdir(), 'haulplan-install-'));
      project.cwd = join(project.root, 'user');
      mkdirSync(project.cwd);
      writeFileSync(join(project.cwd, 'package.json'), '{}');
      run(project.cwd, 'npm', 'install', '--no-audit', '--no-fund', locate(project.root));
      project.main = join(project.cwd, 'node_modules', '.bin', 'haulplan');
    });
    afterAll(() => rmSync(project.root, { recursive: true, force: true }));

    const filesLoadedBy = (name) =>
      run(project.cwd, process.execPath, '-p', `require('${name}'), Object.keys(require.cache).join('\\n')`)
        .trim()
        .split('\n');

    test('`haulplan solve` runs', async () => {
      writeFileSync(join(project.cwd, 'problem.json'), JSON.stringify(TWO_BY_TWO));
      const { stdout } = await launch(['solve', 'problem.json', '--json'], {}, project).exited;
      expect(JSON.parse(stdout).result.totalCost).toBe('370');
    });

    test('`haulplan serve` runs, with its console and its API docs', async () => {
      const { api } = await (await newSite({ embedded: true })).start('serve', {}, project);
      expect((await api.plan(PROBLEMS, TWO_BY_TWO)).result.totalCost).toBe('370');
      expect([await api.get('/'), await api.get('/docs')]).toEqual([
        expect.stringContaining('Haulplan'),
        expect.stringContaining('swagger'),
      ]);
    });

    test('haulplan/routing loads with its types, and loads no server code', () => {
      const file = join(project.cwd, 'route.mts');
      writeFileSync(
        file,
        `import { type RoutingProblem, solveRouting } from 'haulplan/routing';
         const problem: RoutingProblem = ${JSON.stringify(ONE_ORDER)};
         console.log(solveRouting(problem).result.totalCost);`,
      );
      run(project.cwd, process.execPath, TSC, '--strict', '--module', 'node16', file);
      expect(run(project.cwd, process.execPath, 'route.mjs')).toBe('306.26\n');
      expect(filesLoadedBy('haulplan/routing').filter((path) => !/libs.(solver|routing)/.test(path))).toEqual(
        [],
      );
    });

    test.each(['mts', 'cts'])(
      'haulplan/solver loads with its types from a .%s file, and loads nothing else',
      (extension) => {
        const file = join(project.cwd, `use.${extension}`);
        writeFileSync(
          file,
          `import { solveAssignment, solveTransportation } from 'haulplan/solver';
         const cost: string = solveTransportation({ supply: [30, 50], demand: [25, 35], costs: [[4, 6], [7, 8]] }).totalCost;
         // @ts-expect-error The types are real, not any.
         export const wrong: number = cost;
         console.log(cost, solveAssignment({ costs: [[1, 5], [2, 9]] }).totalCost);`,
        );
        run(project.cwd, process.execPath, TSC, '--strict', '--module', 'node16', file);
        expect(run(project.cwd, process.execPath, file.replace(/ts$/, 'js'))).toBe('370 7\n');
        expect(
          filesLoadedBy('haulplan/solver').filter((path) => !path.includes(join('libs', 'solver'))),
        ).toEqual([]);
      },
    );
  });
}
