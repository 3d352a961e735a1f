import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { launch, ROOT, useSites } from './support/haulplan';
import { PROBLEMS } from './support/plans';
import { TWO_BY_TWO } from './support/problems';
import { ONE_ORDER } from './support/routing-days';

jest.setTimeout(900_000);

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const newSite = useSites();

const pack = (from, folder, ...flags) =>
  join(
    folder,
    run(from, 'npm', 'pack', ...flags, '--pack-destination', folder)
      .trim()
      .split('\n')
      .at(-1),
  );

// The last two take what is committed, and build it from nothing.
const SOURCES = {
  tarball: (folder) => pack(ROOT, folder, '--ignore-scripts'),
  clone(folder) {
    run(folder, 'git', 'clone', ROOT, 'clone');
    return pack(join(folder, 'clone'), folder);
  },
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
      project.installed = join(project.cwd, 'node_modules', 'haulplan');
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

    test('`haulplan solve` routes the example day that comes with it', async () => {
      const day = join(project.installed, 'examples', 'day');
      const files = readdirSync(day).map((name) => join(day, name));
      const { stdout } = await launch(['solve', ...files, '--iterations', '3000', '--json'], {}, project)
        .exited;
      const { result, trips } = JSON.parse(stdout);
      expect(result).toMatchObject({ method: 'search', unmet: 0 });
      expect(trips.length).toBeGreaterThan(0);
    });

    test('it has all that its README and its docs link to', () => {
      const pages = readdirSync(project.installed, { recursive: true })
        .filter((path) => path.endsWith('.md') && !path.startsWith('node_modules'))
        .map((path) => join(project.installed, path));
      const targets = pages.flatMap((page) =>
        [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) =>
          join(dirname(page), path),
        ),
      );
      expect(targets).toContain(join(project.installed, 'examples', 'day'));
      expect(targets.filter((path) => !existsSync(path))).toEqual([]);
    });

    test('haulplan/client types the calls of openapi-fetch, and refuses wrong ones', () => {
      symlinkSync(join(ROOT, 'node_modules/openapi-fetch'), join(project.cwd, 'node_modules/openapi-fetch'));
      writeFileSync(
        join(project.cwd, 'calls.mts'),
        `import { type paths } from 'haulplan/client';
         import createClient from 'openapi-fetch';
         const api = createClient<paths>();
         export async function calls(): Promise<string | undefined> {
           // @ts-expect-error A routing problem has more.
           await api.POST('/v1/routing-problems', { body: { depots: [{ id: 'Ghent' }] } });
           // @ts-expect-error There is no such status.
           await api.GET('/v1/plans', { params: { query: { status: 'lost' } } });
           const { data, error } = await api.POST('/v1/routing-problems', { body: ${JSON.stringify(ONE_ORDER)} });
           if (error) return error.detail;
           // @ts-expect-error A plan may have no result yet.
           data.result.totalCost;
           return data.result?.totalCost;
         }
         console.log('loaded');`,
      );
      run(
        project.cwd,
        process.execPath,
        TSC,
        '--strict',
        '--verbatimModuleSyntax',
        '--module',
        'node16',
        'calls.mts',
      );
      expect(run(project.cwd, process.execPath, 'calls.mjs')).toBe('loaded\n');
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
