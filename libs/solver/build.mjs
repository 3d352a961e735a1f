// Compiles the engines, once for each width of cost, and the passes of the reader and the checker. It runs from the package's root.
import { mkdirSync, writeFileSync } from 'node:fs';
import { compileEngine } from '../../scripts/compile-engine.mjs';

const GENERATED = 'libs/solver/src/generated';
/** V8 optimises a function only for its next call, so a loop that is inlined too far runs unoptimised at first. */
const INLINE_SIZE = 60;

async function declare(name, entry, edit) {
  return `export const ${name}: string = '${await compileEngine(`libs/solver/${entry}`, INLINE_SIZE, edit)}';\n`;
}

const widen = (text) => text.replace('type Cost = i32', 'type Cost = f64');
mkdirSync(GENERATED, { recursive: true });
writeFileSync(
  `${GENERATED}/engine-code.ts`,
  (await declare('NARROW_CODE', 'engine/index.ts')) +
    (await declare('WIDE_CODE', 'engine/index.ts', widen)) +
    (await declare('SCANNER_CODE', 'engine/scanner.ts')),
);
writeFileSync(`${GENERATED}/checker-code.ts`, await declare('CHECKER_CODE', 'checker/index.ts'));
