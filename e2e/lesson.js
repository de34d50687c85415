// What the walkthrough's tests share.
import { expect } from "./fixtures.js";

export const STOPS = 22;
export const question = (page) => page.getByTestId("question");
export const verdict = (page) => page.getByTestId("verdict");
export const mainButton = (page) => page.locator(".strides .next");
export const expectStop = (page, stop) => expect(page.getByTestId("stop")).toHaveText(`${stop} of ${STOPS}`);

// Spares a test the pause that follows each tap on the main button.
export const lowerShield = (page) => page.addStyleTag({ content: ".tap-shield { display: none }" });

// Moves through the lesson with `advance`, and calls `visit` on every screen.
export async function atEveryScreen(page, advance, visit) {
  const picture = () => page.locator(".picture").innerHTML();
  for (let stop = 1; stop <= STOPS; stop++) {
    await expectStop(page, stop);
    await visit(`stop ${stop}`, false);
    if (stop === STOPS) return;
    const asked = await question(page).textContent();
    do {
      const before = await picture();
      await advance();
      await expect.poll(picture, `the picture of stop ${stop} changes`).not.toBe(before);
      await expectStop(page, stop);
      await expect(question(page)).toHaveText(asked);
      await visit(`stop ${stop}, answered`, true);
    } while ((await mainButton(page).textContent()) !== "Continue");
    await advance();
  }
}
