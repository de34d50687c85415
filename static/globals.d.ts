/** Defined by the code that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

/** Written by xtask/src/offline.rs: each hashed file, and whether the first visit stores it. */
declare const RELEASE: {
  version: string;
  files: Record<string, { module: string; integrity: string; always: boolean }>;
};
