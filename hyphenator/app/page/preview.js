import { button, h, openDialog, title } from "./parts.js";
import { ask } from "./server.js";

let lastTried = "";

export function preview(view, app, add) {
  function correct(word) {
    let breaks = word.guess;
    const [shown, tiles] = ["preview", "tiles"].map((kind) => h("div", { class: `${kind} own`, lang: view.tag }));
    const save = button("Save", () => (dialog.close(), app.act("answer", { word: spell(word.tiles, breaks) })), { class: "primary" });
    const dialog = openDialog("Correct this word",
      h("h2", {}, "Tap a gap to add or remove a hyphen"), shown, tiles,
      h("div", { class: "actions" }, button("Cancel", () => dialog.close()), save));
    showTiles(tiles, shown, word, breaks, (changed) => (breaks = changed));
    dialog.onkeydown = (event) => handleTileKey(event, tiles, { Enter: save });
  }
  // A real button would not break across lines.
  const clickable = (hyphen) => (part) => {
    if (typeof part === "string") return part;
    if (part.tiles.length < 2) return part.tiles[0];
    const onkeydown = (event) => ["Enter", " "].includes(event.key) && (event.preventDefault(), correct(part));
    const attributes = { class: "word", role: "button", tabindex: 0, "aria-label": spell(part.tiles, part.guess), onkeydown };
    return h("span", { ...attributes, onclick: () => correct(part) }, spell(part.tiles, part.guess, hyphen));
  };
  const column = (heading, id, content) =>
    h("div", {}, h("h2", {}, heading), h("p", { id, class: "column own", lang: view.tag, dir: view.direction }, content));
  const tried = h("p", { id: "tried", class: "own", lang: view.tag, dir: "auto", role: "status" });
  const input = h("input", { id: "try", dir: "auto", autocomplete: "off", spellcheck: "false", value: lastTried, oninput });
  async function oninput() {
    const text = (lastTried = input.value);
    const reply = await ask("attempt", { key: view.key, text });
    if (reply && text === input.value) tried.replaceChildren(...reply.parts.map(clickable("-")));
  }
  add(
    title("Your text in a narrow column"),
    h("p", {}, "If a word is divided wrongly, click it and correct it. Words like it will follow."),
    h("div", { class: "row level" },
      h("label", {}, "Try any word", input),
      button("Undo the last answer", () => app.act("undo"), { disabled: !view.can_undo }),
      button("It looks right", () => app.go("files"), { class: "primary", id: "onward" })),
    tried,
    h("div", { class: "columns" },
      column("Without hyphens", "before", view.passage.map((part) => part.tiles?.join("") ?? part)),
      column("With hyphens", "after", view.passage.map(clickable("\u00ad")))),
  );
  if (lastTried) oninput();
}
