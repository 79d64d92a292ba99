import { files } from "./files.js";
import { letters } from "./letters.js";
import { button, byId, h, title } from "./parts.js";
import { preview } from "./preview.js";
import { questions } from "./questions.js";
import { ask, work } from "./server.js";
import { start } from "./start.js";

const STEPS = { start: "Text", letters: "Letters", questions: "Questions", preview: "See it", files: "Take it away" };
const PAGES = { start, letters, questions, preview, files };
let current = {};

function show(view) {
  const isNewStep = view.step !== current.step;
  current = view;
  history.replaceState(null, "", view.key && view.step !== "start" ? `#${view.key}` : "#");
  byId("language").textContent = view.key ? `${view.name} (${view.tag})` : "";
  byId("steps").replaceChildren(
    ...Object.entries(STEPS).map(([step, label], number) => {
      const isOpen = step === "start" || (view.key && (view.can_learn || step === "files"));
      const attributes = { disabled: !isOpen, "aria-current": step === view.step && "step" };
      return h("li", {}, button([h("b", {}, `${number + 1} `), label], () => app.go(step), attributes));
    }),
  );
  byId("step").onkeydown = null;
  byId("step").replaceChildren();
  PAGES[view.step](view, app, (...content) => byId("step").append(...content.flat().filter(Boolean)));
  if (!byId("step").contains(document.activeElement)) byId("step").querySelector("h1").focus({ preventScroll: true });
  if (isNewStep) scrollTo(0, 0);
}

const app = {
  // Do something to the open project, and show what comes of it.
  async act(action, fields = {}, uploads = []) {
    const view = await work(action, { key: current.key, ...fields }, uploads);
    if (view) show(view);
    return view;
  },
  async go(step) {
    if (step !== "start") return app.act("view", { step });
    const home = await ask("home");
    if (home) show({ ...current, ...home, step });
  },
  forget(key) {
    if (current.key === key) current = {};
    return app.go("start");
  },
};

byId("quit").onclick = async () => {
  await ask("quit");
  document.body.replaceChildren(h("main", {}, title("Hyphenator has stopped"), h("p", {}, "Your work is saved. You can close this page.")));
};
// A file that misses its mark must not replace the page.
window.ondragover = window.ondrop = (event) => event.preventDefault();

if (!(location.hash.length > 1 && (await app.act("view", { key: location.hash.slice(1) })))) app.go("start");
