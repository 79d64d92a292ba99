"use strict";
const byId = (id) => document.getElementById(id);
const { tag, key, questions, places, sentences } = JSON.parse(byId("data").textContent);
const state = { at: 0, breaks: {}, accepted: {} };

function withStorage(use) {
  try {
    use();
  } catch {
    byId("forgetful").hidden = false;
  }
}

const breaksOf = (index) => state.breaks[index] ?? questions[index].guess;
const spelled = (index) => spell(questions[index].tiles, breaksOf(index));
const answered = () => [...questions.keys()].filter((index) => state.accepted[index]);

function refresh() {
  withStorage(() => localStorage.setItem(key, JSON.stringify(state)));
  const finished = state.at >= questions.length;
  const place = finished ? "" : sentences.place + " ";
  const numbers = { number: state.at + 1, total: questions.length, answered: answered().length };
  const status = place + (state.accepted[state.at] ? sentences.again : sentences.answered);
  byId("status").textContent = status.replace(/\{(\w+)\}/g, (field, name) => numbers[name] ?? field);
  byId("progress").max = questions.length;
  byId("progress").value = state.at;
  byId("question").hidden = byId("accept").disabled = byId("skip").disabled = finished;
  byId("finished").hidden = !finished;
  byId("back").disabled = state.at === 0;
  byId("save").disabled = answered().length === 0;
}

function show(index) {
  state.at = Math.max(0, Math.min(index, questions.length));
  refresh();
  if (state.at === questions.length) return byId("save").focus({ preventScroll: true });
  byId("place").textContent = places[state.at] ?? "";
  showTiles(byId("tiles"), byId("preview"), questions[state.at], breaksOf(state.at), (breaks) => {
    state.breaks[state.at] = breaks;
    refresh();
  });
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

// The second half of a double click would answer the next word, which nobody has read.
byId("accept").onclick = ({ detail }) => detail > 1 || answer(true);
byId("skip").onclick = ({ detail }) => detail > 1 || answer(false);
byId("back").onclick = () => show(state.at - 1);
byId("save").onclick = save;

document.addEventListener("keydown", (event) =>
  handleTileKey(event, byId("tiles"), { Enter: byId("accept"), Backspace: byId("back"), KeyS: byId("skip") }),
);

withStorage(() => {
  // A page that asks before Chromium has registered it gets a storage that is empty and keeps
  // nothing, with no error. Reading the cookies waits until it is registered.
  void document.cookie;
  Object.assign(state, JSON.parse(localStorage.getItem(key)));
});
show(state.at);
