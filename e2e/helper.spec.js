// The analysis worker's helper makes a large run quicker, and never changes or stops it.

import { statSync } from "node:fs";
import { largeText } from "./support/corpus.js";
import { controls, expect, findTopics, open, test, withCores, workersNamed } from "./support/test.js";
import { button, file, heading, onDisk, result } from "./support/workbench.js";

async function helperOf(page) {
  await expect.poll(async () => (await workersNamed(page, "helper")).length).toBe(1);
  return (await workersNamed(page, "helper"))[0];
}

/** Runs in the helper: notes each errand that it is given, and closes the worker at the fatal one. */
function watchErrands(fatal) {
  self.errands = [];
  const { get } = Object.getOwnPropertyDescriptor(MessageEvent.prototype, "data");
  Object.defineProperty(MessageEvent.prototype, "data", {
    get() {
      const data = get.call(this);
      if (data?.errand) self.errands.push(data.errand);
      if (fatal && data?.errand === fatal) {
        MessagePort.prototype.postMessage = () => {};
        self.close();
      }
      return data;
    },
  });
}

let input, want;

async function analyseLarge(page) {
  await controls(page).files.setInputFiles(input);
  await findTopics(page);
  await expect(heading(page)).toHaveText("3 topics in 4,500 documents");
  const automatic = await result(page);
  // Three topics are so plain here that they need no regrouping.
  await controls(page).topics.fill("18");
  await controls(page).find.click();
  await expect(heading(page)).toHaveText("18 topics in 4,500 documents");
  return [automatic, await result(page)];
}

test.beforeAll("one core gets no helper", async ({ browser, baseURL }) => {
  input = onDisk(file("large.txt", largeText()));
  expect(statSync(input).size).toBeGreaterThan(8 << 20);
  const page = await browser.newPage({ serviceWorkers: "block" });
  await withCores(page, 1);
  await open(page, baseURL);
  want = await analyseLarge(page);
  expect(await workersNamed(page, "helper")).toEqual([]);
  await page.close();
});

test("with a helper's part in it, the result is the same to the last digit", async ({ page }) => {
  await withCores(page, 2);
  await open(page);
  const helper = await helperOf(page);
  await helper.evaluate(watchErrands);
  expect(await analyseLarge(page)).toEqual(want);
  expect(await helper.evaluate(() => self.errands)).toEqual(["tokenise", "shuffle", "weigh", "regroup", "weigh"]);
});

for (const errand of ["tokenise", "shuffle", "regroup", "weigh"]) {
  test(`a helper that vanishes when told to ${errand} is not missed`, async ({ page }) => {
    await withCores(page, 2);
    await open(page);
    await (await helperOf(page)).evaluate(watchErrands, errand);
    expect(await analyseLarge(page)).toEqual(want);
    expect(await workersNamed(page, "helper")).toEqual([]);
  });
}

test("Cancel ends the helper, and the next run has another", async ({ page }) => {
  await withCores(page, 2);
  await open(page);
  const helper = await helperOf(page);
  await helper.evaluate(() => (MessagePort.prototype.postMessage = () => {})); // The run now waits for it.
  await controls(page).files.setInputFiles(input);
  await controls(page).find.click();
  await Promise.all([helper.waitForEvent("close"), button(page, "Cancel").click()]);
  await findTopics(page);
  await expect(heading(page)).toHaveText("3 topics in 4,500 documents");
  expect(await helperOf(page)).not.toBe(helper);
});
