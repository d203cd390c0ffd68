// Memory does not creep up, and running out of it loses nothing.

import { plantedTexts } from "./support/corpus.js";
import { analysePaste } from "./support/journeys.js";
import { controls, expect, findTopics, open, test, unfoldInput, withCores, workersNamed } from "./support/test.js";
import { button, file, heading, onDisk, settled } from "./support/workbench.js";

const megabyte = 1 << 20;

/** Runs in a page or a worker: gets hold of the Go runtime the next time it is entered. */
function watchGo() {
  const { prototype } = globalThis.Go;
  const resume = prototype._resume;
  prototype._resume = function () {
    globalThis.watched = this;
    resume.call(this);
  };
}

const goMemory = (thread) => thread.evaluate(() => globalThis.watched.mem.byteLength);

test("fifty runs in a row do not grow memory", async ({ page, context }) => {
  test.slow();
  await withCores(page, 2);
  await open(page);
  await analysePaste(page);
  const [worker] = await workersNamed(page, "analysis");
  for (const thread of [page, worker]) await thread.evaluate(watchGo);
  const browser = await context.newCDPSession(page);

  // Every run has other input, of about half a megabyte, so none is answered from the last.
  const texts = plantedTexts({ count: 2100 });
  let count = 2000;
  async function runThenMeasure(runs) {
    for (let run = 0; run < runs; run++) {
      await unfoldInput(page);
      if (count++ > 2000) await button(page, /^Remove.*texts.txt/).click();
      await controls(page).files.setInputFiles(file("texts.txt", texts.slice(36, count + 36).join("\n")));
      await findTopics(page);
      await expect(heading(page)).toHaveText(`3 topics in ${(36 + count).toLocaleString("en")} documents`);
    }
    await settled(page);
    await browser.send("HeapProfiler.collectGarbage");
    return {
      worker: await goMemory(worker),
      page: await goMemory(page),
      scripts: (await browser.send("Runtime.getHeapUsage")).usedSize,
      elements: await page.locator("*").count(),
    };
  }

  const before = await runThenMeasure(10);
  const after = await runThenMeasure(50);
  // Keeping each run's input alone would add 25 MB. The worker's figure is a high-water
  // mark, which one late collection can raise by a step of about 5 MB.
  for (const [heap, most] of Object.entries({ worker: 12, page: 5, scripts: 5 })) {
    expect(after[heap] - before[heap], heap).toBeLessThan(most * megabyte);
  }
  expect(after.elements).toBeLessThan(before.elements * 1.1);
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
