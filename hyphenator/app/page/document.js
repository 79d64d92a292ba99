// One document by itself, and how far to trust its hyphens.
import { check, getDocuments } from "./check.js";
import { button, byId, h, title } from "./parts.js";
import { save, work } from "./server.js";
import { _ } from "./words.js";

// An action that leads to this page, and then the download.
export async function beginDocument(app, ...request) {
  const begun = await app.act(...request);
  if (!begun) return;
  const said = [...byId("messages").children];
  await work("checked_document", { key: begun.key, number: 0 }, [], save);
  byId("messages").append(...said);
}

function source({ has_breaks, can_learn, approved }) {
  if (!has_breaks) return _("Hyphenator found no place to divide these words.");
  if (!can_learn) return _("The hyphens come from a ready dictionary.");
  return approved
    ? _("The words that you gave are divided as you said. The other hyphens are guesses.")
    : _("The hyphens are guesses from the spelling. Nobody who knows the language has checked them.");
}

export function oneDocument(view, app, add) {
  if (!view.book) return check(view, app, add);
  const { low, high, dictionary, has_breaks } = view;
  const canAsk = view.steps.includes("questions");
  add(
    title(_("Your document")),
    h("p", { class: "soft names" }, view.book.names.join(", ")),
    h("div", { id: "trust", class: "notice verdict" }, h("div", {},
      h("p", {}, source(view)),
      has_breaks && h("p", {},
        high > 0 && [_("Hyphenator reckons that {low} to {high} in 100 are wrong. It can be more, above all with little text, or in a spelling like that of English.", { low, high }), " "],
        _("They show only at the end of a line. Read those before you print.")))),
    dictionary && h("div", { class: "notice warning" },
      h("p", {}, _("A dictionary for {name} is built in, and is likely to do better.", { name: dictionary })),
      button(_("Use the dictionary"), () => beginDocument(app, "alone_with_dictionary"), { id: "use-dictionary" })),
    canAsk && has_breaks && h("p", {}, _("You can stop here. Twenty questions take a few minutes, and usually give more hyphens and better ones. Then get the new copy under “Your document”, at the top.")),
    h("div", { class: "actions" },
      canAsk && button(_("Answer twenty questions"), () => app.go("questions"), { id: "onward" }),
      button(_("Check a book"), () => app.go("check"))),
    h("h2", {}, _("Get a copy")),
    getDocuments(view),
  );
}
