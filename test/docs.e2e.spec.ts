import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, useSites } from './support/haulplan';

const newSite = useSites();
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const ROUTED_PAGES = ['docs/daily-dispatch.md', 'docs/changes.md'];
const OTHER_PAGES = [...new Set(['docs/allocation.md', 'docs/history.md', ...PAGES])].filter(
  (page) => !ROUTED_PAGES.includes(page),
);
const SEPARATOR = '--- next example ---';

/** Each shell block that uses `hp`, with the JSON block after it: a part of its last answer. */
function examplesOf(page) {
  return [...read(page).matchAll(/```sh\n([^`]*\bhp[ (][^`]*)```(?:\s*```json\n([^`]*)```)?/g)].map(
    ([, script, shown]) => ({
      script,
      shown: shown && JSON.parse(shown),
    }),
  );
}

const [SHELL_FUNCTIONS] = examplesOf(ROUTED_PAGES[0]);

test.each([
  ['the routed day', ROUTED_PAGES, 6],
  ['the other pages', OTHER_PAGES, 15],
])('the requests of %s give the answers shown', async (_, pages, least) => {
  const { api } = await (await newSite()).start();
  const examples = [SHELL_FUNCTIONS, ...pages.flatMap(examplesOf)];
  const output = execFileSync(
    'bash',
    ['-eo', 'pipefail', '-c', examples.map(({ script }) => script).join(`echo '${SEPARATOR}'\n`)],
    {
      encoding: 'utf8',
      cwd: ROOT,
      env: { PATH: process.env.PATH, URL: api.url, HAULPLAN_API_KEY: api.key },
    },
  );
  output.split(SEPARATOR).forEach((printed, at) => {
    const { script, shown } = examples[at];
    const answers = printed
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    const last = shown && answers.pop();
    expect({ script, last, refused: answers.filter(({ status }) => status >= 400) }).toMatchObject({
      script,
      last: shown,
      refused: [],
    });
  });
  expect(examples.length).toBeGreaterThan(least);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (target) =>
    [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('every setting is documented', () => {
  const settings = [...read('libs/config/src/config.ts').matchAll(/read\('(\w+)'/g)].map(([, name]) => name);
  expect(settings.filter((name) => !read('docs/operations.md').includes(`\`${name}\``))).toEqual([]);
  expect(settings).toContain('PORT');
});
