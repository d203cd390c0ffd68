// Starts the analysis workers. The first boots while the module is loaded, and runs before the page's
// own Go does, since Chromium starts no worker while the page is busy.

import { helperOf, mayHaveHelper } from "./helper.js";
import { hasModel } from "./model.js";
import { patch } from "./patch.js";
import { endWorker, newWorker } from "./workers.js";

/** @typedef {(message: import("./workers.js").Message) => void} Receiver */

/** @type {WeakMap<Worker, ReturnType<typeof helperOf>>} */
const helpers = new WeakMap();

/**
 * Returns a function that takes the module, and returns the one that starts a worker.
 * @returns {(module: WebAssembly.Module) => (receive: Receiver) => Worker}
 */
export function prepareAnalysis() {
  /** @type {ReturnType<typeof standBy> | undefined} */
  let first = standBy(layOut);
  return (module) => {
    const args = ["worker", hasModel() && "model", mayHaveHelper() && "helper"].filter(Boolean);
    /** @param {Worker} worker */
    const start = (worker) => {
      helpers.set(worker, helperOf(module, worker));
      worker.postMessage({ module, args });
    };
    if (first) start(first.worker);
    return (receive) => {
      let next = first;
      first = undefined;
      if (!next?.alive) {
        next = standBy(() => {}); // The page has been laid out often by now.
        start(next.worker);
      }
      next.receive = receive;
      return next.worker;
    };
  };
}

/**
 * Stops an analysis worker and its helper.
 * @param {Worker} worker
 */
export function endAnalysis(worker) {
  helpers.get(worker)?.end();
  endWorker(worker);
}

/**
 * Makes a worker that has nobody to tell yet. But for its rehearsal and its helper, all that it can have to say is that it died.
 * @param {(html: string) => void} rehearse
 */
function standBy(rehearse) {
  const waiting = {
    alive: true,
    /** @type {Receiver} */
    receive() {
      waiting.alive = false;
      endAnalysis(waiting.worker);
    },
    worker: newWorker("analysis", (message) => {
      if (message.kind === "lay-out") rehearse(message.html ?? "");
      else if (message.kind === "new-helper" && message.port) helpers.get(waiting.worker)?.replace(message.port);
      else waiting.receive(message);
    }),
  };
  return waiting;
}

/** Has the last screen of the rehearsal, and is never painted. */
const screen = document.createElement("div");

/**
 * Patches and lays out a screen of the worker's rehearsal. The browser has then compiled
 * that code, and loaded its fonts and styles, when a real one comes.
 * @param {string} html
 */
function layOut(html) {
  patch(screen, html);
  screen.style.cssText = "position:fixed;inset:0;contain:strict";
  screen.setAttribute("aria-hidden", "true");
  document.body.append(screen);
  screen.firstElementChild?.getBoundingClientRect();
  screen.remove();
}
