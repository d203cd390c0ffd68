// What is on the first screen, the addresses of views, the guide and the lesson.

import { useWords } from "./support/meanings.js";
import { controls, expect, open, test } from "./support/test.js";
import { analyse, button, heading, read, rows, settled, show, survey, tabs } from "./support/workbench.js";

const whole = { ratio: 1 };
const hash = (page) => new URL(page.url()).hash;

for (const [width, height, topics] of [[1280, 720, 4], [390, 844, 2]]) {
  test(`a result's first screen at ${width}×${height} has the input on one line and ${topics} whole topics`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const start of [() => analyse(page, survey, { onWords: true }), () => page.goto("./#sample=factbook&topics=40")]) {
      await start();
      await expect(heading(page)).toBeFocused();
      await expect(controls(page).weights).toBeVisible();
      expect(await page.evaluate(() => scrollY)).toBe(0);
      for (const name of ["text", "files", "topics", "find"]) await expect(controls(page)[name]).toBeInViewport(whole);
      expect((await page.locator("#input").boundingBox()).height).toBeLessThan(48);
      await expect(page.locator(".card").nth(topics - 1)).toBeInViewport(whole);
    }
  });
}

test("there are five main views, and the rest lie one click further", async ({ page }) => {
  await open(page, "./#sample=tiny");
  await expect(tabs(page)).toHaveText(["Overview", "Documents", "Compare", "Map", "Save and export", "More"]);
});

test("Back and Forward move through views, lists and documents, and no address has the user's text", async ({ page }) => {
  await analyse(page, survey, { onWords: true });
  await button(page.locator(".card").first(), /^\d+ documents/).click();
  await page.getByLabel("Search").fill("the");
  await expect(rows(page).locator("mark").first()).toHaveText(/^the$/i);
  await read(rows(page).first());
  await expect(page.getByRole("dialog")).toContainText(/1 of \d+ in this list/);
  await button(page, "Next").click();
  await expect(page.getByRole("dialog")).toContainText(/2 of \d+ in this list/);
  await expect(button(page, "Next")).toBeFocused();
  expect(hash(page)).toMatch(/^#view=documents&topic=\d&list=1&doc=\d+$/);

  await page.goBack();
  await expect(page.getByRole("dialog")).toContainText(/1 of \d+ in this list/);
  await page.goBack();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.goBack();
  await expect(page.locator(".card")).toHaveCount(4);
  await page.goBack();
  await expect(page.getByText("Your earlier result is not lost")).toBeVisible();
  await page.goForward();
  await page.goForward();
  await expect(page.getByLabel("Search")).toHaveValue("the");
});

test("each entry of the history keeps the title of its own screen", async ({ page, context }) => {
  await analyse(page, survey, { onWords: true });
  const browser = await context.newCDPSession(page);
  const titles = async () => (await browser.send("Page.getNavigationHistory")).entries.slice(-2).map(({ title }) => title);
  await expect.poll(titles).toEqual(["SPOC: find the topics in your texts", "4 topics · SPOC"]);
});

/** Runs in the page. It opens the map, by its tab or by its address, before the first result has been painted. */
function openMapAtOnce(way) {
  const watcher = new MutationObserver(() => {
    const map = [...document.querySelectorAll("#tabs button")].find((tab) => tab.textContent === "Map");
    if (!map) return;
    watcher.disconnect();
    if (way === "tab") setTimeout(() => map.click());
    else location.hash = "view=map";
  });
  watcher.observe(document, { childList: true, subtree: true });
}

for (const [way, want] of [["tab", ["", "view=overview", "view=map"]], ["address", ["", "view=map"]]]) {
  test(`the history stays in order when a new result is left at once by the ${way}`, async ({ page, context }) => {
    await page.addInitScript(openMapAtOnce, way);
    await open(page);
    await useWords(page);
    await controls(page).files.setInputFiles(survey);
    await controls(page).find.click();
    await expect(tabs(page).filter({ hasText: "Map" })).toHaveAttribute("aria-current");
    await expect(page).toHaveTitle("4 topics · SPOC");
    const { entries } = await (await context.newCDPSession(page)).send("Page.getNavigationHistory");
    expect(entries.slice(1).map(({ url }) => new URL(url).hash.slice(1))).toEqual(want);
  });
}

test("a view opens at its top, and Back returns to the same place in a long list", async ({ page }) => {
  await open(page, "./#sample=factbook&topics=30");
  await expect(controls(page).weights).toBeVisible();
  const late = page.locator(".card h3 button").nth(25);
  await late.click();
  await expect(page.getByLabel("Name", { exact: true })).toBeInViewport(whole);
  await expect(heading(page)).toBeInViewport(whole);
  await page.goBack();
  await expect(late).toBeInViewport(whole);
  await button(page, "Next documents").click();
  await expect(page.getByText(/^26–50 of/)).toBeVisible();
  await expect(rows(page).first()).toBeInViewport(whole);
});

test("the guide opens at the view's section with the network gone", async ({ page, context }) => {
  await open(page, "./#sample=tiny&view=documents");
  await expect(controls(page).weights).toBeVisible();
  await context.setOffline(true);
  await button(page, "Guide").click();
  await expect(page.getByRole("heading", { name: "Read the answers" })).toBeInViewport(whole);
  await button(page, "What the words mean").click();
  await expect(page.getByRole("cell", { name: "anchor", exact: true })).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect.poll(() => hash(page)).toBe("#sample=tiny&view=documents");
});

test("the lesson runs on a 1280×720 projector, with each step's diagram whole on screen", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, "./#sample=tiny");
  await show(page, "Documents");
  await expect(rows(page).filter({ hasText: "mixed-1" }).locator(".badge")).toHaveCount(2);

  await show(page, "How it works");
  const steps = ["Count the words", "strong directions", "as points", "Projection 1 picks", "Projection 2 picks", "Projection 3 picks", "Read off the weights"];
  for (const [i, step] of steps.entries()) {
    if (i > 0) await button(page, "Next").click();
    await expect(page.locator(".teach-stage")).toContainText(step);
    await settled(page);
    const diagrams = await page.locator(".teach-diagram").locator(".teach-counts, .chart:not(.chart-weights)").all();
    expect(diagrams.length).toBeGreaterThan(0);
    for (const shown of [...diagrams, button(page, "Next")]) await expect(shown).toBeInViewport(whole);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  }

  await page.goto("./#lab?N=800");
  for (const name of [/^Map of documents: Truth/, /^Map of documents: Estimate/]) await expect(page.getByRole("img", { name })).toBeInViewport(whole);
  await button(page, "Note the errors").click();
  await expect(page.getByRole("table", { name: "Noted errors" })).toBeVisible();

  await page.goto("./#sample=factbook");
  await expect(heading(page)).toContainText(/in 1,\d\d\d documents/);
  await show(page, "Topics");
  await expect(page.locator("blockquote").first()).toBeInViewport(whole);
  await show(page, "Compare");
  await expect(page.locator("#view")).toContainText("section");
  await show(page, "Refine");
  await page.getByRole("slider", { name: "Topics to find" }).fill("4");
  await expect(heading(page)).toContainText("4 topics");
  await show(page, "New text");
  await page.getByLabel("A text to weigh").fill("The army has tanks, and the economy exports oil.");
  await expect(page.getByRole("img", { name: /^Topic weights/ })).toBeVisible();
});
