/** Node has WebAssembly, and its types do not say so. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

export function compile(base64: string): object {
  return new WebAssembly.Module(Buffer.from(base64, 'base64'));
}

/** Returns the new instance's exports. */
export function instantiate(module: object, imports: object = {}): unknown {
  return new WebAssembly.Instance(module, imports).exports;
}
