// Old browsers, failed downloads, dead workers and impatient users.

import path from "node:path";
import { pathToFileURL } from "node:url";
import { plantedTexts } from "./support/corpus.js";
import { dist } from "./support/host.js";
import { analysePaste, analysePDFs } from "./support/journeys.js";
import { useWords } from "./support/meanings.js";
import { makePDF } from "./support/pdf.js";
import { controls, expect, findTopics, open, ready, test, withCores, workersNamed } from "./support/test.js";
import { button, file, heading, settled, show } from "./support/workbench.js";

const problem = (page) => page.locator("#shell-notice");
const pasted = plantedTexts().join("\n");
const withoutSIMD = () => (WebAssembly.validate = () => false);

test.describe("a browser without", () => {
  for (const [feature, remove] of [["SIMD", withoutSIMD], ["decompression", () => delete window.DecompressionStream]]) {
    test(`${feature} gets the scalar build, and the same weights`, async ({ page, context }) => {
      const modern = await context.newPage();
      await open(modern);
      await analysePaste(modern);
      await page.addInitScript(remove);
      await open(page);
      await analysePaste(page);
      await expect(page.locator("html")).toHaveAttribute("data-build", "scalar");
      await expect(controls(page).weights).toHaveText(await controls(modern).weights.textContent());
    });
  }

  test("SIMD is told why spoc.html cannot run", async ({ page }) => {
    await page.addInitScript(withoutSIMD);
    await page.goto(pathToFileURL(path.join(dist, "spoc.html")).href);
    await expect(problem(page)).toContainText("needs WebAssembly SIMD");
  });

  test("WebAssembly is told so, and what to do", async ({ page }) => {
    await page.addInitScript(() => delete window.WebAssembly);
    await page.goto("./");
    await expect(problem(page)).toContainText(/needs WebAssembly.*current Firefox/);
  });

  test("JavaScript is told so", async ({ browser, baseURL }) => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(baseURL);
    await expect(page.locator("noscript p")).toBeVisible();
    await page.close();
  });
});

test.describe("a download can be retried", () => {
  for (const [fault, reason, spoil] of [
    ["is cut off", "the network could not be reached", (reply) => (reply.status = 0)],
    ["is refused", "status 503", (reply) => (reply.status = 503)],
    ["is a cacheable sign-in page", "different or damaged", (reply) => Object.assign(reply, { body: "<h1>Wi-Fi</h1>", headers: { "Cache-Control": "max-age=600" } })],
    ["is corrupted", "different or damaged", (reply) => reply.body.fill(0, 5000, 6000)],
  ]) {
    test(`when the module ${fault}, with nothing typed lost`, async ({ page, serve }) => {
      const host = await serve({ tamper: (name, reply) => name.includes(".wasm") && spoil(reply) });
      await page.goto(host.url);
      await controls(page).text.fill(pasted);
      await expect(problem(page)).toContainText(reason);
      host.tamper = undefined;
      await button(page, "Try again").click();
      await ready(page);
      await expect(problem(page)).toBeHidden();
      await findTopics(page);
    });
  }

  test("when a sample fails", async ({ page, serve }) => {
    const host = await serve({ tamper: (name, reply) => name.includes("tiny") && (reply.status = 0) });
    await open(page, host.url);
    await button(page, /^A tiny example/).click();
    await expect(page.getByRole("alert").filter({ hasText: "the network could not be reached" })).toBeVisible();
    host.tamper = undefined;
    await button(page, "Try again").click();
    await expect(controls(page).weights).toBeVisible();
  });

  for (const [part, name, pdf] of [["the PDF reader", "pdf-", makePDF(["harbour"])], ["its character maps", "cmaps-", makePDF(["港口"], { chinese: true })]]) {
    test(`when ${part} cannot be had`, async ({ page, serve }) => {
      const host = await serve({ tamper: (asked, reply) => asked.includes(name) && (reply.status = 0) });
      await open(page, host.url);
      await controls(page).files.setInputFiles(file("chinese.pdf", pdf));
      await expect(page.getByText(/add the file again to retry/).first()).toBeVisible();
      host.tamper = undefined;
      await button(page, /^Remove.*chinese.pdf/).click();
      await analysePDFs(page);
    });
  }
});

for (const [death, arrange] of Object.entries({
  crashes: () => (self.postMessage = () => setTimeout(() => { throw new Error("simulated crash"); })),
  "vanishes without a word": () => (self.postMessage = () => self.close()),
})) {
  test(`when the worker ${death} in a run, the input and settings remain and the run can be repeated`, async ({ page, faults }) => {
    await open(page);
    await controls(page).text.fill(pasted);
    await controls(page).files.setInputFiles(file("more.txt", plantedTexts({ count: 6 }).join("\n\n")));
    await controls(page).topics.fill("4");
    await expect(page.getByText("36 documents")).toBeVisible();
    await expect(page.getByText("6 documents", { exact: false }).nth(1)).toBeVisible();
    await settled(page);
    await (await workersNamed(page, "analysis"))[0].evaluate(arrange);

    await controls(page).find.click();
    await expect(page.getByRole("heading", { name: "The analysis stopped unexpectedly" })).toBeVisible();
    await expect(controls(page).text).toHaveValue(pasted);
    await button(page, "Try again").click();
    await expect(heading(page)).toHaveText("4 topics in 42 documents");
    faults.splice(0, Infinity, ...faults.filter((fault) => !fault.includes("simulated crash")));
  });
}

test("a run begun during another is the only one ever shown", async ({ page }) => {
  await withCores(page, 2);
  await open(page);
  await useWords(page);
  const first = plantedTexts({ count: 4000, about: ["sailing", "gardening"] }).join("\n");
  const second = plantedTexts({ about: ["music", "medicine", "gardening"] }).join("\n");
  const shown = await page.evaluateHandle(() => new Set());
  await page.evaluate(
    async ([box, find, shown, texts]) => {
      const note = () => shown.add(document.getElementById("results-title")?.textContent);
      new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
      for (const text of texts) {
        box.value = text;
        box.dispatchEvent(new Event("input", { bubbles: true }));
        for (let click = 0; click < 3; click++) find.click();
        shown.clear();
        await new Promise((resolve) => setTimeout(resolve));
      }
    },
    [await controls(page).text.elementHandle(), await controls(page).find.elementHandle(), shown, [first, second, first, second]],
  );
  await expect(controls(page).weights).toBeVisible();
  await show(page, "Documents");
  await expect(controls(page).weights).not.toContainText("harbour");
  expect(await shown.evaluate((titles) => [...titles].filter(Boolean))).toEqual(["3 topics in 36 documents"]);
  await expect.poll(() => page.workers().length).toBe(2);
  for (const name of ["analysis", "helper"]) expect(await workersNamed(page, name)).toHaveLength(1);
});

test("a worker that dies before the page has started is replaced, unnoticed", async ({ page }) => {
  await page.addInitScript(() => {
    window.workers = 0;
    window.Worker = class extends Worker {
      constructor(address, options) {
        super(address, options);
        if (++window.workers === 1) queueMicrotask(() => this.dispatchEvent(new ErrorEvent("error", { message: "early" })));
      }
    };
  });
  await open(page);
  await analysePaste(page);
  expect(await page.evaluate(() => window.workers)).toBeGreaterThan(1);
  await expect(page.getByText("early")).toHaveCount(0);
});

test("the screens of the worker's rehearsal leave no trace, and take no focus", async ({ page }) => {
  await page.addInitScript(() => {
    window.rehearsed = 0;
    new MutationObserver((changes) => {
      window.rehearsed += changes.filter(({ addedNodes }) => addedNodes[0]?.querySelector?.("table.weights")).length;
    }).observe(document, { childList: true, subtree: true });
  });
  await open(page);
  await controls(page).topics.fill("7"); // Unlike text, this gives the worker nothing to do.
  await expect.poll(() => page.evaluate(() => window.rehearsed)).toBe(1);
  await expect(page.locator("table.weights, body > [aria-hidden]")).toHaveCount(0);
  await expect(controls(page).topics).toBeFocused();
  await expect(controls(page).topics).toHaveValue("7");
});
