// Compiles the engine. It runs from the package's root.
import { mkdirSync, writeFileSync } from 'node:fs';
import { compileEngine } from '../../scripts/compile-engine.mjs';

const GENERATED = 'libs/routing/src/generated';

const code = await compileEngine('libs/routing/engine/index.ts', 160);
mkdirSync(GENERATED, { recursive: true });
writeFileSync(`${GENERATED}/engine-code.ts`, `export const ENGINE_CODE: string = '${code}';\n`);
