// A check that a reading page shows every title whole.
import { TITLES, expect, overflow } from "./fixtures.js";

// Those of `filmClub`.
export const WINNERS = [1, 8, 14].map((row) => TITLES[row]);

export async function expectWholeTitles(page, scope) {
  const faults = await scope.locator("bdi:visible").evaluateAll((titles) => {
    const isCut = (title) => {
      const [style, own] = [getComputedStyle(title), title.getBoundingClientRect()];
      const room = title.closest(".scroll, .card, .sheet").getBoundingClientRect();
      const isUpright = style.writingMode === "horizontal-tb" && style.textOverflow === "clip";
      return !isUpright || own.left < room.left - 1 || own.right > room.right + 1 || title.scrollWidth > own.width + 1;
    };
    return titles.length === 0 ? ["no title at all"] : titles.filter(isCut).map((title) => title.textContent);
  });
  expect({ faults, sideways: (await overflow(page)).sideways }).toEqual({ faults: [], sideways: 0 });
}
