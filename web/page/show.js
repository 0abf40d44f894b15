// Puts the engine's documents and messages on the page.

import { find, make } from "./dom.js";

/** @import { Message } from "./call.js" */

const documentStyle = document.head.appendChild(make("style", {}));

/**
 * The engine has escaped all that an author wrote, and the page's policy would run no script from it anyway.
 * @param {HTMLElement} place
 * @param {string} html
 */
export function showDocument(place, html) {
  const parsed = new DOMParser().parseFromString(html, "text/html");
  const style = `.document { ${find(parsed, "style", HTMLStyleElement).textContent} }`;
  if (documentStyle.textContent !== style) documentStyle.textContent = style;
  const main = find(parsed, "main", HTMLElement);
  main.replaceWith(...main.childNodes);
  place.replaceChildren(make("div", { className: parsed.body.className }, ...parsed.body.childNodes));
  place.classList.remove("stale");
  // The address holds the page's state, so a link within the document must leave it alone.
  for (const anchor of place.querySelectorAll("a")) {
    const address = anchor.getAttribute("href") ?? "";
    if (!address.startsWith("#")) continue;
    anchor.onclick = (event) => {
      event.preventDefault();
      place.querySelector(`#${CSS.escape(address.slice(1))}`)?.scrollIntoView();
    };
  }
  // A screen reader names each cell by its heading, which must therefore have text.
  for (const formula of place.querySelectorAll("th math")) formula.ariaLabel = formula.textContent;
  for (const corner of place.querySelectorAll("th:empty")) corner.replaceWith(make("td", {}));
  for (const wide of place.querySelectorAll(".wide, pre")) scrollers.observe(wide);
}

// A keyboard can scroll only what it can reach.
const scrollers = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) scrollers.unobserve(target);
    else if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
  }
});

/**
 * @param {string} words
 * @returns {(Node | string)[]}
 */
function withCode(words) {
  const sentence = words.charAt(0).toUpperCase() + words.slice(1);
  return sentence.split("`").map((piece, at) => (at % 2 ? make("code", {}, piece) : piece));
}

/**
 * The line that a message is about, with the place marked.
 * @param {import("./call.js").Span} span In bytes.
 * @param {HTMLInputElement | HTMLTextAreaElement} source
 * @returns {HTMLElement}
 */
function excerpt(span, source) {
  const [text, bytes] = [source.value, new TextEncoder().encode(source.value)];
  const offset = (/** @type {number} */ byte) => new TextDecoder().decode(bytes.slice(0, byte)).length;
  const [start, end] = [offset(span.start), offset(span.end)];
  const before = text.slice(0, start).split("\n");
  const line = text.slice(start).split("\n", 1).join("");
  const marked = make("mark", {}, line.slice(0, end - start) || " ");
  const shown = make("p", { className: "excerpt" }, before.at(-1) ?? "", marked, line.slice(end - start));
  const onclick = () => {
    source.focus();
    source.setSelectionRange(start, end);
  };
  if (source instanceof HTMLTextAreaElement) shown.prepend(make("button", { type: "button", onclick }, `Line ${before.length}`));
  return shown;
}

/**
 * @param {HTMLElement} place
 * @param {Message[]} messages
 * @param {HTMLElement} [source] The control that they are about.
 */
export function showMessages(place, messages, source) {
  const isTyped = source instanceof HTMLInputElement || source instanceof HTMLTextAreaElement;
  const shown = messages.map(({ severity, cause, fix, span }) =>
    make(
      "div",
      { className: `message ${severity}` },
      span && isTyped ? excerpt(span, source) : "",
      make("p", { className: "cause" }, ...withCode(`${cause}.`)),
      fix && make("p", {}, ...withCode(fix.endsWith("?") ? fix : `${fix}.`)),
    ),
  );
  place.replaceChildren(...shown);
  source?.setAttribute("aria-invalid", String(messages.some(({ severity }) => severity === "error")));
}
