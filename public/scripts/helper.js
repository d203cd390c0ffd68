// The page's end of the helper: a second worker of the app's module, which runs errands
// for the analysis worker. That one says when to start it, and can do without it.

import { endWorker, startWorker } from "./workers.js";

/** Whether there is a core for a helper. */
export const mayHaveHelper = () => navigator.hardwareConcurrency > 1;

/**
 * Returns the helper of one analysis worker. replace starts one that listens at the port, and ends any other.
 * @param {WebAssembly.Module} module
 * @param {Worker} analysis
 * @returns {{replace: (port: MessagePort) => void, end: () => void}}
 */
export function helperOf(module, analysis) {
  /** @type {Worker | undefined} */
  let worker;

  function end() {
    if (worker) endWorker(worker);
    worker = undefined;
  }

  // All that a helper tells the page is that it died.
  function lose() {
    end();
    analysis.postMessage({ kind: "no-helper" });
  }

  return {
    replace(port) {
      end();
      try {
        worker = startWorker("helper", module, ["help"], lose);
        worker.postMessage({ port }, [port]);
      } catch {
        lose();
      }
    },
    end,
  };
}
