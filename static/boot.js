// Loads the app, says so plainly when that fails, and starts workers from the same code.
// eslint-disable-next-line no-unused-vars -- called from index.html and src/browser/host.rs
var hushpickHost = (() => {
  const RETRIED = "hushpick.retried";
  const WORKER_START = `
    var hushpickHost = { crashed(reason) { throw new Error(reason); } };
    addEventListener("message", (event) => wasm_bindgen.initSync({ module: event.data }), { once: true });`;

  /** @type {{ url: string, module: WebAssembly.Module } | undefined} */
  let workerCode;

  /** Replaces the page, which may be half drawn.
   * @param {string} message
   * @param {unknown} [cause] */
  function explain(message, cause = "") {
    /** @type {(tag: string, className: string, textContent: string) => HTMLElement} */
    const make = (tag, className, textContent) => Object.assign(document.createElement(tag), { className, textContent });
    const [splash, alert, reload] = [make("main", "splash", ""), make("p", "problem", message), make("button", "", "Reload")];
    alert.setAttribute("role", "alert");
    reload.onclick = () => location.reload();
    splash.append(make("h1", "", "Hushpick"), alert, make("p", "muted", String(cause)), reload);
    document.body.replaceChildren(splash);
  }

  /** @param {string} url */
  async function download(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`, { cause: response.status });
    return response;
  }

  /** Compiles while it downloads, whatever type the host gives the file.
   * @param {Response} response */
  function compile(response) {
    return WebAssembly.compileStreaming(new Response(response.body, { headers: { "Content-Type": "application/wasm" } }));
  }

  /** A cached page can name files that a redeploy has removed; one reload fetches the new page.
   * @param {string} missing */
  function reloadOnce(missing) {
    try {
      if (sessionStorage.getItem(RETRIED) === missing) return false;
      sessionStorage.setItem(RETRIED, missing);
    } catch {
      return false;
    }
    location.reload();
    return true;
  }

  return {
    /** @param {string} glueUrl
     * @param {string} wasmUrl */
    async load(glueUrl, wasmUrl) {
      if (typeof WebAssembly !== "object") {
        return explain("Hushpick needs WebAssembly, which this browser lacks or has switched off.");
      }
      try {
        const [glue, module] = await Promise.all([download(glueUrl).then((file) => file.text()), download(wasmUrl).then(compile)]);
        workerCode = { url: URL.createObjectURL(new Blob([glue, WORKER_START], { type: "text/javascript" })), module };
        document.head.append(Object.assign(document.createElement("script"), { textContent: glue }));
        await wasm_bindgen({ module_or_path: module });
        dispatchEvent(new Event("hushpick-started"));
      } catch (error) {
        if (error instanceof Error && error.cause === 404 && reloadOnce(wasmUrl)) return;
        const damagedOrTooNew = error instanceof WebAssembly.CompileError;
        explain(
          damagedOrTooNew
            ? "Hushpick's WebAssembly did not load. The file may be damaged, or this browser too old: it needs WebAssembly SIMD."
            : "Hushpick did not load. Check the connection, then reload.",
          error,
        );
      }
    },

    /** @param {string} reason */
    crashed(reason) {
      explain("Hushpick met a bug and stopped. Your scenario is still in the address.", reason);
    },

    spawnWorker() {
      if (!workerCode) throw new Error("the app has not loaded");
      const worker = new Worker(workerCode.url);
      worker.postMessage(workerCode.module);
      return worker;
    },
  };
})();
