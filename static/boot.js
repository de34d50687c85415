// Loads the app, and says so plainly when that fails or the app stops.
/* global wasm_bindgen */
// eslint-disable-next-line no-unused-vars -- called from index.html and jobs.js
var hushpickBoot = (() => {
  const RETRIED = "hushpick.retried";
  // False in hushpick.html, which holds its code.
  let fetchesFiles = true;

  /** @type {(tag: string, className: string, textContent: string) => HTMLElement} */
  const make = (tag, className, textContent) => Object.assign(document.createElement(tag), { className, textContent });

  const reloadButton = () => Object.assign(make("button", "", "Reload"), { onclick: () => location.reload() });
  const singleFileLink = () =>
    Object.assign(make("a", "", "Open hushpick.html"), { href: `hushpick.html${location.hash}` });

  /** The host answered, but not with the file. */
  class Missing extends Error {}
  class HostFault extends Error {}

  /** Replaces the page, which may be half drawn.
   * @param {string} message
   * @param {unknown} [cause]
   * @param {HTMLElement} [remedy] */
  function explain(message, cause = "", remedy = reloadButton()) {
    const [splash, alert] = [make("main", "splash", ""), make("p", "problem", message)];
    alert.setAttribute("role", "alert");
    splash.append(make("h1", "", "Hushpick"), alert, make("p", "muted", String(cause)), remedy);
    document.body.replaceChildren(splash);
  }

  /** @param {string} url */
  async function download(url) {
    const response = await fetch(url);
    // Some hosts send their front page in place of a file that they lack, and some say "forbidden".
    const standIn = response.ok && response.headers.get("Content-Type")?.startsWith("text/html");
    if (standIn || [403, 404, 410].includes(response.status)) throw new Missing(`${url} is not on the host`);
    if (!response.ok) throw new HostFault(`${url}: HTTP ${response.status}`);
    return response;
  }

  /** A browser compiles a response only if it has this type, which many hosts do not give.
   * @param {BodyInit | null} body */
  const asWasm = (body) => new Response(body, { headers: { "Content-Type": "application/wasm" } });

  /** @param {string} glueUrl
   * @param {string} wasmUrl */
  async function fetchCode(glueUrl, wasmUrl) {
    const [glue, module] = await Promise.all([
      download(glueUrl).then((file) => file.text()),
      download(wasmUrl).then((file) => WebAssembly.compileStreaming(asWasm(file.body))),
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

  /** @param {unknown} error */
  function explainLoad(error) {
    if (error instanceof WebAssembly.CompileError) {
      explain(
        "Hushpick's WebAssembly did not load. The file may be damaged, the host's security policy may forbid it, or this browser may be too old: it needs WebAssembly SIMD.",
        error,
      );
    } else if (error instanceof Missing) {
      explain(
        "Hushpick did not load, because the host lacks one of its files. If this site is yours, upload the whole dist folder again.",
        error,
      );
    } else if (error instanceof HostFault) {
      explain("Hushpick did not load, because the host answered with an error. Try again later.", error);
    } else if (error instanceof TypeError && fetchesFiles && location.protocol === "file:") {
      explain(
        "A browser does not let index.html load its other files from a disk. Open hushpick.html, which is the whole app in one file.",
        "",
        singleFileLink(),
      );
    } else if (error instanceof TypeError && fetchesFiles && origin === "null") {
      explain(
        "This page is in a sandbox, which keeps it from loading its other files. Open hushpick.html, which needs none. If the frame is yours, add allow-same-origin to its sandbox attribute.",
        "",
        singleFileLink(),
      );
    } else if (fetchesFiles) {
      explain("Hushpick did not load. Check the connection, then reload.", error);
    } else {
      explain(
        "Hushpick did not load. This file may be damaged, or the host's security policy may forbid its code.",
        error,
      );
    }
  }

  return {
    fetchCode,

    /** Why a module that was wanted after the start did not arrive, and what to do.
     * @param {unknown} error */
    whyNotLoaded(error) {
      if (error instanceof Missing)
        return "The site has been updated since this tab was opened, or lacks a file. Reload the page.";
      if (error instanceof HostFault) return "The host answered with an error. Try again later.";
      if (error instanceof WebAssembly.CompileError) return "Its file is damaged. Reload the page.";
      return fetchesFiles ? "Check the connection, then try again." : String(error);
    },

    /** After the start, so that storing the site does not compete with loading it. */
    keepOffline() {
      addEventListener("hushpick-started", async () => {
        try {
          await navigator.serviceWorker.register("service-worker.js");
        } catch {
          // Plain HTTP, sandboxes and some private windows allow none, and the page works without.
        }
      });
    },

    /** @param {string} glueUrl
     * @param {string} wasmUrl */
    async load(glueUrl, wasmUrl) {
      fetchesFiles = !wasmUrl.startsWith("data:");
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
        if (!(error instanceof Missing && reloadOnce(wasmUrl))) explainLoad(error);
      }
    },
  };
})();
