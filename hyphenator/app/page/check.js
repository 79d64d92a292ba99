// Checking a book: the verdict, the words to read, and the corrected file.
import { careChoice } from "./care.js";
import { correct } from "./correcting.js";
import { dropZone, encodingChoice } from "./dropping.js";
import { documentOptions, paratextGuide, programChoice, saveEach } from "./files.js";
import { button, byId, h, more, onward, own, title } from "./parts.js";
import { placeOf, screenful } from "./screenful.js";
import { _, ngettext } from "./words.js";

const NAMES_SHOWN = 3;

function bookZone(app) {
  const [encoding, encodingField] = encodingChoice();
  const pickers = [[_("Choose files"), { id: "book", multiple: "" }], [_("Choose a folder"), { id: "book-folder", webkitdirectory: "" }]];
  const open = (files) => app.act("open_book", { encoding: encoding.value, reading: true }, files);
  return [dropZone(_("Drop the book here: a typeset PDF, a document or a Paratext folder."), pickers, open), more(_("More options"), encodingField)];
}

function verdictBox({ verdict, first_estimate, is_current, offers }, app) {
  return h("div", { id: "verdict", class: `notice verdict ${verdict.is_fit_to_print && is_current ? "fit" : ""}`, role: "status" },
    h("div", {},
      h("p", {}, verdict.text),
      h("p", { class: "soft" },
        first_estimate !== null && [_("When you began, about {count} of 100 were wrong.", { count: first_estimate }), " "],
        !is_current && _("Your latest answers are saved, but not yet counted."))),
    offers.map(({ label, again }) => button(label, () => app.act("renew", again))),
    !is_current && button(_("Count them now"), () => app.act("renew", { reading: true }), { id: "renew" }));
}

function notAllowed(view, app) {
  if (!view.is_current) return button(_("List the hyphens that must change"), () => app.act("renew").then(() => byId("changes")?.focus()), { id: "list-changes" });
  const { not_allowed: found, not_allowed_count: count } = view;
  if (!count) return h("p", { id: "changes", tabindex: -1 }, _("Every hyphen in this PDF is still allowed."));
  const line = (each) => h("tr", {},
    h("td", {}, placeOf(view, each)),
    h("td", {}, own(view, each.printed)),
    h("td", {}, (each.language ?? view.tag) === view.tag && each.has_model !== false
      ? button(own(view, each.allowed), () => correct(view, app, each.allowed.replaceAll("-", "")), { class: "quiet" })
      : each.has_model ? each.allowed : _("Another language")));
  return [
    h("p", {}, ngettext(
      "{count} printed hyphen is no longer allowed. Give your program the new file, typeset the book again, and check the new PDF.",
      "{count} printed hyphens are no longer allowed. Give your program the new file, typeset the book again, and check the new PDF.", count)),
    h("div", { id: "changes", class: "changes", tabindex: 0 }, h("table", { id: "not-allowed" },
      h("thead", {}, h("tr", {}, [_("Where"), _("Printed"), _("Allowed")].map((each) => h("th", {}, each)))),
      h("tbody", {}, found.map(line)))),
    count > found.length && h("p", { class: "soft" }, _("Only the first {count} are listed.", { count: found.length })),
  ];
}

export function getDocuments(view) {
  const [{ key, book }, options] = [view, documentOptions(view)];
  const download = () => saveEach(book.documents.map((number) => ["checked_document", { key, number, ...options.fields() }, []]));
  return [
    h("p", {}, _("You get a copy of the document with all its breaks made afresh. Your original stays as it is.")),
    options.box,
    button(_("Get the file"), download, { id: "corrected", class: "primary" }),
  ];
}

function takeAway(view, app) {
  if (view.book.is_project) return paratextGuide(view, app);
  if (view.book.documents.length) return [view.book.pages > 0 && notAllowed(view, app), getDocuments(view)];
  return [notAllowed(view, app), h("h3", {}, _("Where do you typeset?")), programChoice(view, app)];
}

function unsureWords(view, app) {
  const buttons = view.unsure.map((word) => button(own(view, word), () => correct(view, app, word)));
  return buttons.length > 0 && more(_("Words that you were not sure of"), h("div", { id: "unsure", class: "offers" }, buttons));
}

function elsewhere(view, app) {
  const get = (table) => () => saveEach([["sheet", { key: view.key, table }, []]]);
  return more(_("Ask a speaker who is elsewhere"),
    h("p", {}, _("Send them these words, and those that you were not sure of. The page works with no internet, also on a phone.")),
    h("div", { class: "actions" },
      button(_("As a page"), get(false), { id: "sheet-page" }),
      button(_("As a Word table"), get(true), { id: "sheet-table" })),
    dropZone(_("Drop the file that they send back here."), [[_("Choose files"), { id: "returned" }]], (files) => app.act("add", {}, files)));
}

export function check(view, app, add) {
  if (!view.book) {
    return add(
      title(_("Check a book")),
      h("p", {}, _("Find out whether a book is fit to print. You read only the words whose hyphens are most likely to be wrong.")),
      bookZone(app));
  }
  const { names } = view.book;
  const undo = button(_("Undo"), () => app.act("undo", { reading: true }), { id: "undo", disabled: !view.undo });
  const reading = view.rows.length > 0 && screenful(view, app, undo);
  add(
    title(_("Check a book")),
    h("p", { class: "soft names" }, [...names.slice(0, NAMES_SHOWN), ...(names.length > NAMES_SHOWN ? ["…"] : [])].join(", ")),
    verdictBox(view, app),
    reading
      ? [h("p", {}, _("Read each word. Tap a gap to add or remove a hyphen.")), reading.box]
      : [view.is_current && h("p", {}, _("There are no more words to ask about.")), undo],
    unsureWords(view, app),
    elsewhere(view, app),
    careChoice(view, app),
    h("h2", {}, _("Take away the corrected file")),
    takeAway(view, app),
    h("h2", {}, _("Check a new proof, or another book")),
    bookZone(app),
    onward(button(_("Close this book"), () => app.act("close_book"), { id: "close-book", class: "quiet" })),
  );
  if (!view.is_reading) return;
  byId("verdict").scrollIntoView({ block: "nearest" });
  if (reading) reading.focus();
}
