// Carries a call to the engine in a worker, one call at a time.

/** @type {Worker | undefined} */
let worker;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/**
 * @param {string} request
 * @returns {Promise<string>}
 */
function ask(request) {
  const own = (worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" }));
  return new Promise((resolve, reject) => {
    // WebAssembly cannot unwind, so an engine that has stopped is replaced.
    const fail = (/** @type {string} */ cause) => {
      own.terminate();
      worker = undefined;
      reject(new Error(cause));
    };
    own.onmessage = ({ data }) => ("reply" in data ? resolve(data.reply) : fail(data.failure));
    own.onerror = () => fail("the engine cannot be loaded, so open this page from a web host");
    own.postMessage(request);
  });
}

/**
 * @param {string} request
 * @returns {Promise<string>}
 */
export function send(request) {
  const reply = queue.then(() => ask(request));
  queue = reply.catch(() => undefined);
  return reply;
}
