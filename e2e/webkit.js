// Runs the main path in WebKitGTK, which is Safari's engine, in a private window.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { plantedTexts } from "./support/corpus.js";
import { dist, hasModel, meaningsFile, startHost } from "./support/host.js";
import { analyseFiles, analyseLargeFile, analysePDFs, analysePaste, analyseSurvey, analyseWordFile, expectNoWayOut, resultTitle, started } from "./support/plain-steps.js";
import { findProgram } from "./support/programs.js";
import { startWebKit } from "./support/webkit.js";

const [driver, xvfb, xauth] = ["WebKitWebDriver", "xvfb-run", "xauth"].map((name) => findProgram([name]));
if (!driver || !xvfb || !xauth) {
  console.error("No WebKit found. Install it (Debian: sudo apt-get install webkit2gtk-driver xvfb xauth).");
  process.exit(1);
}

const folder = mkdtempSync(path.join(tmpdir(), "spoc-webkit-"));
const tab = await startWebKit({ driver, xvfb, home: folder });
const host = await startHost({ prefix: "/sub/path/" });
after(async () => {
  await tab.close();
  await host.close();
  rmSync(folder, { recursive: true, maxRetries: 5 });
});

const oneFile = pathToFileURL(path.join(dist, "spoc.html")).href;

async function open(url) {
  await tab.open(url);
  await tab.waitFor(started);
  return tab;
}

/** Returns the text of what a button offers for download. MiniBrowser would ask where to save it, in a dialog beyond the driver's reach. */
async function download(label) {
  await tab.evaluate(() => {
    const { createObjectURL } = URL;
    const blobs = new Map();
    URL.createObjectURL = (blob) => {
      const url = createObjectURL(blob);
      blobs.set(url, blob);
      return url;
    };
    HTMLAnchorElement.prototype.click = async function () {
      document.head.append(Object.assign(document.createElement("noscript"), { id: "offered", textContent: await blobs.get(this.href).text() }));
    };
  });
  await tab.click("button", label);
  return tab.text("#offered");
}

async function keepAndErase(url) {
  const table = await tab.text("table.weights");
  await tab.click("#tabs button", "Save and export");
  await tab.click("label", "Keep my work");
  await tab.waitFor("[role=status]", "This result is kept");

  await open(url);
  await resultTitle(tab);
  assert.equal(await tab.text("table.weights"), table);
  await tab.click("#tabs button", "Save and export");
  await tab.click("button", "Erase what this browser keeps");
  await tab.waitFor("body", "Erased.");
  assert.deepEqual(await tab.evaluate(() => indexedDB.databases()), []);
}

for (const [name, url] of [["the site", host.url], ["spoc.html, from a file,", oneFile]]) {
  test(`${name} gives a paste's topics and a CSV, and keeps the work until it is erased`, async () => {
    await analysePaste(await open(url));
    assert.equal((await download("Download CSV")).trim().split("\n").length, 37);
    await keepAndErase(url);
  });

  test(`${name} analyses a large file with the helper`, async () => {
    await analyseLargeFile(await open(url), folder);
  });
}

test("the site finds topics by their meanings, and cannot reach a second server", { skip: !hasModel }, async () => {
  await analyseSurvey(await open(host.url));
  await expectNoWayOut(tab);
});

test("spoc.html reads PDFs", async () => {
  await analysePDFs(await open(oneFile), folder);
});

test("spoc.html reads a Word file", async () => {
  await analyseWordFile(await open(oneFile));
});

test("spoc.html reads a file of several pieces whole", async () => {
  const file = path.join(folder, "padded.jsonl");
  writeFileSync(file, plantedTexts().map((text) => `{"text": "${text}"${" ".repeat(300_000)}}\n`).join(""));
  assert.equal(await analyseFiles(await open(oneFile), [file]), "3 topics in 36 documents");
});

test("spoc-meanings.html finds topics by their meanings", { skip: !hasModel }, async () => {
  await analyseSurvey(await open(pathToFileURL(meaningsFile).href));
});
