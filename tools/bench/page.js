// Times one analysis in a fresh Chromium, and prints it as JSON: page.js SITE FILE TOPICS RUN [MEANINGS].
// TOPICS is 0 for an automatic number, and RUN is "warm", "refit" to time a change of K as well, or "cold" to leave no time to warm up.
// MEANINGS is "off", or demands meanings from a model that is "fetched" in the run or "cached" by an earlier visit.
// The clock runs inside the page, so that Playwright's own messages are not counted.

import { chromium } from "@playwright/test";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromiumFlags, findChromium } from "../../e2e/support/chromium.js";
import { startHost } from "../../e2e/support/host.js";
import { analyseText, basis, byMeanings, byWords, modelRequests, paste, useWords } from "../../e2e/support/meanings.js";
import { controls, download, expect, open } from "../../e2e/support/test.js";

/** @typedef {{seconds: number, longestTask: number, stages: {name: string, seconds: number}[]}} Timing */

const patience = 20 * 60_000;
// Nobody picks a file sooner, and the idle worker uses the time to warm up.
const pause = 1500;

/**
 * Runs in the page before its own scripts. It leaves `stopwatch(button, start)`, which presses
 * the button and resolves once a new table of weights has been painted.
 */
function installStopwatch() {
  /** @type {{name: string, at: number}[]} */
  let marks = [];
  globalThis.Worker = class extends Worker {
    /** @param {ConstructorParameters<typeof Worker>} args */
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data, timeStamp }) => {
        if (data.kind !== "progress") return;
        const { Stage, Done } = JSON.parse(new TextDecoder().decode(data.body));
        if (Stage !== "Reading the texts") marks.push({ name: Done === 1 ? "Showing or writing the result" : Stage, at: timeStamp });
      });
    }
  };
  /** @type {PerformanceEntry[]} */
  const tasks = [];
  const watcher = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  watcher.observe({ type: "longtask" });

  const weights = () => document.querySelector("table.weights tbody")?.textContent;
  /** @type {(button: HTMLElement, start: number) => Promise<Timing>} */
  globalThis.stopwatch = async (button, start) => {
    const before = weights();
    marks = [{ name: "Reading the file", at: start }];
    button.click();
    await new Promise((resolve, reject) => {
      const observer = new MutationObserver(() => {
        const failure = [...document.querySelectorAll("[role=alert]")].map((alert) => alert.textContent).join("");
        if (failure) reject(new Error(failure));
        if (!weights() || weights() === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(resolve));
      });
      observer.observe(document.body, { childList: true, characterData: true, subtree: true });
    });
    const end = performance.now();
    const long = [...tasks, ...watcher.takeRecords()].filter((task) => task.startTime + task.duration > start);
    return {
      seconds: (end - start) / 1000,
      longestTask: Math.max(0, ...long.map((task) => task.duration)) / 1000,
      stages: marks.map(({ name, at }, i) => ({ name, seconds: ((marks[i + 1]?.at ?? end) - at) / 1000 })),
    };
  };
}

/**
 * Adds the file and presses Find topics at once.
 * @param {import("@playwright/test").Page} page
 * @param {string} file
 * @returns {Promise<Timing>}
 */
async function timeFirstRun(page, file) {
  await controls(page).find.evaluate((button) => {
    globalThis.timing = new Promise((resolve) => {
      const added = ({ timeStamp }) => setTimeout(() => resolve(globalThis.stopwatch(button, timeStamp)));
      addEventListener("input", added, { capture: true, once: true });
    });
  });
  await controls(page).files.setInputFiles(file);
  return page.evaluate(() => globalThis.timing);
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {number} topics
 * @returns {Promise<number>} Seconds.
 */
async function timeRefit(page, topics) {
  await controls(page).topics.fill(String(topics));
  return (await controls(page).find.evaluate((button) => globalThis.stopwatch(button, performance.now()))).seconds;
}

/**
 * The most bytes that the tab's process has had resident, worker included; 0 outside Linux.
 * @param {import("@playwright/test").Browser} browser
 */
async function peakMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  let peak = 0;
  for (const { id } of processInfo.filter(({ type }) => type === "renderer")) {
    const status = await readFile(`/proc/${id}/status`, "utf8").catch(() => "");
    peak = Math.max(peak, 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? 0));
  }
  return peak;
}

/**
 * Reads the number of topics, and each document's largest, from the page's CSV.
 * @param {import("@playwright/test").Page} page
 */
async function readWeights(page) {
  const { buffer } = await download(page, () => page.getByRole("button", { name: "Download CSV" }).click());
  const [header, ...rows] = buffer.toString().trimEnd().split("\n").map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  const main = header.indexOf("main topic");
  return { k: header.filter((name) => /^"?Topic \d/.test(name)).length, largest: rows.map((row) => Number(row[main]) - 1) };
}

/**
 * Opens the site in a new browser, and closes that after use.
 * @template T
 * @param {string} url
 * @param {string | undefined} profile A folder that keeps the browser's caches between visits.
 * @param {(page: import("@playwright/test").Page, browser: import("@playwright/test").Browser) => Promise<T>} use
 */
async function visit(url, profile, use) {
  const program = { executablePath: findChromium(), args: chromiumFlags };
  const context = profile
    ? await chromium.launchPersistentContext(profile, { ...program, serviceWorkers: "block" })
    : await (await chromium.launch(program)).newContext({ serviceWorkers: "block" });
  const browser = context.browser();
  const watchdog = setTimeout(() => browser.close(), patience);
  try {
    const page = await context.newPage();
    page.setDefaultTimeout(patience);
    await page.addInitScript(installStopwatch);
    await open(page, url);
    return await use(page, browser);
  } finally {
    clearTimeout(watchdog);
    await context.close();
    await browser.close();
  }
}

/**
 * Leaves the model in the browser's cache.
 * @param {import("@playwright/test").Page} page
 */
async function cacheModel(page) {
  await analyseText(page, paste("posts"));
  await page.waitForTimeout(pause);
}

const [root, file, topics, run, meanings] = process.argv.slice(2);
const host = await startHost({ root });
const profile = meanings && (await mkdtemp(path.join(tmpdir(), "spoc-bench-")));
try {
  if (meanings === "cached") await visit(host.url, profile, cacheModel);
  const earlier = modelRequests(host).length;
  await visit(host.url, profile, async (page, browser) => {
    if (topics !== "0") await controls(page).topics.fill(topics);
    if (meanings === "off") await useWords(page);
    if (run !== "cold") await page.waitForTimeout(pause);

    const timing = await timeFirstRun(page, file);
    const memory = await peakMemory(browser);
    if (meanings) await expect(basis(page)).toContainText(meanings === "off" ? byWords : byMeanings);
    if (meanings === "cached") expect(modelRequests(host)).toHaveLength(earlier);
    const weights = await readWeights(page);
    const changeK = run === "refit" ? await timeRefit(page, weights.k + 1) : 0;
    console.log(JSON.stringify({ ...timing, ...weights, memory, changeK }));
  });
} finally {
  await host.close();
  if (profile) await rm(profile, { recursive: true, force: true });
}
