// Whole analyses for the browsers that Playwright cannot drive, each of which needs different files of the site.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { largeText, plantedTexts } from "./corpus.js";
import { startHost } from "./host.js";
import { makePDF } from "./pdf.js";

/**
 * The little that these steps ask of a browser's driver. Each method first waits for its element.
 * @typedef {object} Tab
 * @property {(selector: string, text?: string) => Promise<unknown>} waitFor
 * @property {(selector: string, text?: string) => Promise<unknown>} click
 * @property {(selector: string, text: string) => Promise<unknown>} fill
 * @property {(selector: string, files: string[]) => Promise<unknown>} upload
 * @property {(selector: string) => Promise<string>} text
 * @property {(f: Function, ...args: unknown[]) => Promise<any>} evaluate
 */

export const root = path.resolve(import.meta.dirname, "../..");

/** Matches once the app has started, in its fast build. */
export const started = "html[data-ready][data-build=simd]";

/**
 * Waits for a result, and returns its title.
 * @param {Tab} tab
 */
export async function resultTitle(tab) {
  await tab.waitFor("table.weights tbody tr");
  return tab.text("#results-title");
}

/** @param {Tab} tab */
async function findTopics(tab) {
  await tab.click("button", "Find topics");
  return resultTitle(tab);
}

/**
 * Turns meanings off, for a step that is about something else and would be slow.
 * @param {Tab} tab
 */
const useWords = (tab) =>
  tab.evaluate(() => {
    const menu = document.querySelector("select#meanings");
    if (!menu) return; // a words-only app
    menu.value = "off";
    menu.dispatchEvent(new Event("change", { bubbles: true }));
  });

/**
 * Needs only the module.
 * @param {Tab} tab
 */
export async function analysePaste(tab) {
  await useWords(tab);
  await tab.fill("textarea", plantedTexts().join("\n"));
  assert.equal(await findTopics(tab), "3 topics in 36 documents");
}

/**
 * Needs the model and the encoder's module.
 * @param {Tab} tab
 */
export async function analyseSurvey(tab) {
  await tab.fill("textarea", readFileSync(path.join(root, "e2e/pastes/staff-survey.txt"), "utf8"));
  assert.equal(await findTopics(tab), "4 topics in 40 documents");
  assert.match(await tab.text("#basis"), /from meanings/);
}

/**
 * Finds the topics of files, on words alone, and returns the result's title.
 * @param {Tab} tab
 * @param {string[]} files
 */
export async function analyseFiles(tab, files) {
  await useWords(tab);
  await tab.upload("input[type=file][multiple]", files);
  return findTopics(tab);
}

/**
 * Needs the PDF reader and its character maps.
 * @param {Tab} tab
 * @param {string} folder Where to write the files.
 */
export async function analysePDFs(tab, folder) {
  const pdfs = [...plantedTexts({ count: 18 }).map((text) => makePDF([text])), makePDF(["港口的船长"], { chinese: true })];
  const files = pdfs.map((pdf, i) => {
    writeFileSync(path.join(folder, `${i}.pdf`), pdf);
    return path.join(folder, `${i}.pdf`);
  });
  assert.match(await analyseFiles(tab, files), /^3 topics in 1[89] /);
  assert.match(await tab.text("table.weights"), /港口的船长/);
}

/**
 * Needs the readers' module.
 * @param {Tab} tab
 */
export async function analyseWordFile(tab) {
  assert.match(await analyseFiles(tab, [path.join(root, "core/ingest/testdata/corpus.docx")]), /topics in 24 documents$/);
}

/**
 * Checks that the policy keeps the page from a second server.
 * @param {Tab} tab
 */
export async function expectNoWayOut(tab) {
  const second = await startHost();
  try {
    assert.equal(await tab.evaluate((url) => fetch(url, { mode: "no-cors" }).then(() => "reached", () => "stopped"), second.url), "stopped");
    assert.deepEqual(second.requests, []);
  } finally {
    await second.close();
  }
}

/**
 * Analyses a file that is large enough for the worker's helper to take part.
 * @param {Tab} tab
 * @param {string} folder
 */
export async function analyseLargeFile(tab, folder) {
  const file = path.join(folder, "large.txt");
  writeFileSync(file, largeText());
  assert.equal(await analyseFiles(tab, [file]), "3 topics in 4,500 documents");
}
