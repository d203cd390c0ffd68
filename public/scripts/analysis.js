// Starts the analysis workers. The first boots while the module is loaded, and runs before the page's
// own Go does, since Chromium starts no worker while the page is busy.

import { hasModel } from "./model.js";
import { patch } from "./patch.js";
import { endWorker, newWorker } from "./workers.js";

/** @typedef {(message: import("./workers.js").Message) => void} Receiver */

/**
 * Returns a function that takes the module, and returns the one that starts a worker.
 * @returns {(module: WebAssembly.Module) => (receive: Receiver) => Worker}
 */
export function prepareAnalysis() {
  /** @type {ReturnType<typeof standBy> | undefined} */
  let first = standBy(layOut);
  return (module) => {
    const program = { module, args: hasModel() ? ["worker", "model"] : ["worker"] };
    first?.worker.postMessage(program);
    return (receive) => {
      let next = first;
      first = undefined;
      if (!next?.alive) {
        next = standBy(() => {}); // The page has been laid out often by now.
        next.worker.postMessage(program);
      }
      next.receive = receive;
      return next.worker;
    };
  };
}

/**
 * Makes a worker that has nobody to tell yet. But for its rehearsal, all that it can have to say is that it died.
 * @param {(html: string) => void} rehearse
 */
function standBy(rehearse) {
  const waiting = {
    alive: true,
    /** @type {Receiver} */
    receive() {
      waiting.alive = false;
      endWorker(waiting.worker);
    },
    worker: newWorker("analysis", (message) => (message.kind === "lay-out" ? rehearse(message.html ?? "") : waiting.receive(message))),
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
