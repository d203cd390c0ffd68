// No text leaves the tab, and the browser itself sees to that.

import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { plantedTexts } from "./support/corpus.js";
import { dist, hasModel, meaningsFile } from "./support/host.js";
import { analyseMeanings, analysePDFs } from "./support/journeys.js";
import { basis, byMeanings, byWords } from "./support/meanings.js";
import { makePDF } from "./support/pdf.js";
import { controls, download, expect, findTopics, open, test, withCores } from "./support/test.js";
import { button, file, settled, show, views } from "./support/workbench.js";

const marker = "zanzibarquince";

/** Returns what is cached, what else is stored, and whether any of it holds the marker. */
const stored = (page) =>
  page.evaluate(async (word) => {
    const texts = [JSON.stringify([{ ...localStorage }, { ...sessionStorage }, history.state, window.name])];
    const cached = [];
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const request of await cache.keys()) {
        cached.push(request.url);
        texts.push(name, request.url, await (await cache.match(request)).text());
      }
    }
    const files = await Array.fromAsync((await navigator.storage.getDirectory()).keys());
    const others = [...Object.keys(localStorage), ...Object.keys(sessionStorage), ...(await indexedDB.databases()), ...files];
    return { cached, others, holdsMarker: texts.some((text) => text.includes(word)) };
  }, marker);

async function importMarkedInput(page) {
  const texts = plantedTexts({ count: 42 }).map((text, i) => (i % 3 === 0 ? `${marker} ${text} ${marker}` : text));
  const rows = texts.slice(0, 36).map((text, i) => `${marker}-${i},${marker} ${i % 2},${2000 + (i % 6)},${text}`);
  await controls(page).text.fill(texts.slice(37).join("\n"));
  await controls(page).files.setInputFiles([
    file(`${marker}.csv`, ["id,group,year,text", ...rows].join("\n")),
    file(`${marker}.pdf`, makePDF([texts[0]])),
    file(`${marker}.html`, `<p>${texts[36]}</p>`),
  ]);
  await findTopics(page);
  await expect(basis(page)).toContainText(hasModel ? byMeanings : byWords);
}

/** Presses every download button of the view on screen, and returns the files. */
async function downloadAll(page) {
  const files = [];
  for (const each of await button(page, /^(Download|Save project)/).all()) {
    if (await each.isVisible()) files.push(await download(page, () => each.click()));
  }
  return files;
}

async function visitEveryView(page) {
  const files = [];
  await show(page, "Topics");
  await page.getByLabel("Name", { exact: true }).fill(`${marker} topic`);
  await page.keyboard.press("Enter");
  await page.getByText("How good is this topic?").click();
  await button(page, "Measure stability").click();
  await settled(page);
  for (const name of views) {
    await show(page, name);
    for (const box of await page.locator("#results :is(textarea, [type=search])").all()) await box.fill(marker);
    await settled(page);
    files.push(...(await downloadAll(page)));
  }
  await show(page, "How it works");
  if (hasModel) await button(page, /^Refit on words/).click();
  await expect(button(page, "Next")).toBeVisible();
  while (await button(page, "Next").and(page.locator(':not([aria-disabled="true"])')).count()) {
    await button(page, "Next").click();
    await settled(page);
  }
  await show(page, "Documents");
  await controls(page).weights.locator("tbody").getByRole("button").first().click();
  await expect(page.getByRole("dialog")).toContainText(marker);
  await page.keyboard.press("Escape");
  await button(page, "Privacy").click();
  await page.keyboard.press("Escape");
  await button(page, "Lab").click();
  await settled(page);
  return files;
}

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("a marker word reaches every view and export, but no request and no storage", async ({ page, context, serve }) => {
    test.slow();
    const host = await serve();
    const requests = [];
    const addresses = [];
    context.on("request", (request) => request.url().startsWith(`blob:${host.url}`) || requests.push(request));
    page.on("websocket", (socket) => requests.push(socket));
    page.on("framenavigated", (frame) => addresses.push(frame.url()));

    await open(page, host.url);
    await importMarkedInput(page);
    const files = await visitEveryView(page);
    await expect(page.getByText("Ready to work offline.")).toBeVisible();

    const kinds = new Set(files.filter(({ buffer }) => buffer.includes(marker)).map(({ name }) => path.extname(name)));
    expect([...kinds]).toEqual(expect.arrayContaining([".csv", ".html", ".json", ".svg", ".txt"]));

    const isStaticFile = (url) =>
      url.startsWith(host.url) && existsSync(path.join(dist, url.slice(host.url.length).replace("?module=simd.wasm", "")));
    expect(requests.length).toBeGreaterThan(2);
    for (const request of requests) {
      expect([request.url(), isStaticFile(request.url()), request.method(), request.postData()]).toEqual([request.url(), true, "GET", null]);
    }
    for (const { method, url, headers, reply } of host.requests) {
      expect([url, method, reply.status, headers.cookie]).toEqual([url, "GET", 200, undefined]);
      expect(JSON.stringify([url, headers])).not.toContain(marker);
    }
    expect([...addresses, await page.title()].join()).not.toContain(marker);

    const { cached, others, holdsMarker } = await stored(page);
    expect(cached.filter((url) => !isStaticFile(url))).toEqual([]);
    expect({ others, holdsMarker, cookies: await context.cookies() }).toEqual({ others: [], holdsMarker: false, cookies: [] });
  });
});

/** Runs in a page or a worker: makes the ordinary kinds of request, and waits until each has ended. */
async function tryToReach(url) {
  const ended = (start) => new Promise((resolve) => Object.assign(start(), { onerror: resolve, onload: resolve, onopen: resolve }));
  const attempts = [
    fetch(url, { mode: "no-cors" }),
    fetch(url, { mode: "no-cors", method: "POST", body: "text" }),
    ended(() => new WebSocket(url.replace("http", "ws"))),
    ended(() => new EventSource(url)),
    import(`${url}sw.js`),
  ];
  if (globalThis.document) {
    navigator.sendBeacon(url, "text");
    for (const tag of ["img", "script", "iframe"]) {
      attempts.push(ended(() => document.body.appendChild(Object.assign(document.createElement(tag), { src: `${url}sw.js` }))));
    }
  }
  await Promise.allSettled(attempts);
  if (!globalThis.document) return;

  // Last, because beginning a navigation can silence the events of other loads.
  await new Promise((resolve) => {
    document.addEventListener("securitypolicyviolation", (event) => event.violatedDirective === "form-action" && resolve());
    document.body.appendChild(Object.assign(document.createElement("form"), { action: url })).submit();
  });
}

/** Starts a worker of the readers, which would be ended as soon as it had read. */
async function keepReadersAlive(page) {
  await page.evaluate(() => (Worker.prototype.terminate = () => {}));
  await Promise.all([page.waitForEvent("worker"), controls(page).files.setInputFiles(file("page.html", "<p>A page.</p>"))]);
}

for (const [edition, address, withModel] of [
  ["the site", "./", hasModel],
  ["spoc.html", pathToFileURL(path.join(dist, "spoc.html")).href, false],
  ...(hasModel ? [["spoc-meanings.html", pathToFileURL(meaningsFile).href, true]] : []),
]) {
  test(`the policy of ${edition} keeps the page and its workers from a second server`, async ({ page, context, serve, faults }) => {
    const second = await serve();
    await withCores(page, 2);
    await open(page, address);
    if (withModel) {
      await analyseMeanings(page);
      await controls(page).text.fill("");
    }
    await analysePDFs(page);
    await keepReadersAlive(page);
    const names = await Promise.all(page.workers().map((worker) => worker.evaluate(() => self.name)));
    expect(names.sort()).toEqual(withModel ? ["analysis", "encoder", "helper", "pdf", "readers"] : ["analysis", "helper", "pdf", "readers"]);
    expect(faults).toEqual([]);

    for (const thread of [...page.workers(), page]) await thread.evaluate(tryToReach, second.url);
    expect(second.requests).toEqual([]);
    expect(faults.length).toBeGreaterThan(0);

    // A request does get through from a page and a worker that have no policy.
    const withoutPolicy = (name, reply) => name === "index.html" && (reply.body = "<script>new Worker(URL.createObjectURL(new Blob()))</script>");
    const unbound = await context.newPage();
    const [worker] = await Promise.all([unbound.waitForEvent("worker"), unbound.goto((await serve({ tamper: withoutPolicy })).url)]);
    for (const thread of [worker, unbound]) {
      second.requests.length = 0;
      await thread.evaluate((url) => fetch(url, { mode: "no-cors" }).then(() => {}), second.url);
      expect(second.requests).toHaveLength(1);
    }
    faults.length = 0;
  });
}
