/** Defined by the code that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

/** Written by scripts/lib/package-site.js: each hashed file, and whether the first visit stores it. */
declare const RELEASE: {
  version: string;
  files: Record<string, { module: string; integrity: string; always: boolean }>;
};

interface Window {
  /** Written by scripts/lib/package-site.js: the page's code, asked for before the styles are read. */
  hushpickHeadStart?: Record<string, Promise<Response>>;
}
