// Scenarios and links for tests and benchmarks.
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

/** @param {string} name
 * @param {object} [changes] */
export function preset(name, changes = {}) {
  return {
    ...JSON.parse(readFileSync(new URL(`../../scenarios/${name}.json`, import.meta.url), "utf8")),
    seed: 7,
    ...changes,
  };
}

/** Five scores; the client has every second item and the server every third.
 * @param {number} size
 * @param {object} [changes] */
export function generated(size, changes = {}) {
  const items = Array.from({ length: size }, (_, place) => ({ name: `i${place + 1}`, score: (place * 7) % 5 }));
  /** @type {(stride: number) => string[]} */
  const every = (stride) => items.filter((_, place) => place % stride === 0).map((item) => item.name);
  return { items, client: every(2), server: every(3), seed: 7, ...changes };
}

/** @param {object} scenario
 * @param {{ page?: string, step?: number, view?: string }} [place] */
export function link(scenario, { page = "run", step = 0, view } = {}) {
  const data = deflateRawSync(JSON.stringify(scenario)).toString("base64url");
  return `#/${page}?s=${data}&step=${step}${view ? `&view=${view}` : ""}`;
}
