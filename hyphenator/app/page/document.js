// One document by itself, and how far to trust its hyphens.
import { check, getDocuments } from "./check.js";
import { button, h, title } from "./parts.js";
import { _ } from "./words.js";

export function oneDocument(view, app, add) {
  if (!view.book) return check(view, app, add);
  const { approved, low, high } = view;
  add(
    title(_("Your document")),
    h("p", { class: "soft names" }, view.book.names.join(", ")),
    h("div", { id: "trust", class: "notice verdict" }, h("div", {},
      h("p", {}, approved
        ? _("The words that you gave are divided as you said. The other hyphens are guesses.")
        : _("These hyphens are guesses from the spelling. Nobody who knows the language has checked them.")),
      h("p", {},
        high > 0 && [_("Hyphenator reckons that {low} to {high} in 100 are wrong. It can be more, above all with little text, or in a spelling like that of English.", { low, high }), " "],
        _("Read the ends of the lines before you print.")))),
    h("p", {}, _("You can stop here. Twenty questions take a few minutes, and usually give more hyphens and better ones. Then get the new copy under “Your document”, at the top.")),
    h("div", { class: "actions" },
      button(_("Answer twenty questions"), () => app.go(view.steps.includes("questions") ? "questions" : "check"), { id: "onward" }),
      button(_("Check a book"), () => app.go("check"))),
    h("h2", {}, _("Get the document again")),
    getDocuments(view),
  );
}
