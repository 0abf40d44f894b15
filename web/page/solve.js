// One exercise: its givens as a form, and its solution a step at a time.

import { call, latest } from "./call.js";
import { announce, button, copy, find, fromTemplate, make } from "./dom.js";
import { link } from "./saved.js";
import { showDocument, showMessages } from "./show.js";

/** @import { Key, Kind } from "./call.js" */

/**
 * @param {Key} key
 * @param {string} value
 */
function field({ name, about, choices }, value) {
  const id = `given-${name}`;
  const options = [...new Set(["", ...choices, value])].map((choice) => new Option(choice));
  const control = choices.length ? make("select", { id }, ...options) : make("input", { id, spellcheck: false, autocapitalize: "off" });
  control.value = value;
  control.setAttribute("aria-describedby", `${id}-help ${id}-messages`);
  const help = make("p", { id: `${id}-help`, className: "help" }, about.replaceAll("`", ""));
  const messages = make("div", { id: `${id}-messages`, ariaLive: "polite" });
  const box = make("div", { className: "field" }, make("label", { htmlFor: id }, name), control, messages, help);
  return { name, control, messages, box };
}

/**
 * The solution's blocks, with each paragraph joined to the displays that it leads to.
 * @param {HTMLElement} pages
 * @returns {HTMLElement[][]}
 */
function stepsOf(pages) {
  /** @type {HTMLElement[][]} */
  const steps = [];
  for (const block of pages.querySelectorAll(".exercise > .hint ~ *, footer")) {
    if (!(block instanceof HTMLElement)) continue;
    const last = steps.at(-1);
    if (last && !block.matches("p, .answer")) last.push(block);
    else steps.push([block]);
  }
  return steps;
}

/**
 * @param {HTMLElement} place
 * @param {URLSearchParams} query
 */
export async function solve(place, query) {
  const listed = await call("kinds", {});
  if (!listed.ok) return showMessages(place, listed.messages);
  const view = place.appendChild(fromTemplate("solve-view"));
  const part = (/** @type {string} */ id) => find(view, `#${id}`, HTMLElement);
  const [picker, detail] = [find(view, "#kind", HTMLSelectElement), find(view, "#detail", HTMLSelectElement)];
  const [pages, more] = [part("pages"), find(view, "#more", HTMLDetailsElement)];
  /** @type {ReturnType<typeof field>[]} */
  let fields = [];
  /** @type {HTMLElement[][]} */
  let steps = [];
  let shown = 0;

  const givens = () => Object.fromEntries(fields.map(({ name, control }) => [name, control.value]).filter(([, value]) => value?.trim()));
  const address = () => link("solve", { kind: picker.value, ...givens(), detail: detail.value });
  const render = (/** @type {string} */ format) =>
    call("render", { input: { problem: { kind: picker.value, givens: givens() } }, format, detail: detail.value });

  /** @param {number} count */
  function reveal(count) {
    shown = Math.min(count, steps.length);
    steps.forEach((step, at) => step.forEach((block) => (block.hidden = at >= shown)));
    next.ariaDisabled = whole.ariaDisabled = String(shown === steps.length);
  }

  const refresh = latest(async () => {
    const reply = await render("html");
    if (!view.isConnected) return;
    history.replaceState(null, "", address());
    for (const { name, control, messages } of fields) {
      const own = reply.messages.filter(({ key }) => key === name);
      showMessages(messages, own, control);
      more.open ||= own.length > 0 && more.contains(control);
    }
    showMessages(part("messages"), reply.messages.filter(({ key }) => fields.every(({ name }) => name !== key)));
    if (reply.ok) {
      showDocument(pages, reply.document);
      pages.querySelector(".hint")?.setAttribute("hidden", "");
    } else {
      pages.replaceChildren(make("p", {}, "It cannot be solved as it stands."));
    }
    steps = stepsOf(pages);
    reveal(0);
  });

  /**
   * @param {Kind} kind
   * @param {URLSearchParams} [values]
   */
  function fill(kind, values) {
    picker.value = kind.name;
    part("about").textContent = `${kind.about}.`;
    const isLinked = kind.keys.some(({ name }) => values?.has(name));
    fields = kind.keys.map((key) => field(key, (isLinked ? values?.get(key.name) : key.example) ?? ""));
    const usual = fields.filter(({ control }, at) => control.value || kind.keys[at]?.required);
    part("usual").replaceChildren(...usual.map(({ box }) => box));
    part("others").replaceChildren(...fields.filter((it) => !usual.includes(it)).map(({ box }) => box));
    more.hidden = usual.length === fields.length;
  }

  const copyAs = (/** @type {string} */ format) => async () => {
    const reply = await render(format);
    return reply.ok ? copy(reply.document) : announce("There is no solution to copy.");
  };
  const next = button(view, "#step", () => {
    reveal(shown + 1);
    announce(`Step ${shown} of ${steps.length}`);
  });
  const whole = button(view, "#all", () => reveal(Infinity));
  button(view, "#hint", () => Object.assign(pages.querySelector(".hint") ?? {}, { hidden: false, open: true }));
  button(view, "#copy-tex", copyAs("tex"));
  button(view, "#copy-md", copyAs("md"));
  button(view, "#copy-link", () => copy(address()));

  const named = (/** @type {string | null} */ name) => listed.kinds.find((kind) => kind.name === name);
  picker.append(...listed.kinds.map(({ name }) => new Option(name)));
  find(view, "form", HTMLFormElement).oninput = ({ target }) => {
    const chosen = target === picker && named(picker.value);
    if (chosen) fill(chosen);
    return refresh();
  };
  detail.value = query.get("detail") ?? "normal";
  detail.value ||= "normal";
  const first = named(query.get("kind")) ?? named("bezout");
  if (first) fill(first, query);
  await refresh();
}
