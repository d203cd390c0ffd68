// Boots the analysis worker, its helper, an encoder's or the readers' worker: its first message has the compiled
// module and its arguments, and Go takes every message after that.

import "wasm_exec";

// Go's last words name the cause when it runs out of memory or panics.
let cause = "";
let output = "";
const write = fs.writeSync.bind(fs);
fs.writeSync = (descriptor, bytes) => {
  output = (output + new TextDecoder().decode(bytes)).slice(-2000);
  cause ||= /^(?:fatal error|panic): (.*)\n/m.exec(output)?.[1] ?? "";
  return write(descriptor, bytes);
};

// The page waits for this lock, to learn of a death that no event reports.
const lock = `spoc worker ${Math.random()}`;
navigator.locks
  ?.request(lock, () => new Promise(() => postMessage({ kind: "locked", lock })))
  .catch(() => {
    // A page opened from a file may have no locks.
  });

/**
 * Has the page read part of a Blob. In WebKit, the worker of a page opened from a file can read none itself.
 * @param {Blob} blob
 * @param {number} start
 * @param {number} end
 * @returns {Promise<ArrayBuffer>} Empty if the page cannot read it either.
 */
function readOnPage(blob, start, end) {
  const { port1: answers, port2: port } = new MessageChannel();
  postMessage({ kind: "read-blob", blob, start, end, port }, [port]);
  return new Promise((resolve) => {
    answers.onmessage = ({ data }) => {
      answers.close();
      resolve(data);
    };
  });
}

/**
 * Lets the messages that are waiting be delivered. A timer would, but browsers delay one that repeats by 4 ms.
 * @returns {Promise<void>}
 */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
  });
}
Object.assign(self, { nextTask, readOnPage });

/**
 * Has the browser start optimising the functions that every analysis spends its time in. See tools/site/internal/hot.
 * @param {WebAssembly.Instance} instance
 */
function hurryOptimiser({ exports }) {
  for (const [name, skip] of Object.entries(exports)) {
    if (!name.startsWith("hot") || typeof skip !== "function") continue;
    for (let bytes = 0; bytes < longSpell; ) bytes += skip(-1);
  }
}

// Chromium optimises a function that has run 13 million bytes of its compiled code, which is longer than its code in the module.
const longSpell = 8e6;

/** @param {string} reason */
const die = (reason) => postMessage({ kind: "died", reason });

onmessageerror = () => die("it was sent a message that could not be read");
onmessage = ({ data: { module, args } }) => {
  const go = new Go();
  go.argv = ["spoc", ...args];
  go.exit = () => die(cause || "it stopped unexpectedly");
  const instance = new WebAssembly.Instance(module, go.importObject);
  if (args[0] === "worker") hurryOptimiser(instance);
  go.run(instance).catch((error) => die(String(error)));
};
