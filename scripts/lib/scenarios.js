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

export const TITLES = [
  "Eternal Sunshine of the Spotless Mind",
  "The Lord of the Rings: The Two Towers",
  "The Shawshank Redemption",
  "Everything Everywhere All at Once",
  "2001: A Space Odyssey",
  "The Godfather",
  "The Godfather Part II",
  "Amélie",
  "One Flew Over the Cuckoo's Nest",
  "The Grand Budapest Hotel",
  "Spirited Away",
  "Indiana Jones and the Dial of Destiny",
  "No Country for Old Men",
  "The Good, the Bad and the Ugly",
  "Harry Potter and the Prisoner of Azkaban",
  "The Silence of the Lambs",
  "Back to the Future",
  "Portrait of a Lady on Fire",
  "Seven Samurai",
  "Harry Potter and the Philosopher's Stone",
];

/** Twenty real titles of up to 40 characters, with made-up scores. Rows 2, 9 and 15 win, in the second group.
 * @param {object} [changes] */
export function filmClub(changes = {}) {
  const scores = [9, 8, 9, 7, 8, 8, 7, 9, 8, 7, 8, 6, 7, 7, 8, 8, 7, 6, 9, 7];
  /** @type {(rows: number[]) => string[]} */
  const titles = (rows) => rows.map((row) => TITLES[row - 1]);
  return {
    title: "Film club",
    items: TITLES.map((name, row) => ({ name, score: scores[row] })),
    client: titles([1, 2, 3, 4, 6, 9, 10, 13, 15, 17, 18, 20]),
    server: titles([2, 4, 7, 8, 9, 12, 14, 15, 16, 19, 20]),
    databases: 4,
    seed: 7,
    ...changes,
  };
}
