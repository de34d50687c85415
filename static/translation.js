// A browser's page translation swaps text nodes for <font> elements, while Yew keeps hold of the
// originals. Before Yew touches such a node it is put back, and the translator then sees it anew.
(() => {
  /** @typedef {{ texts: Node[], fonts: Element[] }} Swap */
  /** @type {WeakMap<Node, Swap>} */
  const swaps = new WeakMap();
  let guarding = false;

  /** @param {Node | null} node */
  function restore(node) {
    const swap = node && swaps.get(node);
    if (!swap) return;
    swap.texts.forEach((text) => swaps.delete(text));
    swap.fonts[0].before(...swap.texts);
    swap.fonts.forEach((font) => font.remove());
  }

  /** Only a translated page pays for these. */
  function guard() {
    guarding = true;
    const { insertBefore, removeChild } = Node.prototype;
    const nodeValue = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue");
    Object.assign(Node.prototype, {
      /** @type {(this: Node, node: Node, next: Node | null) => Node} */
      insertBefore(node, next) {
        restore(node);
        if (next?.parentNode !== this) restore(next);
        return insertBefore.call(this, node, next);
      },
      /** @type {(this: Node, child: Node) => Node} */
      removeChild(child) {
        if (child.parentNode !== this) restore(child);
        return removeChild.call(this, child);
      },
    });
    Object.defineProperty(Node.prototype, "nodeValue", {
      ...nodeValue,
      set(value) {
        restore(this);
        nodeValue?.set?.call(this, value);
      },
    });
  }

  /** Finds what each of a parent's new fonts stands for. Neighbouring texts may share one.
   * @param {MutationRecord[]} changes */
  function note(changes) {
    const added = new Set(changes.flatMap((change) => [...change.addedNodes]));
    const fonts = /** @type {Element[]} */ ([...added].filter((node) => node.nodeName === "FONT"));
    const isGone = (/** @type {Node} */ node) => node instanceof Text && node.parentNode !== changes[0].target;
    const texts = changes.flatMap((change) => [...change.removedNodes]).filter(isGone);
    const paired = texts.length === fonts.length;
    texts.forEach((text, place) =>
      swaps.set(text, paired ? { texts: [text], fonts: [fonts[place]] } : { texts, fonts }),
    );
  }

  new MutationObserver((changes) => {
    const addsFont = (/** @type {MutationRecord} */ change) => change.addedNodes[0]?.nodeName === "FONT";
    /** @type {Map<Node, MutationRecord[]>} */
    const byParent = new Map(changes.filter(addsFont).map((change) => [change.target, []]));
    if (byParent.size === 0) return;
    changes.forEach((change) => byParent.get(change.target)?.push(change));
    byParent.forEach(note);
    if (!guarding) guard();
  }).observe(document.body, { childList: true, subtree: true });
})();
