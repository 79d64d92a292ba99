// Messages, each with its remedies as buttons.
import { button, byId, field, form, h, openDialog, tick } from "./parts.js";
import { _ } from "./words.js";

let goTo;
export const leadWith = (go) => (goTo = go);

async function lead({ step, control, value }) {
  if (step) await goTo(step);
  const element = control && byId(control);
  if (!element) return;
  if (element.matches("button, [type=file]")) return element.click();
  for (let box = element; (box = box.parentElement.closest("details")); ) box.open = true;
  if (value && element.matches("input")) element.value += value;
  element.dispatchEvent(new Event("led"));
  element.focus();
}

// `again` repeats the request that brought the message, with more fields.
export function notice({ text, kind = "warning", remedies = [] }, again) {
  const usable = remedies.filter((each) => (each.again ? again : each.step || byId(each.control)));
  const buttons = usable.map((each) => button(each.label, () => (each.again ? again(each.again) : lead(each))));
  return h("div", { class: `notice ${kind}` }, h("p", {}, text), buttons.length > 0 && h("div", { class: "remedies" }, buttons));
}

export function tell(notices, again) {
  byId("messages").append(...notices.map((each) => notice(each, again)));
  // Good news must not take someone from their place in a list.
  const keepsPlace = document.activeElement?.closest("ul[id] > li") && notices.every(({ kind }) => kind === "done");
  if (notices.length && !keepsPlace) byId("messages").scrollIntoView({ block: "nearest" });
}

export const warn = (text) => (byId("messages").replaceChildren(), tell([{ text }]));

// A few values stand side by side. Many go into a list.
function choiceField({ name, labels, caption }) {
  const options = Object.entries(labels);
  if (caption) {
    const listed = options.map(([value, label]) => h("option", { value }, label));
    return field(caption, h("select", { name, required: "" }, h("option", { value: "" }), listed));
  }
  const radios = options.map(([value, label]) => tick(h("bdi", {}, label), h("input", { type: "radio", name, value, required: "" })));
  return h("div", { class: "sides", role: "radiogroup", "aria-label": options.map(([, label]) => label).join(", ") }, radios);
}

// What the chosen remedy asks `again`, or the values of the `choices`, or nothing if the user cancels.
export function choose({ text, remedies, choices = [] }) {
  return new Promise((resolve) => {
    const answer = (fields) => () => (resolve(fields), dialog.close());
    const ticked = () => (chosen ? Object.fromEntries(new FormData(chosen)) : {});
    const buttons = remedies.map((each, n) => button(each.label, () => answer({ ...ticked(), ...each.again })(), { class: n === 0 && !choices.length && "primary" }));
    const chosen = choices.length > 0 && form(() => answer(ticked())(),
      choices.map(choiceField),
      h("div", { class: "actions choices" }, h("button", { id: "chosen", class: "primary" }, _("Go on with this"))));
    const dialog = openDialog(text, h("p", {}, text), chosen, h("div", { class: "actions choices" }, buttons, button(_("Cancel"), answer(), { class: "quiet" })));
    dialog.addEventListener("close", () => resolve());
  });
}
