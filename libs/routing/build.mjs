// Compiles the engine to WebAssembly, and wraps it in a module, so that loading it needs no file of its own.
// It runs from the package's root.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const GENERATED = 'libs/routing/src/generated';

let binary;
const { error, stderr } = await asc.main(
  [
    'libs/routing/engine/index.ts',
    ...['--outFile', 'engine.wasm', '-O3', '--enable', 'simd', '--use', 'abort='],
    // Each search has an instance of its own, and gives all its memory back at once.
    ...['--runtime', 'stub', '--noAssert', '--uncheckedBehavior', 'always'],
  ],
  { writeFile: (_, contents) => void (binary = contents) },
);
if (error) {
  console.error(stderr.toString());
  process.exit(1);
}

// The compiler's own limits leave the inner loops full of small calls, and V8 inlines none of them.
const engine = binaryen.readBinary(binary);
engine.setFeatures(
  binaryen.Features.SIMD128 |
    binaryen.Features.BulkMemory |
    binaryen.Features.BulkMemoryOpt |
    binaryen.Features.NontrappingFPToInt |
    binaryen.Features.SignExt |
    binaryen.Features.MutableGlobals,
);
binaryen.setOptimizeLevel(3);
binaryen.setShrinkLevel(0);
binaryen.setAlwaysInlineMaxSize(160);
binaryen.setAllowInliningFunctionsWithLoops(true);
engine.optimize();
binary = engine.emitBinary();
mkdirSync(GENERATED, { recursive: true });
writeFileSync(
  `${GENERATED}/engine-code.ts`,
  `export const ENGINE_CODE: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
