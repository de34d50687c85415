// The few things that the app does to the page outside its own rendering.
// eslint-disable-next-line no-unused-vars -- called from src/browser/host.rs
var hushpickPage = (() => {
  const FLIGHT_MILLISECONDS = 1100;

  /** @type {(selector?: string) => HTMLElement | null} */
  const find = (selector) => (selector ? document.querySelector(selector) : null);

  /** The middle of the part of an element that is in the window's width.
   * @param {Element} element */
  function middle(element) {
    const { left, right, top, height } = element.getBoundingClientRect();
    return { x: (Math.max(left, 0) + Math.min(right, innerWidth)) / 2, y: top + height / 2 };
  }

  /** @param {HTMLElement} packet */
  function fly(packet) {
    const [from, to, frame] = [find(packet.dataset.from), find(packet.dataset.to), packet.offsetParent];
    if (!from || !to || !frame) return;
    const origin = frame.getBoundingClientRect();
    const [start, end] = [middle(from), middle(to)].map(({ x, y }) => `calc(${x - origin.left}px - 50%) calc(${y - origin.top}px - 50%)`);
    const pace = Number(getComputedStyle(packet).getPropertyValue("--pace")) || 1;
    packet.getAnimations().forEach((earlier) => earlier.cancel());
    packet.animate(
      [
        { translate: start, opacity: 0 },
        { translate: start, opacity: 1, offset: 0.1, easing: "ease-in-out" },
        { translate: end, opacity: 1, offset: 0.85 },
        { translate: end, opacity: 0 },
      ],
      FLIGHT_MILLISECONDS / pace,
    );
  }

  /** Those of these elements that stick to the window's edge in this layout.
   * @param {string} selector */
  function docked(selector) {
    return [...document.querySelectorAll(selector)].filter((element) => getComputedStyle(element).position === "sticky");
  }

  /** Until the next task, whatever is scrolled to stays out from under the docked parts. */
  function keepClearOfDocks() {
    const [top, bottom] = [".tour", ".console, .dock"].map((selector) => docked(selector)[0]?.clientHeight ?? 0);
    if (top + bottom === 0) return;
    const { style } = document.documentElement;
    style.scrollPadding = `${top + 4}px 0 ${bottom + 4}px`;
    setTimeout(() => style.removeProperty("scroll-padding"));
  }
  document.addEventListener("keydown", (event) => event.key === "Tab" && keepClearOfDocks());

  /** The More panel covers part of the page, so a click elsewhere or Escape puts it away.
   * @param {MouseEvent | KeyboardEvent} event */
  function dismissMore(event) {
    const more = /** @type {HTMLDetailsElement | null} */ (find(".more[open]"));
    if (!more?.lastElementChild || getComputedStyle(more.lastElementChild).position === "static") return;
    const inside = event.composedPath().includes(more);
    if (event instanceof KeyboardEvent ? event.key !== "Escape" : inside) return;
    more.open = false;
    if (inside) more.querySelector("summary")?.focus();
  }
  document.addEventListener("click", dismissMore);
  document.addEventListener("keydown", dismissMore);

  /** A font's first use takes longer than a frame, so idle time pays for it rather than a step.
   * @param {string} style */
  function loadFonts(style) {
    const sample = Object.assign(document.createElement("div"), { textContent: "A0 α·−×≡→✓✗" });
    sample.style.cssText = `position: fixed; visibility: hidden; ${style}`;
    document.body.appendChild(sample).getBoundingClientRect();
    sample.remove();
  }
  addEventListener("hushpick-started", () => {
    for (const weight of [400, 600, 700]) {
      for (const slant of ["normal", "italic"]) window.requestIdleCallback?.(() => loadFonts(`font-weight: ${weight}; font-style: ${slant}`));
    }
  });

  return {
    /** @param {string} name
     * @param {string} type
     * @param {string} text */
    download(name, type, text) {
      const href = URL.createObjectURL(new Blob([text], { type }));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    },

    /** @param {string} id
     * @param {(copied: boolean) => void} done */
    async copyField(id, done) {
      const field = /** @type {HTMLInputElement} */ (document.getElementById(id));
      field.select();
      try {
        await navigator.clipboard.writeText(field.value);
        done(true);
      } catch {
        done(false);
      }
    },

    /** @param {boolean} on */
    setFullScreen(on) {
      // The type has changed size, so charts must measure again even if the window stays as it is.
      requestAnimationFrame(() => dispatchEvent(new Event("resize")));
      if (on === Boolean(document.fullscreenElement)) return;
      // Presenting still works in a window, as on an iPhone or in a frame.
      (on ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {});
    },

    flyPackets() {
      if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
      /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".packet")).forEach(fly);
    },

    /** @param {string} selector */
    reveal(selector) {
      keepClearOfDocks();
      const [dock] = docked(".console");
      const matches = [...document.querySelectorAll(selector)].filter((element) => !dock?.contains(element));
      if (matches.length === 0) return;
      // The first match is scrolled to last, so it wins where they do not all fit.
      for (const element of [find(".classes .studied"), matches.at(-1), matches[0], matches[0].querySelector(".ringed")]) {
        element?.scrollIntoView({ block: "nearest", inline: "nearest" });
      }
    },

    /** @param {string} selector */
    focus(selector) {
      find(selector)?.focus({ preventScroll: true });
    },
  };
})();
