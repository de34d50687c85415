// Loads the app, and says so plainly when that fails or the app stops.
/* global wasm_bindgen */
// eslint-disable-next-line no-unused-vars -- called from index.html and jobs.js
var hushpickBoot = (() => {
  const RETRIED = "hushpick.retried";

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

  /** @param {string} glueUrl
   * @param {string} wasmUrl */
  async function fetchCode(glueUrl, wasmUrl) {
    // Compiles while it downloads, whatever type the host gives the file.
    const headers = { "Content-Type": "application/wasm" };
    const [glue, module] = await Promise.all([
      download(glueUrl).then((file) => file.text()),
      download(wasmUrl).then((file) => WebAssembly.compileStreaming(new Response(file.body, { headers }))),
    ]);
    return { glue, module };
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

  /** A panic ends in a trap.
   * @param {unknown} error */
  function explainTrap(error) {
    if (error instanceof WebAssembly.RuntimeError) {
      explain("Hushpick met a bug or ran out of memory. Your saved work and the address are unchanged.", error);
    }
  }

  return {
    fetchCode,

    /** @param {string} glueUrl
     * @param {string} wasmUrl */
    async load(glueUrl, wasmUrl) {
      if (typeof WebAssembly !== "object") {
        return explain("Hushpick needs WebAssembly, which this browser lacks or has switched off.");
      }
      addEventListener("error", (event) => explainTrap(event.error));
      addEventListener("unhandledrejection", (event) => explainTrap(event.reason));
      try {
        const { glue, module } = await fetchCode(glueUrl, wasmUrl);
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
  };
})();
