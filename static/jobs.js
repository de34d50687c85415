// Runs each job in a worker of its own, from code that is fetched when first needed.
/* global hushpickBoot */
// eslint-disable-next-line no-unused-vars -- called from index.html and src/browser/jobs.rs
var hushpickJobs = (() => {
  const START = `
    onmessage = ({ data: { module, job, files } }) => {
      wasm_bindgen.initSync({ module });
      wasm_bindgen.perform(job, files);
      close();
    };`;

  // How files start: gzip, a zip archive such as xlsx or ods, and xls.
  const PACKED = ["1f8b", "504b0304", "d0cf11e0"];

  /** @typedef {{ url: string, module: WebAssembly.Module }} Code */
  /** @typedef {{ glue: string, wasm: string, code?: Promise<Code> }} Program */
  /** @type {Record<string, Program>} */
  const programs = {};

  /** @param {Program} program */
  async function load(program) {
    try {
      const { glue, module } = await hushpickBoot.fetchCode(program.glue, program.wasm);
      return { url: URL.createObjectURL(new Blob([glue, START], { type: "text/javascript" })), module };
    } catch (error) {
      program.code = undefined;
      throw new Error(`The background worker did not load. ${hushpickBoot.whyNotLoaded(error)}`, { cause: error });
    }
  }

  /** In WebKit, the worker of a page opened from a disk cannot read a Blob, so the page does.
   * @param {Blob} file */
  async function read(file) {
    try {
      return await file.arrayBuffer();
    } catch (error) {
      const name = file instanceof File ? file.name : "The text";
      throw new Error(`${name} cannot be read. It may be a folder, or have changed; pick it again.`, { cause: error });
    }
  }

  /** @param {ArrayBuffer} file */
  function isPacked(file) {
    const start = Array.from(new Uint8Array(file.slice(0, 4)), (byte) => byte.toString(16).padStart(2, "0")).join("");
    return PACKED.some((mark) => start.startsWith(mark));
  }

  return {
    /** @param {"jobs" | "workbooks"} name
     * @param {string} glue
     * @param {string} wasm */
    locate(name, glue, wasm) {
      programs[name] = { glue, wasm };
    },

    /** `listen` gets each reply, or a sentence if the worker fails. The result stops the job.
     * @param {Uint8Array} job
     * @param {Blob[]} files
     * @param {(reply: Uint8Array | string) => void} listen */
    start(job, files, listen) {
      /** @type {Worker[]} */
      const workers = [];
      let stopped = false;
      /** @type {typeof listen} */
      const tell = (reply) => void (stopped || listen(reply));
      /** @param {Program} [chosen] */
      async function run(chosen) {
        const contents = await Promise.all(files.map(read));
        const program = chosen ?? (contents.some(isPacked) ? programs.workbooks : programs.jobs);
        const { url, module } = await (program.code ??= load(program));
        if (stopped) return;
        const worker = new Worker(url);
        workers.push(worker);
        /** @type {Promise<void> | undefined} */
        let successor;
        // An empty reply means a file in an old encoding, which the other worker can tell.
        worker.onmessage = ({ data }) => {
          if (data.length === 0) successor ??= run(programs.workbooks);
          if (successor) successor.catch(() => data.length > 0 && tell(data));
          else tell(data);
        };
        worker.onerror = (event) => {
          event.preventDefault();
          const cause = program === programs.workbooks ? "a file may be damaged, or too large" : "it may lack memory";
          tell(`The background worker stopped: ${cause}.`);
        };
        // A job with files is small, and is kept in case it has to be sent again.
        worker.postMessage({ module, job, files: contents }, files.length > 0 ? contents : [job.buffer]);
      }
      run().catch((error) => tell(error.message));
      return () => {
        stopped = true;
        workers.forEach((worker) => worker.terminate());
      };
    },
  };
})();
