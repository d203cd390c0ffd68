// Memory does not creep up, and running out of it loses nothing.

import { plantedTexts } from "./support/corpus.js";
import { measureHeaps, watchHeaps } from "./support/heaps.js";
import { analysePaste } from "./support/journeys.js";
import { controls, expect, findTopics, open, test, unfoldInput, withCores, workersNamed } from "./support/test.js";
import { button, file, heading, onDisk, settled } from "./support/workbench.js";

const megabyte = 1 << 20;

test("fifty runs in a row do not grow memory", async ({ page, context }) => {
  test.slow();
  await withCores(page, 2);
  await watchHeaps(page);
  await open(page);
  await analysePaste(page);
  const [worker] = await workersNamed(page, "analysis");
  const browser = await context.newCDPSession(page);

  // Every run has other input, of about half a megabyte, so none is answered from the last.
  const texts = plantedTexts({ count: 2100 });
  let count = 2000;
  async function analyse(runs) {
    for (let run = 0; run < runs; run++) {
      await unfoldInput(page);
      if (count++ > 2000) await button(page, /^Remove.*texts.txt/).click();
      await controls(page).files.setInputFiles(file("texts.txt", texts.slice(36, count + 36).join("\n")));
      await findTopics(page);
      await expect(heading(page)).toHaveText(`3 topics in ${(36 + count).toLocaleString("en")} documents`);
    }
    await settled(page);
  }

  async function measure() {
    const [inWorker, inPage] = await measureHeaps([worker, page], () => analyse(5));
    await browser.send("HeapProfiler.collectGarbage");
    return {
      "kept by the worker": inWorker.kept,
      "the worker's memory": inWorker.size,
      "kept by the page": inPage.kept,
      "the page's memory": inPage.size,
      "kept by scripts": (await browser.send("Runtime.getHeapUsage")).usedSize / megabyte,
    };
  }

  await analyse(5);
  const before = await measure();
  const elements = await page.locator("*").count();
  await analyse(45);
  const after = await measure();
  // Keeping each run's input alone would add 25 MB.
  for (const figure in before) expect.soft(after[figure] - before[figure], figure).toBeLessThan(5);
  expect(await page.locator("*").count()).toBeLessThan(elements * 1.1);
  const [helper] = await workersNamed(page, "helper");
  expect(page.workers()).toEqual([worker, helper]);
});

test("a worker that runs out of memory says so, and the page carries on", async ({ playwright, launchOptions, baseURL }) => {
  const pages = (96 * megabyte) / 65536;
  const browser = await playwright.chromium.launch({ ...launchOptions, args: [...launchOptions.args, `--js-flags=--wasm-max-mem-pages=${pages}`] });
  const page = await browser.newPage();
  await open(page, baseURL);
  await controls(page).files.setInputFiles(onDisk(file("large.txt", plantedTexts({ count: 2000 }).join("\n").repeat(250))));
  await controls(page).find.click();
  await expect(page.getByRole("alert").filter({ hasText: "stopped unexpectedly" })).toContainText(/out of memory/i);

  await button(page, /^Remove.*large.txt/).click();
  await analysePaste(page);
  await browser.close();
});
