// The loader: gets the module, gives Go the glue it calls, and starts it.

import "wasm_exec";
import { endAnalysis, prepareAnalysis } from "./analysis.js";
import { asset } from "./assets.js";
import { droppedFiles } from "./drop.js";
import { nextEarlyEvent, rememberEarlyEvents } from "./early.js";
import { encoders } from "./encoders.js";
import { insertLongTextAtOnce } from "./insert.js";
import "./map.js";
import { hasModel } from "./model.js";
import { chooseBuild, loadModule } from "./module.js";
import { showProblem } from "./notice.js";
import { applyUpdate, keepOffline } from "./offline.js";
import { patch, retire } from "./patch.js";
import { pdfReader } from "./pdf.js";
import { readers } from "./readers.js";

async function start() {
  rememberEarlyEvents();
  insertLongTextAtOnce();
  const variant = chooseBuild();
  const moduleName = `${variant}.wasm`;
  const analysisOf = prepareAnalysis();
  const { module, stored } = await loadModule(moduleName);

  globalThis.spocGlue = {
    applyUpdate,
    asset,
    droppedFiles,
    encoders: encoders.bind(null, `encoder-${moduleName}`),
    endAnalysis,
    hasModel,
    keepOffline: keepOffline.bind(null, moduleName, stored),
    nextEarlyEvent,
    patch,
    pdfReader,
    readers: readers.bind(null, `readers-${moduleName}`),
    retire,
    showProblem,
    startWorker: analysisOf(module),
  };
  document.documentElement.dataset.build = variant;

  const go = new Go();
  await go.run(await WebAssembly.instantiate(module, go.importObject));
  throw new Error("SPOC has stopped, most likely for lack of memory. Copy any text you typed, then reload the page.");
}

start().catch((error) => showProblem(error.message));
