// Finding and making elements, and small services of the browser.

/**
 * @template {Element} Type
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => Type} type
 * @returns {Type}
 */
export function find(root, selector, type) {
  const found = root.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`the page lacks ${selector}`);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function fromTemplate(id) {
  const { content } = find(document, `body > template#${id}`, HTMLTemplateElement);
  return find(document.importNode(content, true), "*", HTMLElement);
}

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @param {() => unknown} action
 * @returns {HTMLButtonElement}
 */
export function button(root, selector, action) {
  const found = find(root, selector, HTMLButtonElement);
  found.onclick = action;
  return found;
}

const status = find(document, "#status", HTMLElement);
let statusTimer = 0;

/** @param {string} words */
export function announce(words) {
  status.textContent = words;
  clearTimeout(statusTimer);
  statusTimer = setTimeout(() => status.replaceChildren(), 4000);
}

/** @param {string} text */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    announce("Copied.");
  } catch {
    // A learning system's frame may not have the clipboard.
    prompt("Copy this:", text);
  }
}

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
