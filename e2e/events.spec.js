// What passes between the browser and the app: drops, and patches under the user's hands.

import path from "node:path";
import { plantedTexts } from "./support/corpus.js";
import { controls, expect, findTopics, open, ready, test } from "./support/test.js";
import { button, file, heading, onDisk, show } from "./support/workbench.js";

/** Drops a real folder with more files than one reading of a directory returns. */
async function dropFolder(page) {
  const paths = plantedTexts({ count: 120 }).map((text, i) => onDisk(file(`letters/${i < 110 ? "old" : "new/late"}/${i}.txt`, text)));
  const { x, y } = await controls(page).text.boundingBox();
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [path.resolve(paths[0], "../..")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) await browser.send("Input.dispatchDragEvent", { type, x: x + 20, y: y + 20, data });
}

test("a dropped folder is read to its last file", async ({ page }) => {
  await open(page);
  await dropFolder(page);
  await expect(page.getByText("120 documents").first()).toBeVisible();
  await expect(page.locator("[data-dragging]")).toHaveCount(0);
  await findTopics(page);
  await expect(heading(page)).toHaveText("3 topics in 120 documents");
  await expect(controls(page).weights).toContainText("new/late/110");
});

test("a folder dropped before the app has arrived is not lost", async ({ page, serve }) => {
  let arrive;
  const held = new Promise((resolve) => (arrive = resolve));
  await page.goto((await serve({ tamper: (name) => name.includes(".wasm") && held })).url);
  await dropFolder(page);
  await controls(page).find.click();
  arrive();
  await ready(page);
  await expect(heading(page)).toHaveText("3 topics in 120 documents");
});

test("a patch keeps the paste box, its selection and its scroll position", async ({ page }) => {
  await open(page);
  const text = plantedTexts({ count: 600 }).join("\n");
  await controls(page).text.fill(text);
  const box = await controls(page).text.elementHandle();
  await box.evaluate((element) => {
    element.setSelectionRange(100, 200);
    element.scrollTop = 300;
  });
  await controls(page).files.setInputFiles(file("more.txt", "harbour"));
  await expect(page.getByText("600 documents")).toBeVisible();
  await expect(button(page, "Remove more.txt")).toBeVisible();
  await expect(controls(page).text).toBeFocused();
  expect(await box.evaluate((kept) => [kept.isConnected, kept.selectionStart, kept.selectionEnd, kept.scrollTop, kept.value])).toEqual(
    [true, 100, 200, 300, text],
  );
});

test("a patch resets controls whose markup is unchanged, and keeps an element that moves into a new part", async ({ page }) => {
  await open(page);
  const after = await page.evaluate(() => {
    const root = document.body.appendChild(document.createElement("div"));
    const form = `<div><p><input type="checkbox" checked></p><p><input value="a"></p><p><textarea>b</textarea></p>
      <p><select><option>c<option selected>d</select></p><p><input data-keep></p></div>`;
    globalThis.spocGlue.patch(root, `${form}<b id="moving">old</b>`);
    const [box, line, area, list, kept] = root.querySelectorAll("input, textarea, select");
    const moving = root.querySelector("#moving");
    [box.checked, line.value, area.value, list.value, kept.value] = [false, "x", "x", "c", "x"];
    globalThis.spocGlue.patch(root, `${form}<section><i>one</i> two</section><div id="part"><b id="moving">new</b></div>`);
    return [box.checked, line.value, area.value, list.value, kept.value, root.querySelector("section").innerHTML, moving.parentElement.id, moving.textContent];
  });
  expect(after).toEqual([true, "a", "b", "d", "x", "<i>one</i> two", "part", "new"]);
});

test("typing in the middle of a box that redraws the page keeps the caret there", async ({ page }) => {
  await open(page);
  await controls(page).text.fill(plantedTexts().join("\n"));
  await findTopics(page);
  await show(page, "New text");
  const box = page.getByLabel("A text to weigh");
  await box.fill(" violin");
  await box.press("Home");
  await box.pressSequentially("harbour mast");
  await expect(box).toHaveValue("harbour mast violin");
});
