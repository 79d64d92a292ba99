// The dialog in which any one word is corrected.
import { aloneChoice } from "./alone.js";
import { button, h, openDialog } from "./parts.js";
import { work } from "./server.js";
import { _ } from "./words.js";

export async function correct(view, app, written) {
  const word = await work("tiles", { key: view.key, word: written });
  if (!word || document.querySelector("dialog[open]")) return;
  let breaks = word.guess;
  const [shown, tiles] = ["preview", "tiles"].map((kind) => h("div", { class: `${kind} own`, lang: view.tag }));
  const alone = aloneChoice(view, "alone", _("This word is an exception: change no other word"), { verdict: word.verdict, hasCapital: written !== written.toLowerCase() });
  function send() {
    dialog.close();
    app.act("answer", { word: spell(word.tiles.map((tile) => tile.replaceAll("-", "[-]")), breaks), ...alone.fields(), haste: true });
  }
  const save = button(_("Save"), send, { class: "primary", id: "save" });
  const dialog = openDialog(_("Correct this word"),
    h("h2", {}, _("Tap a gap to add or remove a hyphen")), shown, tiles,
    alone.boxes,
    h("div", { class: "actions" }, button(_("Cancel"), () => dialog.close()), save));
  showTiles(tiles, shown, word, breaks, (changed) => (breaks = changed));
  dialog.onkeydown = (event) => handleTileKey(event, tiles, { Enter: save });
}
