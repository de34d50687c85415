// Runs each job in a worker of its own, from code that is fetched when first needed.
/* global hushpickBoot */
// eslint-disable-next-line no-unused-vars -- called from index.html and src/browser/host.rs
var hushpickJobs = (() => {
  const START = `
    onmessage = ({ data: { module, job, files } }) => {
      wasm_bindgen.initSync({ module });
      wasm_bindgen.perform(job, files);
      close();
    };`;

  let urls = { glue: "", wasm: "" };
  /** @type {Promise<{ url: string, module: WebAssembly.Module }> | undefined} */
  let code;

  async function load() {
    const { glue, module } = await hushpickBoot.fetchCode(urls.glue, urls.wasm);
    return { url: URL.createObjectURL(new Blob([glue, START], { type: "text/javascript" })), module };
  }

  return {
    /** @param {string} glue
     * @param {string} wasm */
    locate(glue, wasm) {
      urls = { glue, wasm };
    },

    /** `listen` gets each reply, or a sentence if the worker fails. The result stops the job.
     * @param {Uint8Array} job
     * @param {Blob[]} files
     * @param {(reply: Uint8Array | string) => void} listen */
    start(job, files, listen) {
      /** @type {Worker | undefined} */
      let worker;
      let stopped = false;
      /** @type {typeof listen} */
      const tell = (reply) => void (stopped || listen(reply));
      (code ??= load())
        .then(({ url, module }) => {
          if (stopped) return;
          worker = new Worker(url);
          worker.onmessage = (event) => tell(event.data);
          worker.onerror = (event) => {
            event.preventDefault();
            tell("The background worker stopped, perhaps for lack of memory.");
          };
          worker.postMessage({ module, job, files }, [job.buffer]);
        })
        .catch((error) => {
          code = undefined;
          tell(`The background worker did not load. ${hushpickBoot.whyNotLoaded(error)}`);
        });
      return () => {
        stopped = true;
        worker?.terminate();
      };
    },
  };
})();
