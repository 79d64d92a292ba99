// The choice of which breaks go into print.
import { h, tick } from "./parts.js";
import { _, ngettext } from "./words.js";

export function careChoice(view, app) {
  const wording = {
    careful: [_("Careful"), _("Leaves out doubtful hyphens. Best for print.")],
    full: [_("Full"), _("Every likely hyphen. Lines fill better, but more hyphens are wrong.")],
    approved: [_("Approved words only"), ngettext("No guesses: only the {count} word that you gave.", "No guesses: only the {count} words that you gave.", view.approved)],
  };
  async function choose(care) {
    // If it was not saved, the choice must not look as if it were.
    if (!(await app.act("care", { care }))) document.getElementById(`care-${view.care}`).checked = true;
  }
  const choices = view.cares.map((care) => {
    const input = h("input", { type: "radio", name: "care", id: `care-${care}`, checked: care === view.care && "", onchange: () => choose(care) });
    return tick(wording[care][0], input, wording[care][1]);
  });
  return h("fieldset", { class: "cares" }, h("legend", {}, _("Which hyphens go into print?")), h("div", {}, choices));
}
