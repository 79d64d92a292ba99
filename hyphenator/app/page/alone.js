// Whether other words follow an answer.
import { checkbox, tick } from "./parts.js";
import { _ } from "./words.js";

// `hasCapital` offers the choice that tells Dolores from dolores.
export function aloneChoice(view, id, label, { verdict, hasCapital = true } = {}) {
  const [alone, spelling] = [checkbox(id, verdict === "exception" || verdict === "name"), checkbox(`${id}-spelling`, verdict === "name")];
  spelling.onchange = () => (alone.checked ||= spelling.checked);
  alone.onchange = () => (spelling.checked &&= alone.checked);
  return {
    boxes: [
      view.can_learn && tick(label, alone),
      (hasCapital || spelling.checked) && tick(_("This spelling only"), spelling, _("For a name: the same word in small letters does not change.")),
    ],
    fields: () => ({ exception: alone.checked, spelling_only: spelling.checked }),
  };
}
