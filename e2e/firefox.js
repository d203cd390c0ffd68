// Runs the main path in the system's Firefox, over WebDriver BiDi. Playwright
// drives only its own patched Firefox, so this uses Puppeteer.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { dist, hasModel, meaningsFile, startHost } from "./support/host.js";
import { analyseLargeFile, analysePDFs, analysePaste, analyseSurvey, expectNoWayOut, started } from "./support/plain-steps.js";
import { findProgram } from "./support/programs.js";

const executablePath = findProgram(
  process.env.FIREFOX ? [process.env.FIREFOX] : ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
);
if (!executablePath) {
  console.error("No Firefox found. Install it (Debian: sudo apt-get install firefox-esr), or set FIREFOX to its path.");
  process.exit(1);
}

const folder = mkdtempSync(path.join(tmpdir(), "spoc-firefox-"));
const host = await startHost({ prefix: "/sub/path/" });
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath,
  timeout: 120_000,
  extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": folder },
});
after(async () => {
  await browser.close();
  await host.close();
  rmSync(folder, { recursive: true });
});

/** @returns {Promise<import("./support/plain-steps.js").Tab>} */
async function open(url) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await page.waitForSelector(started);
  const holding = (selector, text) => (text ? `${selector}::-p-text(${text})` : selector);
  const waitFor = (selector, text) => page.waitForSelector(holding(selector, text));
  return {
    waitFor,
    click: (selector, text) => page.locator(holding(selector, text)).click(),
    fill: (selector, text) => page.locator(selector).fill(text),
    upload: async (selector, files) => (await waitFor(selector)).uploadFile(...files),
    text: async (selector) => (await waitFor(selector)).evaluate((element) => element.textContent),
    evaluate: (f, ...args) => page.evaluate(f, ...args),
  };
}

async function downloaded(extension) {
  for (let waited = 0; waited < 30_000; waited += 200) {
    const name = readdirSync(folder).find((each) => each.endsWith(extension));
    const text = name && readFileSync(path.join(folder, name), "utf8");
    if (text) return text;
    await pause(200);
  }
  assert.fail(`no ${extension} file was downloaded`);
}

test("a paste gives its topics and a CSV", async () => {
  const page = await open(host.url);
  await analysePaste(page);
  await page.click("button", "Download CSV");
  assert.equal((await downloaded(".csv")).trim().split("\n").length, 37);
  await page.waitFor("*", "Ready to work offline.");
});

test("a survey gives its topics by their meanings", { skip: !hasModel }, async () => {
  await analyseSurvey(await open(host.url));
});

test("a large file is analysed with the helper", async () => {
  await analyseLargeFile(await open(host.url), folder);
});

test("the policy keeps the page from a second server", async () => {
  await expectNoWayOut(await open(host.url));
});

test("PDFs are analysed with the host gone", async () => {
  await host.close();
  await analysePDFs(await open(host.url), folder);
});

test("the model works with the host gone", { skip: !hasModel }, async () => {
  await analyseSurvey(await open(host.url));
});

test("spoc-meanings.html runs from a file", { skip: !hasModel }, async () => {
  await analyseSurvey(await open(pathToFileURL(meaningsFile).href));
});

test("spoc.html runs from a file", async () => {
  await analysePaste(await open(pathToFileURL(path.join(dist, "spoc.html")).href));
});
