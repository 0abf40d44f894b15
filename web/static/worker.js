// Runs the engine away from the page, which stays alive during long work.

import load, { respond } from "./workings.js";

const loaded = load();

self.onmessage = async (/** @type {MessageEvent<string>} */ { data }) => {
  let failure = "the engine cannot be loaded, so reload the page";
  try {
    await loaded;
    failure = "the engine stopped, most likely at its limit of work, so try smaller numbers or a lower degree";
    self.postMessage({ reply: respond(data) });
  } catch {
    self.postMessage({ failure });
  }
};
