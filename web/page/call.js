// The one call to the engine. docs/page.md lists its requests.

import { send } from "./transport.js";

/**
 * @typedef {{start: number, end: number}} Span
 * @typedef {{severity: string, cause: string, fix: string, key?: string | null, span?: Span | null}} Message
 * @typedef {{name: string, about: string, required: boolean, choices: string[], example: string | null}} Key
 * @typedef {{name: string, about: string, keys: Key[]}} Kind
 * @typedef {{sheet: string} | {handout: string} | {problem: {kind: string, givens: Record<string, string>}}} Input
 * @typedef {object} Replies
 * @property {{kinds: Kind[]}} kinds
 * @property {{document: string}} render
 * @property {{sheet: string, tasks: {id: string, index: number}[]}} variant
 * @property {{outcome: string, comment: string}} mark
 */

/**
 * @template {keyof Replies} Name
 * @param {Name} name
 * @param {{input?: Input} & Record<string, unknown>} request
 * @returns {Promise<{messages: Message[]} & ({ok: false} | ({ok: true} & Replies[Name]))>}
 */
export async function call(name, request) {
  try {
    return JSON.parse(await send(JSON.stringify({ call: name, ...request })));
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { ok: false, messages: [{ severity: "error", cause, fix: "" }] };
  }
}

/**
 * Makes `work` run once at a time, and once more if it was asked for meanwhile. So fast typing builds no queue.
 * @param {() => Promise<void>} work
 * @returns {() => Promise<void>}
 */
export function latest(work) {
  let [isRunning, isWanted] = [false, false];
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await work();
      }
    } finally {
      isRunning = false;
    }
  };
}
