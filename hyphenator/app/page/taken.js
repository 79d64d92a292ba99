// The files that were taken in. Each can be taken out again.
import { button, h } from "./parts.js";
import { _ } from "./words.js";

export function takenFiles({ files }, app) {
  const kinds = { text: _("Text"), project: _("A colleague's file"), paratext: _("Paratext's list") };
  const item = ({ id, name, kind, date }) => h("li", {},
    h("span", {}, h("bdi", {}, name), h("small", { class: "soft" }, kinds[kind] ?? _("Answers"), date > "2000" && ` · ${date}`)),
    button(_("Take out"), () => app.act("take_out", { file: id }), { class: "quiet", "aria-label": _("Take out {name}", { name }) }));
  return files.length > 0 && [h("h2", {}, _("Files that were taken in")), h("ul", { id: "taken", class: "saved taken" }, [...files].reverse().map(item))];
}

export const undoButton = (view, app) => button(_("Undo"), () => app.act("undo"), { id: "undo", disabled: !view.undo });
