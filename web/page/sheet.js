// A sheet or a handout beside its pages.

import { call, latest } from "./call.js";
import { announce, button, copy, download, find, fromTemplate } from "./dom.js";
import { link, pack, recall, remember, unpack } from "./saved.js";
import { showDocument, showMessages } from "./show.js";

const EXAMPLE = `title = "Tutorial 1"

[[exercise]]
kind = "bezout"
ring = "Z"
f = 391
g = 323

[[exercise]]
kind = "factor"
ring = "Z_5[x]"
f = "x^3 + 2x^2 + 4x + 3"

[[exercise]]
kind = "decode"
code = "hamming"
field = "GF(8)"
word = "1001100"
`;

/**
 * The sheet in a link, or else the one that was last written here.
 * @param {URLSearchParams} query
 * @returns {Promise<string>}
 */
export async function sheetText(query) {
  const packed = query.get("sheet");
  return packed === null ? (recall("sheet") ?? EXAMPLE) : unpack(packed);
}

/**
 * @param {string} text
 * @returns {import("./call.js").Input}
 */
export function asInput(text) {
  return /^[ \t>]*(`{3,}|~{3,}) *\{?\.?exercise/m.test(text) ? { handout: text } : { sheet: text };
}

/**
 * @param {HTMLElement} place
 * @param {URLSearchParams} query
 */
export async function sheet(place, query) {
  const view = fromTemplate("sheet-view");
  const [text, opener] = [find(view, "#text", HTMLTextAreaElement), find(view, "#open", HTMLInputElement)];
  const [edition, format] = [find(view, "#edition", HTMLSelectElement), find(view, "#format", HTMLSelectElement)];
  const [pages, messages] = [find(view, "#pages", HTMLElement), find(view, "#messages", HTMLElement)];
  text.value = await sheetText(query);
  edition.value = recall("edition") ?? "solutions";
  place.append(view);

  const render = (/** @type {string} */ format) => call("render", { input: asInput(text.value), format, edition: edition.value });
  const address = async (/** @type {string} */ name) => link(name, { sheet: await pack(text.value) });
  const refresh = latest(async () => {
    const reply = await render("html");
    showMessages(messages, reply.messages, text);
    if (reply.ok) showDocument(pages, reply.document);
    else pages.classList.add("stale");
  });
  // A sheet from a link is kept in the address, so that it never replaces the reader's own.
  const save = latest(async () => {
    if (!query.has("sheet")) return remember("sheet", text.value);
    const own = await address("sheet");
    if (view.isConnected) history.replaceState(null, "", own);
  });
  const edited = () => Promise.all([save(), refresh()]);

  text.oninput = edited;
  edition.oninput = () => {
    remember("edition", edition.value);
    return refresh();
  };
  opener.onchange = async () => {
    text.value = (await opener.files?.[0]?.text()) ?? text.value;
    await edited();
  };
  button(view, "#download", async () => {
    if (format.value === "source") return download("sheet" in asInput(text.value) ? "sheet.toml" : "handout.md", text.value);
    const [reply, extension] = [await render(format.value), format.value === "text" ? "txt" : format.value];
    return reply.ok ? download(`${edition.value}.${extension}`, reply.document) : announce("Mend the sheet first.");
  });
  button(view, "#print", () => (pages.matches(".stale") ? announce("Mend the sheet first.") : print()));
  button(view, "#copy-link", async () => copy(await address("sheet")));
  button(view, "#copy-practice", async () => copy(await address("practise")));
  await refresh();
}
