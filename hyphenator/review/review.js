"use strict";
const byId = (id) => document.getElementById(id);
const { tag, key, questions } = JSON.parse(byId("data").textContent);
const state = { at: 0, breaks: {}, accepted: {} };

function withStorage(use) {
  try {
    use(window.localStorage);
  } catch {
    byId("forgetful").hidden = false;
  }
}

const breaksOf = (index) => state.breaks[index] ?? questions[index].guess;
const spelled = (index) =>
  questions[index].tiles.map((tile, gap) => tile + (breaksOf(index)[gap] ? "-" : "")).join("");
const answered = () => [...questions.keys()].filter((index) => state.accepted[index]);
const gapButtons = () => [...document.querySelectorAll(".gap")];

function refresh() {
  withStorage((storage) => storage.setItem(key, JSON.stringify(state)));
  const finished = state.at >= questions.length;
  const place = finished ? "" : `Word ${state.at + 1} of ${questions.length}. `;
  const again = state.accepted[state.at] ? ", this one too" : "";
  byId("status").textContent = `${place}${answered().length} answered${again}.`;
  byId("progress").max = questions.length;
  byId("progress").value = state.at;
  byId("question").hidden = byId("accept").disabled = byId("skip").disabled = finished;
  byId("finished").hidden = !finished;
  byId("back").disabled = state.at === 0;
  byId("save").disabled = answered().length === 0;
  if (!finished) {
    byId("preview").textContent = spelled(state.at);
    gapButtons().forEach((button, gap) => button.setAttribute("aria-pressed", breaksOf(state.at)[gap]));
  }
}

function gapButton(tiles, gap) {
  const button = document.createElement("button");
  button.className = "gap";
  button.setAttribute("aria-label", `${tiles.slice(0, gap + 1).join("")}-${tiles.slice(gap + 1).join("")}`);
  button.onclick = () => {
    state.breaks[state.at] = breaksOf(state.at).map((isBreak, each) => isBreak !== (each === gap));
    refresh();
  };
  return button;
}

function show(index) {
  state.at = Math.max(0, Math.min(index, questions.length));
  const { tiles = [], shown = [], direction = "ltr" } = questions[state.at] ?? {};
  byId("preview").dir = byId("tiles").dir = direction;
  byId("tiles").replaceChildren(
    ...shown.map((text, gap) => {
      const tile = document.createElement("span");
      tile.append(text, ...(gap + 1 < tiles.length ? [gapButton(tiles, gap)] : []));
      return tile;
    }),
  );
  refresh();
  (gapButtons()[0] ?? byId("save")).focus({ preventScroll: true });
}

function answer(isAccepted) {
  state.accepted[state.at] = isAccepted;
  show(state.at + 1);
}

function save() {
  // The byte order mark keeps Windows editors from guessing a code page.
  const lines = [`\ufeff# Hyphenator: words checked for ${tag}`, ...answered().map(spelled), ""];
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([lines.join("\r\n")], { type: "text/plain;charset=utf-8" }));
  link.download = `answers-${tag}.txt`;
  link.click();
}

function moveFocus(step) {
  const buttons = gapButtons();
  const next = buttons.indexOf(document.activeElement) + (byId("tiles").dir === "rtl" ? -step : step);
  buttons[Math.max(0, Math.min(next, buttons.length - 1))]?.focus();
}

byId("accept").onclick = () => answer(true);
byId("skip").onclick = () => answer(false);
byId("back").onclick = () => show(state.at - 1);
byId("save").onclick = save;

const actions = {
  ArrowLeft: () => moveFocus(-1),
  ArrowRight: () => moveFocus(1),
  Enter: () => byId("accept").click(),
  Backspace: () => byId("back").click(),
  KeyS: () => byId("skip").click(),
};
document.addEventListener("keydown", (event) => {
  // By its place on the keyboard, S also works with a Cyrillic or Arabic layout.
  const action = actions[event.key] ?? actions[event.key === "s" ? "KeyS" : event.code];
  const isOwnPress = event.key === "Enter" && event.target.matches("button:not(.gap)");
  if (!action || isOwnPress || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  // A key held down must not answer words that nobody has read.
  if (!event.repeat || event.key.startsWith("Arrow")) action();
});

withStorage((storage) => Object.assign(state, JSON.parse(storage.getItem(key))));
show(state.at);
