// Fetches the parts that scripts/build cuts out of the page's code, for wasm-split's loader.
/* global hushpickBoot */
// eslint-disable-next-line no-unused-vars -- called from index.html, the loader and src/ui/on_demand
var hushpickParts = (() => {
  /** @type {Record<string, string>} */
  let urls = {};
  /** @type {unknown} */
  let failure;

  return {
    /** @param {typeof urls} byName */
    locate(byName) {
      urls = byName;
    },

    /** Reads the part whole, so that any later failure is the file's own.
     * @param {URL} part */
    async fetch(part) {
      failure = new WebAssembly.CompileError();
      try {
        const file = await hushpickBoot.download(urls[part.pathname.slice(1)]);
        return hushpickBoot.asWasm(await file.arrayBuffer());
      } catch (error) {
        throw (failure = error);
      }
    },

    whyNotLoaded: () => hushpickBoot.whyNotLoaded(failure),
  };
})();
