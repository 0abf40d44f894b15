// A student's own variant of a sheet, marked as it is answered.

import { call, latest } from "./call.js";
import { button, find, fromTemplate } from "./dom.js";
import { pack, recall, remember } from "./saved.js";
import { asInput, sheetText } from "./sheet.js";
import { showDocument, showMessages } from "./show.js";

/** @typedef {{answer: string, working: string}} Attempt */

/**
 * @param {string} sheet
 * @param {string} id
 * @param {Attempt} attempt It is kept up to date.
 * @param {() => void} save
 * @returns {HTMLElement}
 */
function attemptForm(sheet, id, attempt, save) {
  const form = fromTemplate("attempt");
  const [answer, working] = [find(form, "input", HTMLInputElement), find(form, "textarea", HTMLTextAreaElement)];
  const verdict = find(form, ".verdict", HTMLElement);
  [answer.value, working.value, form.ariaLabel] = [attempt.answer, attempt.working, `Exercise ${id}`];
  form.oninput = () => {
    Object.assign(attempt, { answer: answer.value, working: working.value });
    verdict.replaceChildren();
    save();
  };
  form.onsubmit = async () => {
    const reply = await call("mark", { input: { sheet }, id, ...attempt });
    verdict.dataset.outcome = reply.ok ? reply.outcome : "";
    if (reply.ok) verdict.innerHTML = reply.comment;
    else showMessages(verdict, reply.messages);
  };
  return form;
}

/** @returns {{student: string, attempts: Record<number, Attempt>}} */
function freshStart() {
  return { student: `set ${crypto.getRandomValues(new Uint16Array(1))}`, attempts: {} };
}

/**
 * @param {HTMLElement} place
 * @param {URLSearchParams} query
 */
export async function practise(place, query) {
  const text = await sheetText(query);
  // A packed text ends with its checksum, so this tells one sheet from another.
  const key = `practice:${(await pack(text)).slice(-32)}`;
  /** @type {ReturnType<typeof freshStart>} */
  let state = JSON.parse(recall(key) ?? "null") ?? freshStart();
  const save = () => remember(key, JSON.stringify(state));
  const view = place.appendChild(fromTemplate("practise-view"));
  const [pages, messages] = [find(view, "#pages", HTMLElement), find(view, "#messages", HTMLElement)];

  const refresh = latest(async () => {
    save();
    const variant = await call("variant", { input: asInput(text), seed: 0, student: state.student });
    if (!variant.ok) return showMessages(messages, variant.messages);
    const edition = solutions.ariaPressed === "true" ? "solutions" : "hints";
    const reply = await call("render", { input: { sheet: variant.sheet }, format: "html", edition });
    if (!reply.ok) return showMessages(messages, reply.messages);
    messages.replaceChildren();
    showDocument(pages, reply.document);
    pages.querySelector("header > p")?.remove();
    const tasks = pages.querySelectorAll(".exercise > .part, .exercise:not(:has(> .part))");
    for (const { id, index } of variant.tasks) {
      tasks[index]?.append(attemptForm(variant.sheet, id, (state.attempts[index] ??= { answer: "", working: "" }), save));
    }
  });
  const solutions = button(view, "#solutions", () => {
    solutions.ariaPressed = String(solutions.ariaPressed !== "true");
    return refresh();
  });
  button(view, "#fresh", () => {
    [state, solutions.ariaPressed] = [freshStart(), "false"];
    return refresh();
  });
  await refresh();
}
