// What outlives a reload: the address, and the browser's storage.

import { announce } from "./dom.js";

const LONGEST_SHEET = 1 << 20;

/**
 * @param {string} key
 * @returns {string | null}
 */
export function recall(key) {
  try {
    return localStorage.getItem(`workings:${key}`);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
export function remember(key, value) {
  try {
    localStorage.setItem(`workings:${key}`, value);
  } catch {
    announce("This browser will not keep your work.");
  }
}

/**
 * It all stands after the `#`, which is sent to no server.
 * @param {string} view
 * @param {Record<string, string>} values
 * @returns {string}
 */
export function link(view, values) {
  return new URL(`#${view}?${new URLSearchParams(values)}`, location.href).href;
}

/**
 * @param {string} text
 * @returns {Promise<string>}
 */
export async function pack(text) {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * @param {string} packed
 * @returns {Promise<string>}
 */
export async function unpack(packed) {
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const reader = unpacked.pipeThrough(new TextDecoderStream()).getReader();
    let text = "";
    while (text.length <= LONGEST_SHEET) {
      const { done, value } = await reader.read();
      if (done) return text;
      text += value;
    }
  } catch {
    throw new Error("this link is damaged or cut short, so ask for it again");
  }
  throw new Error("the sheet in this link is past the limit of 1 MiB");
}
