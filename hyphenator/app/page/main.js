import { check } from "./check.js";
import { oneDocument } from "./document.js";
import { files } from "./files.js";
import { house } from "./house.js";
import { letters } from "./letters.js";
import { list } from "./list.js";
import { leadWith, notice, tell } from "./notices.js";
import { button, byId, fill, h, title } from "./parts.js";
import { preview } from "./preview.js";
import { questions } from "./questions.js";
import { ask, fileIn, mayLeave, resume, work } from "./server.js";
import { start } from "./start.js";
import { text } from "./text.js";
import { _ } from "./words.js";

const PAGES = { start, text, letters, questions, preview, files, check, words: list, house, alone: oneDocument };
// The numbered steps, in their order.
const stepNames = () => ({ text: _("Text"), letters: _("Letters"), questions: _("Questions"), preview: _("See it"), files: _("Take it away"), check: _("Check a book") });
const numbered = (view) => Object.keys(stepNames()).filter((step) => !view.steps || view.steps.includes(step));
const isReloaded = location.href.includes("#");
let current = {};

function showFrame(view) {
  const here = (step) => step === view.step && "page";
  byId("language").textContent = view.key ? `${view.name} (${view.tag})` : "";
  fill(byId("tools"),
    view.has_document && button(_("Your document"), () => app.go("alone"), { id: "to-alone", class: "quiet", "aria-current": here("alone") }),
    view.key && button(_("Your words"), () => app.go("words"), { id: "to-words", class: "quiet", "aria-current": here("words") }),
    view.key && button(_("House rules"), () => app.go("house"), { id: "to-house", class: "quiet", "aria-current": here("house") }),
    view.key && button(_("Languages"), () => app.go("start"), { id: "to-start", class: "quiet" }),
    button(_("Help"), () => open("manual/tutorial.html"), { id: "help", class: "quiet" }),
    button(_("Quit"), quit, { id: "quit", class: "quiet" }));
  byId("steps").parentElement.ariaLabel = _("Steps");
  fill(byId("steps"), numbered(view).map((step, number) => {
    const isHere = step === view.step || (!view.key && !number);
    const attributes = { id: `to-${step}`, disabled: !view.key, "aria-current": isHere && "step" };
    return h("li", {}, button([h("b", {}, `${number + 1} `), stepNames()[step]], () => app.go(step), attributes));
  }));
}

// Finds the button that has the focus again after a redraw. If its row of a list is gone, the next row takes over.
function focusFinder() {
  const { id } = document.activeElement ?? {};
  const row = document.activeElement?.closest("ul[id] > li");
  if (id || !row) return () => byId(id);
  const [list, place, column] = [row.parentElement.id, [...row.parentElement.children].indexOf(row), [...row.children].indexOf(document.activeElement)];
  return () => (byId(list)?.children[place] ?? byId(list)?.lastElementChild)?.children[column];
}

const addressOf = (view) => (view.key ? `#${view.key}/${view.step}` : "#");

// `keepsPlace` is for a view that the browser's history has led to.
function show(view, keepsPlace = false) {
  const isNewStep = view.step !== current.step || view.key !== current.key;
  const focused = !isNewStep && focusFinder();
  current = view;
  app.looking = {};
  history[isNewStep && !keepsPlace ? "pushState" : "replaceState"](null, "", addressOf(view));
  showFrame(view);
  const main = byId("step");
  main.onkeydown = null;
  main.replaceChildren();
  PAGES[view.step](view, app, (heading, ...content) => fill(main, heading, view.standing?.map((each) => notice(each, app.answerProposal)), content));
  if (focused && !main.contains(document.activeElement)) focused()?.focus({ preventScroll: true });
  if (!main.contains(document.activeElement)) main.querySelector("h1").focus({ preventScroll: true });
  if (isNewStep) scrollTo(0, 0);
}

const app = {
  // Where in a step the reader is. It goes with each request, so that a change leaves them there.
  looking: {},
  // Do something to the open language, and show what comes of it.
  act: (action, fields = {}, uploads = []) => work(action, { key: current.key, step: current.step, undo: current.undo, ...app.looking, ...fields }, uploads, show),
  go: (step) => work(step === "start" ? "home" : "view", { key: current.key, step }, [], show),
  answerProposal: (fields) => app.act("proposal", fields),
  next: () => app.go(numbered(current)[numbered(current).indexOf(current.step) + 1]),
};

async function followAddress() {
  for (const dialog of document.querySelectorAll("dialog:not(#busy)")) dialog.close();
  const [key, step] = location.hash.slice(1).split("/");
  if (!(await mayLeave())) return history.pushState(null, "", addressOf(current));
  const keep = (view) => show(view, true);
  if (key && (await work("view", { key, step }, [], keep))) return;
  const reasons = [...byId("messages").children];
  await work("home", {}, [], keep);
  byId("messages").append(...reasons.filter(() => key));
}

// A new page shows what the app was started with. After a second start, that is what the last page showed.
async function arrive() {
  const wanted = await ask("arrival");
  const key = wanted?.opens === "last" ? (await ask("place"))?.key : wanted?.opens;
  const reasons = [...byId("messages").children];
  if (key) history.replaceState(null, "", `#${key}/`);
  await followAddress();
  byId("messages").append(...reasons);
  if (/\.hyphenator$/i.test(wanted?.file)) await app.act("begin", {}, [fileIn(wanted)]);
  else if (wanted?.file) app.choose([fileIn(wanted)]);
}

async function quit() {
  if (!(await mayLeave())) return;
  await ask("quit");
  document.body.replaceChildren(h("main", {}, title(_("Hyphenator has stopped")), h("p", {}, _("Your work is saved. You can close this page."))));
}

// A file that misses its mark must not replace the page.
window.ondragover = window.ondrop = (event) => event.preventDefault();
leadWith((step) => step === current.step || app.go(step));
byId("cancel").textContent = _("Cancel");
showFrame(current);

const outcome = await resume();
await (isReloaded ? followAddress() : arrive());
if (outcome.step) show(outcome);
tell(outcome.error ? [{ text: outcome.error.text }] : outcome.notices ?? []);
window.onpopstate = followAddress;
