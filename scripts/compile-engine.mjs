// Compiles AssemblyScript to WebAssembly, as Base64 for a module to hold, so that loading it needs no file of its own.
import { existsSync, readFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

/** Functions up to `inlineSize` are inlined. `edit` may change each source file as it is read. */
export async function compileEngine(entry, inlineSize, edit = (source) => source) {
  let binary;
  const { error, stderr } = await asc.main(
    [
      entry,
      ...['--outFile', 'engine.wasm', '-O3', '--enable', 'simd', '--use', 'abort='],
      // An instance gives all its memory back at once.
      ...['--runtime', 'stub', '--noAssert', '--uncheckedBehavior', 'always'],
    ],
    {
      readFile: (file) => (existsSync(file) ? edit(readFileSync(file, 'utf8')) : null),
      writeFile: (_, contents) => void (binary = contents),
    },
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
  binaryen.setAlwaysInlineMaxSize(inlineSize);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  engine.optimize();
  return Buffer.from(engine.emitBinary()).toString('base64');
}
