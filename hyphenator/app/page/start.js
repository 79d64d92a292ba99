import { beginDocument } from "./document.js";
import { isSettings, textChoice } from "./dropping.js";
import { naming } from "./naming.js";
import { choose, warn } from "./notices.js";
import { button, field, form, h, more, onward, title } from "./parts.js";
import { ask } from "./server.js";
import { _, ngettext } from "./words.js";

function label({ name, tag, changed, words }) {
  const date = new Date(1000 * changed).toLocaleString(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
  return [h("bdi", {}, name), ` (${tag})`, h("small", { class: "soft" }, date, words !== null && [" · ", ngettext("{count} approved word", "{count} approved words", words)])];
}

function savedWork({ saved }, app) {
  const items = saved.map(({ key, name, tag, folder, ...facts }) =>
    h("li", {},
      button([label({ name, tag, ...facts }), folder && h("small", { class: "soft" }, folder)], () => app.act("view", { key, step: "" })),
      folder
        ? button(_("Take off this list"), () => app.act("delete", { key }), { class: "quiet" })
        : button(_("Delete"), () => app.act("delete", { key }), { class: "quiet", "aria-label": _("Delete {name}", { name }) })));
  return saved.length > 0 && [h("h2", {}, _("Go on where you stopped")), h("ul", { id: "saved", class: "saved" }, items)];
}

function deletedWork({ deleted }, app) {
  async function erase({ key, name }) {
    const text = _("Erase all work on {name}? This cannot be undone.", { name });
    if (await choose({ text, remedies: [{ label: _("Erase it"), again: {} }] })) app.act("erase", { key });
  }
  const items = deleted.map((each) =>
    h("li", {},
      h("span", {}, label(each)),
      button(_("Bring it back"), () => app.act("restore", { key: each.key }), { id: `restore-${each.key}` }),
      button(_("Erase"), () => erase(each), { class: "quiet" })));
  return deleted.length > 0 && more(_("Deleted languages"), h("ul", { class: "saved" }, items));
}

function dictionaryChoice({ dictionaries }, begin) {
  const names = new Intl.DisplayNames([document.documentElement.lang], { type: "language", languageDisplay: "standard" });
  const options = dictionaries.map((tag) => h("option", { value: tag }, names.of(tag)));
  const select = h("select", { id: "dictionary" }, options.sort((a, b) => a.text.localeCompare(b.text)));
  const use = () => begin({ dictionary: true, tag: select.value, name: select.selectedOptions[0].text });
  return more(_("Languages with a built-in dictionary"),
    h("div", { class: "row level" }, field(_("Language"), select), button(_("Use this dictionary"), use)));
}

export function start(view, app, add) {
  const begin = (fields) => app.act("begin", { ...chosen.fields(), ...names.fields(), ...fields }, chosen.files());
  const offer = h("div", { class: "notice done", hidden: "" },
    h("p", {}, _("A dictionary for this language is built in, so you need not teach it. You can still see your text and correct words.")),
    h("div", { class: "remedies" }, button(_("Use the dictionary"), () => begin({ dictionary: true }), { id: "use-dictionary" })));
  const alone = h("div", { class: "notice done", hidden: "" },
    h("p", {}, _("Do you only want this document hyphenated? You can have it at once, learned from its own text.")),
    h("div", { class: "remedies" }, button(_("Just hyphenate it"), () => beginDocument(app, "begin_alone", { ...chosen.fields(), ...names.fields() }, chosen.files()), { id: "alone" })));
  const onlyRead = h("p", { class: "soft", hidden: "" }, _("This kind of file cannot get hyphens. To have it hyphenated, save it as .docx."));
  const names = naming({}, (reply) => (offer.hidden = !reply.has_dictionary));
  const chosen = textChoice(_("Word, LibreOffice, PDF, plain text and more. A list of hyphenated words or a colleague's file works too."), async (files) => {
    const found = files.some(isSettings) && (await ask("settings", {}, files.filter(isSettings)));
    if (found) names.fillIn(found);
    const kind = files.length === 1 && (await ask("offer", { name: files[0].name }));
    [alone.hidden, onlyRead.hidden] = [!kind?.is_document, !kind?.is_only_read];
  });
  app.choose = chosen.choose;
  add(
    title(_("Teach it to hyphenate your language")),
    h("p", {}, _("Give it some text: a few pages will do, and a book is better. Nothing leaves this computer."), " ", _("To have just one document hyphenated, drop that in.")),
    h("div", { class: "row level" }, button(_("Try it with a sample"), () => app.act("sample"), { id: "sample" })),
    savedWork(view, app),
    deletedWork(view, app),
    view.saved.length > 0 && h("h2", {}, _("Or start a new language")),
    form(() => (chosen.files().length ? begin() : warn(_("First drop in some text, or choose a file."))),
      chosen.zone, alone, onlyRead, names.box, offer, chosen.options(),
      onward(h("button", { class: "primary", id: "learn" }, _("Learn from this text")))),
    dictionaryChoice(view, begin),
  );
}
