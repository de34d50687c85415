// The page uses the system's font, so tight layouts are checked in a tall font and in a wide one.
import { test } from "./fixtures.js";

export const FONTS = ["Noto Sans", "DejaVu Sans"];

function setFont(font) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`body { font-family: "${font}" !important }`);
  document.adoptedStyleSheets = [sheet];
}

// Holds for the open page and for those opened later.
export async function useFont(page, font) {
  await page.addInitScript(setFont, font);
  await page.evaluate(setFont, font);
}

function isInstalled(font) {
  const context = document.createElement("canvas").getContext("2d");
  const width = (families) => Object.assign(context, { font: `20px ${families}` }).measureText("Hushpick").width;
  return width(`"${font}", monospace`) !== width("monospace");
}

// Runs `check` in each of the fonts that this machine has, or once in its own if it has neither.
export async function inEachFont(page, check) {
  const installed = [];
  for (const font of FONTS) {
    if (await page.evaluate(isInstalled, font)) installed.push(font);
    else test.info().annotations.push({ type: "font not installed", description: font });
  }
  if (installed.length === 0) await check("the system's font");
  for (const font of installed) {
    await useFont(page, font);
    await test.step(font, () => check(font));
  }
}
