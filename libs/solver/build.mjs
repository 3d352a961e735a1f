// Compiles the engines, once for each width of cost. It runs from the package's root.
import { mkdirSync, writeFileSync } from 'node:fs';
import { compileEngine } from '../../scripts/compile-engine.mjs';

const GENERATED = 'libs/solver/src/generated';
/** V8 optimises a function only for its next call, so a loop that is inlined too far runs unoptimised at first. */
const INLINE_SIZE = 40;

let source = '';
for (const [name, cost] of Object.entries({ NARROW_CODE: 'i32', WIDE_CODE: 'f64' })) {
  const withCost = (text) => text.replace('type Cost = i32', `type Cost = ${cost}`);
  source += `export const ${name}: string = '${await compileEngine('libs/solver/engine/index.ts', INLINE_SIZE, withCost)}';\n`;
}
mkdirSync(GENERATED, { recursive: true });
writeFileSync(`${GENERATED}/engine-code.ts`, source);
