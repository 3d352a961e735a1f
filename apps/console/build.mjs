// Bundles the console into dist/apps/console. It runs from the package's root.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const SOURCES = 'apps/console/src';
const BUILT = 'dist/apps/console';

/** The page, with each `./file` that it names replaced by the bundle made from that file. */
function pageFor(outputs) {
  return Object.entries(outputs).reduce(
    (page, [output, { entryPoint, inputs }]) =>
      page.replace(`"./${basename(entryPoint ?? Object.keys(inputs)[0])}"`, `"console/${basename(output)}"`),
    readFileSync(join(SOURCES, 'index.html'), 'utf8'),
  );
}

function licencesOf(inputs) {
  const folders = new Set(Object.keys(inputs).flatMap((input) => /^.*node_modules\/[^/]+/.exec(input) ?? []));
  const licenceIn = (folder) =>
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith('LICENSE')),
    );
  return [...folders]
    .map((folder) => `${basename(folder)}\n\n${readFileSync(licenceIn(folder), 'utf8')}`)
    .join('\n\n');
}

rmSync(BUILT, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ['main.tsx', 'styles.css', 'icon.svg'].map((file) => join(SOURCES, file)),
  outdir: join(BUILT, 'assets'),
  entryNames: '[name]-[hash]',
  loader: { '.svg': 'copy', '.csv': 'text' },
  format: 'esm',
  target: ['chrome120', 'firefox121', 'safari17.2'],
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
  logLevel: 'warning',
});
for (const name of readdirSync(join(BUILT, 'assets'))) {
  const asset = join(BUILT, 'assets', name);
  writeFileSync(`${asset}.gz`, gzipSync(readFileSync(asset)));
}
writeFileSync(join(BUILT, 'index.html'), pageFor(metafile.outputs));
writeFileSync(join(BUILT, 'LICENSES.txt'), licencesOf(metafile.inputs));
