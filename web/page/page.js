// Shows the view that the address names.

import { button, find, make } from "./dom.js";
import { practise } from "./practise.js";
import { recall, remember } from "./saved.js";
import { sheet } from "./sheet.js";
import { showMessages } from "./show.js";
import { solve } from "./solve.js";

const VIEWS = new Map(Object.entries({ solve, sheet, practise }));
const main = find(document, "#view", HTMLElement);
const tabs = document.querySelectorAll(".top a");

async function route() {
  const [, named = "", query] = /^#([a-z]*)\??(.*)$/.exec(location.hash) ?? [];
  const name = VIEWS.has(named) ? named : "solve";
  for (const tab of tabs) tab.ariaCurrent = tab.getAttribute("href") === `#${name}` ? "page" : null;
  // A view that is still loading when the next is asked for fills a place that has left the page.
  const place = make("div", {});
  main.replaceChildren(place);
  try {
    await VIEWS.get(name)?.(place, new URLSearchParams(query));
  } catch (error) {
    showMessages(place, [{ severity: "error", cause: error instanceof Error ? error.message : String(error), fix: "" }]);
  }
}

/** @param {boolean} isDark */
function setTheme(isDark) {
  document.documentElement.style.colorScheme = isDark ? "dark" : "light";
  theme.ariaPressed = String(isDark);
}

const theme = button(document, "#theme", () => {
  setTheme(theme.ariaPressed !== "true");
  remember("theme", document.documentElement.style.colorScheme);
});
setTheme(recall("theme") ? recall("theme") === "dark" : matchMedia("(prefers-color-scheme: dark)").matches);
addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", route);
await route();
