// The test function that every spec uses, and the page's fixed controls.

import { test as base, expect } from "@playwright/test";
import { setTimeout as pause } from "node:timers/promises";
import { startHost } from "./host.js";

export { expect };

export const test = base.extend({
  // A test fails on any uncaught error or breach of the content security policy, unless it empties this list.
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on("weberror", (event) => faults.push(event.error().message));
      context.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  // Starts further static hosts (see host.js) that end with the test.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  serve: async ({}, use) => {
    const hosts = [];
    await use(async (options) => hosts[hosts.push(await startHost(options)) - 1]);
    await Promise.all(hosts.map((host) => host.close()));
  },
});

/** The controls whose accessible names are promised. */
export const controls = (page) => ({
  text: page.getByRole("textbox", { name: "Text to analyse" }),
  files: page.getByLabel("Add files", { exact: true }),
  topics: page.getByRole("spinbutton", { name: "Number of topics" }),
  find: page.getByRole("button", { name: "Find topics", exact: true }),
  weights: page.getByRole("table", { name: "Document topic weights" }),
});

/** Waits until the app has started. */
export const ready = (page) => page.locator("html[data-ready]").waitFor({ state: "attached" });

/** Opens the page and waits until the app has started. */
export async function open(page, url = "./") {
  await page.goto(url);
  await ready(page);
}

/** Shows the files and the settings, if the form has folded above a result. */
export async function unfoldInput(page) {
  const toggle = page.locator('#input-toggle[aria-expanded="false"]');
  if (await toggle.isVisible()) await toggle.click();
}

/** Presses Find topics and waits for the weights. */
export async function findTopics(page) {
  await controls(page).find.click();
  await expect(controls(page).weights).toBeVisible();
}

/** Does something that starts a download, and returns the file as {name, buffer}. */
export async function download(page, action) {
  await pause(110); // Chromium drops any download after the tenth in a second.
  const [file] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: file.suggestedFilename(), buffer: Buffer.concat(await (await file.createReadStream()).toArray()) };
}

/** Returns the page's workers of that name. */
export async function workersNamed(page, wanted) {
  const workers = page.workers();
  const names = await Promise.all(workers.map((worker) => worker.evaluate(() => self.name).catch(() => "ended")));
  return workers.filter((_, i) => names[i] === wanted);
}

/** Has the page believe that there are that many cores. */
export const withCores = (page, cores) => page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
