import AxeBuilder from "@axe-core/playwright";

export const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

// What axe finds wrong with the page, by the rules with these tags or else by all of them.
export async function violations(page, tags) {
  // The page has no frames, so axe needs no second page in which to merge their results.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const found = await (tags ? axe.withTags(tags) : axe).analyze();
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target}: ${node.failureSummary}`),
  );
}
