// House rules, with the words that each one changes.
import { correct } from "./correcting.js";
import { notice } from "./notices.js";
import { button, checkbox, field, fill, form, h, latestOnly, onward, own, textInput, tick, title } from "./parts.js";
import { ask } from "./server.js";
import { undoButton } from "./taken.js";
import { _, ngettext } from "./words.js";

function ruleBox(view, app, { rule, count, changes }, isSaved) {
  const word = ({ word, before, after }) => button(own(view, after), () => correct(view, app, word), { title: before, disabled: !isSaved });
  return h("section", {},
    h("h3", {}, own(view, rule), " ", h("span", { class: "soft" }, count === null
      ? _("matches no word")
      : ngettext("changes {count} word", "changes {count} words", count))),
    h("div", { class: "offers" }, changes.map(word), count > changes.length && "…"));
}

export function house(view, app, add) {
  const stated = view.house;
  const lists = {
    prefixes: [_("Always divide after these beginnings"), "meng ber mem-per"],
    suffixes: [_("Always divide before these endings"), "kan nya"],
    parts: [_("Divide these parts as written, and from the rest of the word"), "aus-ga-be"],
    whole: [_("Never divide inside these"), "Jesu"],
  };
  const inputs = Object.fromEntries(Object.keys(lists).map((id) => [id, textInput(id, { value: stated[id] })]));
  for (const id of ["shortest_word", "ladder"]) inputs[id] = h("input", { id, type: "number", min: 1, max: 30, value: stated[id] });
  const [names, pageEnd] = [checkbox("names", stated.names === "whole"), checkbox("page-end", stated.page_end === false)];
  const fields = () => ({
    ...Object.fromEntries(Object.entries(inputs).map(([id, input]) => [id, input.value])),
    names: names.checked,
    whole_at_page_end: pageEnd.checked,
  });
  const changed = h("div", { id: "changed", "aria-live": "polite" });
  const show = (found, isSaved) => fill(changed,
    found.faults.map((each) => notice(each)),
    found.rules.length > 0 && h("p", { class: "soft" }, isSaved
      ? _("A rule goes by letters alone. Click a word that it should not change, and correct it.")
      : _("Save the rules to correct any of these words.")),
    found.rules.map((each) => ruleBox(view, app, each, isSaved)));
  const attempt = latestOnly(async () => {
    const found = await ask("try_house", { key: view.key, ...fields() });
    if (found) show(found, false);
  });
  for (const id of Object.keys(lists)) inputs[id].oninput = attempt;
  add(
    title(_("House rules")),
    h("p", {}, _("State what no number of examples would teach. Put spaces between the rules. A word that you gave yourself beats a rule about its letters.")),
    h("div", { class: "row" },
      h("div", {}, form(() => app.act("save_house", fields()),
        Object.entries(lists).map(([id, [label, example]]) => field(label, inputs[id], _("Such as: {example}", { example }))),
        tick(_("Keep names and acronyms whole"), names),
        field(_("Shortest word to divide"), inputs.shortest_word),
        field(_("Most hyphenated lines in a row"), inputs.ladder),
        tick(_("No divided word at the foot of a page"), pageEnd),
        onward(undoButton(view, app), h("button", { id: "save-house", class: "primary" }, _("Save"))))),
      changed),
  );
  show(view, true);
}
