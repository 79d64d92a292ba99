// A screenful of a book's words to read. Only a word that the reader has seen is saved.
import { choose } from "./notices.js";
import { button, checkbox, h, own, tick } from "./parts.js";
import { beforeWork } from "./server.js";
import { _, ngettext } from "./words.js";

const GLANCE = 400; // milliseconds in view. A double click, or a jump to the end, gives less.
const ON_A_PHONE = 5;

export function placeOf(view, { file, page, line }) {
  const places = [view.book.names.length > 1 && file, page && _("Page {page}, line {line}", { page, line })];
  return places.filter(Boolean).join(" · ");
}

// In a PDF, a slash stands where the line ends.
function marked({ text, word, page }) {
  const found = page ? text.match(/\S+ \/ \S+/)?.[0] : word;
  const start = found ? text.toLowerCase().indexOf(found.toLowerCase()) : -1;
  return start < 0 ? text : [text.slice(0, start), h("mark", {}, text.slice(start, start + found.length)), text.slice(start + found.length)];
}

function row(view, word, number) {
  const state = { word, breaks: word.guess, isSeen: false, unsure: checkbox(`unsure-${number}`) };
  const shown = h("div", { class: "preview own", lang: view.tag });
  state.tiles = h("div", { class: "tiles own", lang: view.tag });
  showTiles(state.tiles, shown, word, word.guess, (breaks) => Object.assign(state, { breaks, isSeen: true, isWaived: false }));
  state.unsure.onchange = () => Object.assign(state, { isSeen: true, isWaived: false });
  state.item = h("li", {},
    state.tiles,
    h("div", { class: "context" }, shown, h("small", { class: "soft" }, h("span", { class: "place" }, placeOf(view, word)), " ", own(view, marked(word)))),
    tick(_("Not sure"), state.unsure));
  state.focus = () => {
    (state.tiles.querySelector(".gap") ?? state.unsure).focus({ preventScroll: true });
    state.item.scrollIntoView({ block: "nearest" });
  };
  return state;
}

function watch(rows) {
  const observer = new IntersectionObserver((changes) => {
    for (const { target, intersectionRatio } of changes) {
      const each = rows.find(({ tiles }) => tiles === target);
      clearTimeout(each.timer);
      if (intersectionRatio >= 0.9) each.timer = setTimeout(() => (each.isSeen = true), GLANCE);
    }
    if (!rows[0].item.isConnected) observer.disconnect();
  }, { threshold: 0.9 });
  for (const { tiles } of rows) observer.observe(tiles);
}

export function screenful(view, app, undo) {
  const rows = view.rows.slice(0, matchMedia("(max-width: 34rem)").matches ? ON_A_PHONE : undefined).map((word, n) => row(view, word, n));
  const reminder = h("p", { id: "unseen", class: "warning", role: "alert" }, _("Nothing is saved yet, because this word was out of view. Read on from here, and then press “These are right” again."));
  function send() {
    const unseen = rows.find((each) => !each.isSeen);
    if (!unseen) return save(rows);
    unseen.item.append(reminder);
    unseen.focus();
  }
  function save(read) {
    const [sure, unsure] = [false, true].map((isUnsure) => read.filter((each) => each.unsure.checked === isUnsure));
    return app.act("screenful", {
      reading: true,
      word: sure.map(({ word, breaks }) => spell(word.tiles, breaks)),
      unsure: unsure.map(({ word }) => word.word),
    });
  }
  const accept = button(_("These are right"), send, { id: "accept", class: "primary" });
  function onkeydown(event) {
    const number = rows.findIndex(({ item }) => item.contains(event.target));
    const here = rows[number];
    if (!here) {
      if (event.key === "ArrowUp") event.preventDefault(), rows.at(-1).focus();
      return;
    }
    const onward = () => ((here.isSeen = true), (rows[number + 1] ?? accept).focus());
    handleTileKey(event, here.tiles, {
      Enter: { click: onward },
      ArrowDown: { click: onward },
      ArrowUp: { click: () => rows[number - 1]?.focus() },
      KeyS: { click: () => (here.unsure.click(), here.unsure.checked && onward()) },
      Backspace: undo,
    });
  }
  async function settle(changed, action) {
    const text = ngettext("You changed {count} word, and have not saved it.", "You changed {count} words, and have not saved them.", changed.length);
    const remedies = [action !== "undo" && { label: _("Save my changes, and go on"), again: { saves: true } }, { label: _("Go on without them"), again: {} }];
    const chosen = await choose({ text, remedies: remedies.filter(Boolean) });
    if (chosen?.saves) return save(changed);
    for (const each of changed) each.isWaived = Boolean(chosen);
    return chosen;
  }
  const unsaved = () => rows.filter((each) => each.item.isConnected && !each.isWaived && (each.unsure.checked || `${each.breaks}` !== `${each.word.guess}`));
  beforeWork((action) => !unsaved().length || ["screenful", "tiles"].includes(action) || settle(unsaved(), action));
  window.onbeforeunload = (event) => void (unsaved().length && event.preventDefault());
  watch(rows);
  const box = h("section", { onkeydown },
    h("ol", { id: "rows", class: "rows" }, rows.map(({ item }) => item)),
    h("div", { class: "actions" }, undo, accept),
    h("p", { class: "keys soft" }, h("small", {}, _("Keys: ← → choose a gap, Space changes it, Enter goes to the next word, S means not sure, Backspace undoes."))));
  return { box, focus: rows[0].focus };
}
