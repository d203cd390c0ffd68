// Short texts, by their meanings: the results, and how the model gets to the page.

import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { plantedTexts } from "./support/corpus.js";
import { dist, hasModel, meaningsFile } from "./support/host.js";
import { analyseText, basis, byMeanings, byWords, modelRequests, paste } from "./support/meanings.js";
import { controls, download, expect, findTopics, open, test, workersNamed } from "./support/test.js";
import { button, expectAccessible, heading, onDisk, result, rows, show, spoc } from "./support/workbench.js";

test.skip(!hasModel, "the site was built without the model");

const largest = (weights) => weights.indexOf(Math.max(...weights));
const encoders = async (page) => (await workersNamed(page, "encoder")).length;

/** Returns each row's largest topic, as the table shows it. */
const topicsOfRows = (page) => rows(page).evaluateAll((all) => all.map((row) => Number(row.querySelector(".mix .badge")?.lastChild.textContent ?? 0) - 1));

/** Counts, in `window.encoded`, the batches that the page gives to encoder workers. */
function countBatches() {
  window.encoded = 0;
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.countOnly === false) window.encoded++;
    return postMessage.call(this, message, ...rest);
  };
}

test("the staff survey gives its four topics, with the command's weights", async ({ page }) => {
  const survey = paste("staff-survey");
  await open(page);
  await analyseText(page, survey);
  await expect(heading(page)).toHaveText("4 topics in 40 documents");
  await expect(basis(page)).toContainText(byMeanings);
  const names = await page.locator(".card h3").allTextContents();
  for (const word of [/pay|salar/, /manage/, /work|flexible|remote|home/, /laptop|slow|computer|software/]) {
    expect(names).toContainEqual(expect.stringMatching(word));
  }
  await button(page, "List the non-answers").click();
  await expect(rows(page)).toHaveText([/Nothing, all good.*Non-answer/]);
  await button(page, /^Remove the filter/).click();

  const { documents } = await result(page);
  const topics = documents.slice(0, 39).map(({ weights }) => largest(weights));
  const groups = [0, 10, 20, 30].map((from) => topics.slice(from, from + 10));
  const inMainTopic = groups.map((group) => Math.max(...group.map((topic) => group.filter((other) => other === topic).length)));
  expect(inMainTopic.reduce((a, b) => a + b)).toBeGreaterThanOrEqual(37);
  expect(documents).toEqual(spoc(["fit", "--json", "-"], survey).documents);
});

test("the posts give three topics, and five sentences two, also as one paragraph", async ({ page }) => {
  await open(page);
  await analyseText(page, paste("posts"));
  await expect(heading(page)).toHaveText("3 topics in 12 documents");
  const posts = await topicsOfRows(page);
  expect(posts).toEqual([0, 4, 8].flatMap((first) => Array(4).fill(posts[first])));
  expect(new Set(posts)).toEqual(new Set([0, 1, 2]));

  for (const [between, title] of [["\n", /in 5 documents$/], [" ", /in 5 sentences$/]]) {
    await analyseText(page, paste("five-sentences").replaceAll("\n", between));
    await expect(heading(page)).toHaveText(title);
    await expect(rows(page).nth(1)).toContainText("My dog barks");
    const [, dog, stocks, cats, investors] = await topicsOfRows(page);
    expect([cats, investors]).toEqual([dog, stocks]);
    expect(new Set([dog, stocks, -1]).size).toBe(3);
  }
});

test("the scalar build gives the same weights, also where the browser has no digests", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
    delete Crypto.prototype.subtle;
  });
  await open(page);
  await analyseText(page, paste("posts"));
  await expect(page.locator("html")).toHaveAttribute("data-build", "scalar");
  expect((await result(page)).documents).toEqual(spoc(["fit", "--json", "-"], paste("posts")).documents);
});

test("the model is fetched on first need, with progress, and a damaged copy in the cache is replaced", async ({ page, serve }) => {
  let resolve;
  const seen = new Promise((settle) => (resolve = settle));
  const host = await serve({ tamper: (name) => name.includes("minilm") && seen });
  await open(page, host.url);
  await controls(page).text.fill(paste("posts"));
  await expect(page.getByText("12 documents")).toBeVisible();
  await controls(page).find.click();
  await expect(page.getByText(/Downloading the model.* 0\.0 of 1\d\.\d MB/)).toBeVisible();
  resolve();
  await expect(basis(page)).toContainText(byMeanings);

  const cached = () => page.evaluate(async () => (await (await caches.open((await caches.keys()).find((name) => name.startsWith("spoc-model")))).keys()).length);
  await expect.poll(cached).toBe(2);
  page.on("dialog", (dialog) => dialog.accept());
  await open(page, host.url);
  await analyseText(page, paste("posts"));
  expect(modelRequests(host)).toHaveLength(1);

  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys()).find((name) => name.startsWith("spoc-model")));
    for (const request of await cache.keys()) await cache.put(request, new Response("rot"));
  });
  await open(page, host.url);
  await analyseText(page, paste("posts"));
  await expect(basis(page)).toContainText(byMeanings);
  expect(modelRequests(host)).toHaveLength(2);
});

test("a failed download gives topics from words, and can be retried", async ({ page, serve }) => {
  const host = await serve();
  await open(page, host.url);
  await controls(page).text.fill(paste("posts"));
  let press = controls(page).find;
  for (const [reason, spoil] of [
    ["the network could not be reached", (reply) => (reply.status = 0)],
    ["different or damaged", (reply) => Object.assign(reply, { body: "<h1>Home</h1>", headers: { "Cache-Control": "max-age=600" } })],
    ["status 404", (reply) => (reply.status = 404)],
    ["different or damaged", (reply) => (reply.body = reply.body.subarray(0, 1_000_000))],
    ["status 503", (reply) => (reply.status = 503)],
    ["different or damaged", (reply) => reply.body.fill(0, 9_000_000, 9_000_100)],
  ]) {
    host.tamper = (name, reply) => name.includes("minilm") && spoil(reply);
    await press.click();
    await expect(basis(page)).toContainText(new RegExp(`${byWords}.*${reason}`));
    await expect(controls(page).weights).toBeVisible();
    press = button(page, /^Retry/);
  }
  await expectAccessible(page);
  host.tamper = undefined;
  await press.click();
  await expect(basis(page)).toContainText(byMeanings);
  await expect(heading(page)).toHaveText("3 topics in 12 documents");
});

test("a slow download need not be waited for", async ({ page, serve }) => {
  const host = await serve({ tamper: (name) => name.includes("minilm") && new Promise(() => {}) });
  await open(page, host.url);
  await controls(page).text.fill(paste("posts"));
  await controls(page).find.click();
  await button(page, "Do not wait: use words alone").click();
  await expect(basis(page)).toContainText(byWords);
});

test("Cancel ends the encoders and loses none of their work, and idle ones end by themselves", async ({ page }) => {
  await page.addInitScript(countBatches);
  await page.clock.install();
  await open(page);
  await controls(page).text.fill(plantedTexts({ count: 600, words: 12 }).map((text) => `It is about the ${text}`).join("\n"));
  await controls(page).find.click();
  const count = page.getByText(/\b\d{3} of 600 texts, about .* left/);
  await expect(count).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect.poll(() => encoders(page)).toBe(0);

  await page.evaluate(() => {
    window.counts = [];
    const note = () => window.counts.push(parseInt(document.querySelector(".progress .count")?.textContent));
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await findTopics(page);
  await expect(heading(page)).toHaveText("3 topics in 600 documents");
  expect((await page.evaluate(() => window.counts)).find((done) => done > 0)).toBeGreaterThanOrEqual(100);

  const batches = await page.evaluate(() => window.encoded);
  await controls(page).topics.fill("4");
  await findTopics(page);
  await expect(heading(page)).toHaveText("4 topics in 600 documents");
  expect(await page.evaluate(() => window.encoded)).toBe(batches);
  await page.clock.fastForward(60_000);
  await expect.poll(() => encoders(page)).toBe(0);
});

test("when an encoder dies, the topics come from words, and a retry starts another", async ({ page }) => {
  await open(page);
  await analyseText(page, paste("five-sentences"));
  await (await workersNamed(page, "encoder")).at(-1).evaluate(() => (self.postMessage = () => self.close()));
  await analyseText(page, paste("posts"));
  await expect(basis(page)).toContainText("the model stopped");
  await button(page, /^Retry/).click();
  await expect(basis(page)).toContainText(byMeanings);
});

test("a saved project opens and refits without the model, and fetches it for new text", async ({ page, browser, serve }) => {
  await open(page);
  await analyseText(page, paste("staff-survey"));
  const weights = await controls(page).weights.textContent();
  await show(page, "Save and export");
  const project = await download(page, () => button(page, "Save project").click());

  const host = await serve({ tamper: (name, reply) => name.includes("minilm") && (reply.status = 0) });
  const again = await (await browser.newContext()).newPage();
  await open(again, host.url);
  await controls(again).files.setInputFiles(onDisk(project));
  await expect(controls(again).weights).toHaveText(weights);
  await button(again, /^Broader/).click();
  await expect(heading(again)).not.toContainText("4 topics");
  await expect(basis(again)).toContainText(byMeanings);
  expect([modelRequests(host), await encoders(again)]).toEqual([[], 0]);

  await button(again, "Undo").click();
  await show(again, "New text");
  await again.getByLabel("A text to weigh").fill("My pay packet is far too small");
  await expect(again.getByText(/weighed by its words alone.*network could not be reached/)).toBeVisible();
  host.tamper = undefined;
  await button(again, /^Retry/).click();
  await expect(again.getByText("From the meaning")).toBeVisible();
  await again.getByLabel("A text to weigh").fill("We should earn more money");
  await expect(again.getByRole("img", { name: /^Topic weights\W+Topic \d \([^)]*(pay|salar)/ })).toBeVisible();
  await again.getByLabel("A text to weigh").fill("Volcanoes erupt basalt near Iceland");
  await expect(again.getByText("It fits none of the topics")).toBeVisible();
  await expectAccessible(again);
  await again.context().close();
});

test("spoc-meanings.html finds meanings alone in a folder, and spoc.html says where to get them", async ({ page, context }) => {
  expect(existsSync(path.join(dist, path.basename(meaningsFile)))).toBe(false);
  const file = test.info().outputPath("from a stick", "spoc.html");
  mkdirSync(path.dirname(file), { recursive: true });
  const requested = new Set();
  context.on("request", (request) => request.url().startsWith("blob:") || requested.add(request.url()));
  page.on("dialog", (dialog) => dialog.accept());
  for (const [edition, said] of [[meaningsFile, byMeanings], [path.join(dist, "spoc.html"), /words alone.*spoc-meanings\.html/]]) {
    copyFileSync(edition, file);
    await open(page, pathToFileURL(file).href);
    await analyseText(page, paste("staff-survey"));
    await expect(basis(page)).toContainText(said);
  }
  expect([...requested]).toEqual([pathToFileURL(file).href]);
});
