// Starts Web Workers. Each is made from a Blob, because only then does it
// inherit the page's content security policy.

import { build } from "./build.js";

/** @param {BlobPart} source */
export const scriptAddress = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

const bootScript = scriptAddress(build.worker);

/** @typedef {{kind: string, reason?: string, html?: string, port?: MessagePort}} Message */

/**
 * Starts a Go program in a worker.
 * @param {"analysis" | "encoder" | "helper" | "readers"} name
 * @param {WebAssembly.Module} module
 * @param {string[]} args
 * @param {(message: Message) => void} receive Gets the worker's messages, and {kind: "died", reason}.
 * @returns {Worker}
 */
export function startWorker(name, module, args, receive) {
  const worker = newWorker(name, receive);
  worker.postMessage({ module, args });
  return worker;
}

/**
 * Makes a worker that waits for {module, args}.
 * @param {string} name
 * @param {(message: Message) => void} receive
 */
export function newWorker(name, receive) {
  const worker = new Worker(bootScript, { name });
  /** @param {string} reason */
  const died = (reason) => receive({ kind: "died", reason });
  worker.onerror = (event) => {
    event.preventDefault();
    died(event.message || "it could not be started");
  };
  worker.onmessageerror = () => died("it sent a message that could not be read");
  worker.onmessage = ({ data }) => {
    // No event reports a worker that the browser stops, but its lock falls free.
    if (data.kind === "locked") void navigator.locks.request(data.lock, () => worker.onmessage && died("the browser stopped it"));
    else if (data.kind === "read-blob") void readForWorker(data);
    else receive(data);
  };
  return worker;
}

/**
 * Answers readOnPage, of public/workers/boot.js.
 * @param {{blob: Blob, start: number, end: number, port: MessagePort}} request
 */
async function readForWorker({ blob, start, end, port }) {
  const bytes = await blob.slice(start, end).arrayBuffer().catch(() => new ArrayBuffer(0));
  port.postMessage(bytes, [bytes]);
}

/**
 * Stops a worker and all news of it.
 * @param {Worker} worker
 */
export function endWorker(worker) {
  worker.onmessage = worker.onmessageerror = worker.onerror = null;
  worker.terminate();
}
