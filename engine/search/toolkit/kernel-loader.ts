import { readFileSync } from 'node:fs';

/** Node has this global, but only the DOM's library declares it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/**
 * Returns a maker of instances. The build puts a binary beside the module that loads it, in the source and in the bundle.
 *
 * A kernel must import nothing. Threads share V8's wrappers for calls from WebAssembly to JavaScript, and Node 24
 * can free one twice as threads come and go, which aborts the process.
 */
export function kernelLoader<Exports>(binary: URL): () => Exports {
  let compiled: object | undefined;
  return () => {
    compiled ??= new WebAssembly.Module(readFileSync(binary));
    return new WebAssembly.Instance(compiled).exports as Exports;
  };
}
