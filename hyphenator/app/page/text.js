import { textChoice } from "./dropping.js";
import { naming } from "./naming.js";
import { warn } from "./notices.js";
import { button, checkbox, form, h, onward, tick, title } from "./parts.js";
import { save, work } from "./server.js";
import { takenFiles, undoButton } from "./taken.js";
import { _, ngettext } from "./words.js";

const summary = ({ words }) => h("p", {}, words
  ? ngettext("Hyphenator has read {count} word.", "Hyphenator has read {count} words.", words)
  : _("There is no text yet. Add some, to see it hyphenated."));

export function text(view, app, add) {
  const chosen = textChoice(_("More text, a list of hyphenated words, or the file that a colleague sent back. Your answers are kept."));
  const names = naming(view);
  const replaces = checkbox("replaces");
  const addChosen = () => chosen.files().length
    ? app.act("add", { ...chosen.fields(), replaces: replaces.checked }, chosen.files())
    : warn(_("First drop in some text, or choose a file."));
  const options = chosen.options(tick(_("Forget the earlier text, and keep only this"), replaces));
  // A new letter changes the words of all the text.
  options.querySelector("#letters").addEventListener("led", () => (replaces.checked = true));
  add(
    title(_("Your text")),
    summary(view),
    form(addChosen, chosen.zone, options, onward(undoButton(view, app), h("button", { class: "primary", id: "add" }, _("Add these files")))),
    takenFiles(view, app),
    h("h2", {}, _("Name and code")),
    form(() => app.act("rename", { ...names.fields(), tag: names.fields().tag.trim() || "qaa" }),
      names.box,
      view.tag === "qaa" && h("p", { class: "soft" }, _("qaa is the code that is kept for languages without their own.")),
      onward(h("button", { id: "rename" }, _("Save the name and code")))),
    h("h2", {}, _("Work with a colleague")),
    h("p", {}, _("One file holds your answers, the words of your text and some passages of it. A colleague drops it on the first page and adds answers or text. When the file comes back, add it above. It also serves as a backup.")),
    onward(button(_("Save everything as one file"), () => work("download", { key: view.key, program: "work" }, [], save), { id: "share" })),
  );
}
