// Measures the Go heaps of the page and its workers.
//
// The size of a module's memory cannot tell a leak from bad timing: a collection that falls in the middle of an analysis finds
// its scratch in use, and the next is then put off until there is three times as much. So Go is made to collect often, and to report.

/** Runs in the page, and from there in each worker, before their own scripts. */
function watchGo() {
  const heap = (globalThis.heap = { inUse: [] });
  const { log } = console;
  console.log = (...line) => {
    const collection = /^gc \d+ .*->(\d+) MB/.exec(line[0]);
    if (collection) heap.inUse.push(Number(collection[1]));
    else log(...line);
  };

  let Watched;
  Object.defineProperty(globalThis, "Go", {
    get: () => Watched,
    set(Go) {
      Watched = class extends Go {
        constructor() {
          super();
          this.env = { GOGC: "20", GODEBUG: "gctrace=1" };
          heap.go = this;
        }
      };
    },
  });

  // Workers are started from Blobs.
  globalThis.Blob = new Proxy(Blob, {
    construct: (Blob, [parts, options]) => new Blob(options?.type === "text/javascript" ? [`(${watchGo})();`, ...parts] : parts, options),
  });
}

/** Runs in the page or a worker. */
function readHeap() {
  const { inUse, go } = globalThis.heap;
  if (inUse.length === 0) throw new Error("Go reported no collection");
  return { kept: Math.min(...inUse), size: go.mem.byteLength / 2 ** 20 };
}

/** Must be called before the page is opened. */
export const watchHeaps = (page) => page.addInitScript(watchGo);

/**
 * Does some work, and returns two figures for each thread, in megabytes: `kept`, the least that a collection
 * found in use meanwhile, and `size`, that of the module's memory afterwards.
 */
export async function measureHeaps(threads, work) {
  for (const thread of threads) await thread.evaluate(() => (globalThis.heap.inUse = []));
  await work();
  return Promise.all(threads.map((thread) => thread.evaluate(readHeap)));
}
