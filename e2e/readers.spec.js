// All but the plainest formats are read by a module of their own, which is fetched on first use.

import { readFileSync } from "node:fs";
import { plantedTexts } from "./support/corpus.js";
import { analysePaste, analyseWordFile, wordFile } from "./support/journeys.js";
import { useWords } from "./support/meanings.js";
import { makePDF } from "./support/pdf.js";
import { controls, expect, findTopics, open, test, withCores, workersNamed } from "./support/test.js";
import { file, heading } from "./support/workbench.js";

const readersRequests = (host) => host.requests.filter(({ name }) => name.includes("readers-"));
const word = () => file("notes.docx", readFileSync(wordFile));
const table = () => file("answers.csv", ["text", ...plantedTexts()].join("\n"));

test("text, CSV and JSON need no other module; a Word file fetches it once, and its worker ends", async ({ page, serve }) => {
  const host = await serve();
  await withCores(page, 2);
  await open(page, host.url);
  await analysePaste(page);
  await controls(page).files.setInputFiles([table(), file("answers.json", JSON.stringify(plantedTexts()))]);
  await findTopics(page);
  await expect(heading(page)).toHaveText("3 topics in 108 documents");
  expect(readersRequests(host)).toEqual([]);

  await open(page, host.url);
  await analyseWordFile(page);
  await controls(page).files.setInputFiles(file("page.html", `<p>${plantedTexts()[0]}</p>`));
  await expect(page.getByText("HTML").first()).toBeVisible();
  expect(readersRequests(host)).toHaveLength(1);
  await expect.poll(() => page.workers().length).toBe(2);
  for (const name of ["analysis", "helper"]) expect(await workersNamed(page, name)).toHaveLength(1);
});

test("beside a Word file, PDFs and legacy encodings are read too", async ({ page }) => {
  await open(page);
  await useWords(page);
  const pdfs = plantedTexts({ count: 12 }).map((text, i) => file(`${i}.pdf`, makePDF([text])));
  const shiftJIS = Buffer.from("93fa967b8cea82cc95b68fcd82c582b78142".repeat(4), "hex");
  await controls(page).files.setInputFiles([file("japanese.txt", shiftJIS), word(), ...pdfs]);
  await controls(page).topics.fill("3");
  await findTopics(page);
  await expect(heading(page)).toHaveText("3 topics in 14 documents");
  await expect(controls(page).weights).toContainText("日本語の文章です");
});

for (const [fault, reason, spoil] of [
  ["is out of reach", "the network could not be reached", (reply) => (reply.status = 0)],
  ["is missing", "the site answered with status 404", (reply) => (reply.status = 404)],
  ["is a sign-in page", "the site sent a different or damaged file", (reply) => (reply.body = "<p>Sign in")],
]) {
  test(`if the module ${fault}, the file that needs it is named, the others load, and a second try works`, async ({ page, serve }) => {
    const host = await serve({ tamper: (name, reply) => name.includes("readers-") && spoil(reply) });
    await open(page, host.url);
    await useWords(page);
    await controls(page).files.setInputFiles([table(), word()]);
    await expect(page.getByText(`the reader for its format (Word document) could not be run: ${reason}`).first()).toBeVisible();
    await findTopics(page);
    await expect(heading(page)).toHaveText("3 topics in 36 documents");

    host.tamper = undefined;
    await controls(page).files.setInputFiles(word());
    await controls(page).topics.fill("3");
    await findTopics(page);
    await expect(heading(page)).toHaveText("3 topics in 37 documents");
  });
}
