// Small pieces of the page. Text is only ever set as text.

export const byId = (id) => document.getElementById(id);
const present = (content) => content.flat(Infinity).filter((child) => child || child === 0);
export const fill = (element, ...content) => element.replaceChildren(...present(content));

export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  fill(element, children);
  return element;
}

export const button = (text, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, text);
export const own = (view, text, more = "") => h("bdi", { class: `own ${more}`, lang: view.tag }, text);
export const title = (text) => h("h1", { tabindex: -1 }, text);
export const onward = (...buttons) => h("div", { class: "onward" }, buttons);
export const more = (summary, ...content) => h("details", {}, h("summary", {}, summary), content);
export const form = (submit, ...content) => h("form", { onsubmit: (event) => (event.preventDefault(), submit()) }, content);
export const field = (label, input, hint) => h("label", {}, label, input, hint && h("small", {}, hint));
export const tick = (label, input, hint) => h("label", { class: "tick" }, input, h("span", {}, label, hint && h("small", {}, hint)));
export const checkbox = (id, isOn = false) => h("input", { id, type: "checkbox", checked: isOn && "" });
export const textInput = (id, attributes = {}) => h("input", { id, dir: "auto", autocomplete: "off", spellcheck: "false", ...attributes });

export function openDialog(label, ...content) {
  const dialog = h("dialog", { "aria-label": label, onclose: () => dialog.remove() }, content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

// A double click must not press what its first half has put under the pointer, nor a held key what gets the focus next.
let pressed;
addEventListener("click", (event) => {
  const control = event.target.closest("button, input, summary, .word");
  if (event.detail === 1) pressed = control;
  if (event.detail < 2 || control === pressed || control?.closest(".turning")) return;
  event.preventDefault();
  event.stopPropagation();
}, true);
addEventListener("keydown", (event) => event.repeat && event.key === "Enter" && event.target.matches("button") && event.preventDefault(), true);

// Calls `work` for the latest input only, and never twice at once.
export function latestOnly(work) {
  let [isRunning, isDue] = [false, false];
  return async function run() {
    isDue = isRunning;
    if (isRunning) return;
    isRunning = true;
    await work();
    isRunning = false;
    if (isDue) run();
  };
}
