// The one list of the user's words.
import { aloneChoice } from "./alone.js";
import { correct } from "./correcting.js";
import { button, field, fill, form, h, latestOnly, more, onward, own, textInput, title } from "./parts.js";
import { ask } from "./server.js";
import { takenFiles, undoButton } from "./taken.js";
import { _, ngettext } from "./words.js";

function count({ rows, matches, total }) {
  if (!total) return _("No words yet. Each answer and correction will be listed here.");
  if (!matches) return _("None of your words has these letters.");
  if (matches === rows.length) return ngettext("{count} word", "{count} words", matches);
  return _("Here are {shown} of {count} words.", { shown: rows.length, count: matches });
}

export function list(view, app, add) {
  const kinds = { answer: _("Answer"), exception: _("Exception"), name: _("This spelling only"), accepted: _("Accepted in Writer"), listed: _("From a list") };
  const [status, items] = [h("p", { id: "status", class: "soft", role: "status" }), h("ul", { id: "words", class: "words" })];
  function row({ entry, word, kind, teaches }) {
    const lesson = teaches && [" · ", _("Other words follow {word}", { word: own(view, teaches) })];
    return h("li", {},
      button([own(view, entry), h("small", { class: "soft" }, kinds[kind], lesson)], () => correct(view, app, word), { id: `word-${word}` }),
      button(_("Remove"), () => app.act("forget", { word }), { class: "quiet", "aria-label": _("Remove {word}", { word }) }));
  }
  async function showMore() {
    const next = items.children.length;
    const found = await ask("search", { key: view.key, search: app.looking.search, pages: app.looking.pages + 1 });
    if (!found || !items.isConnected) return;
    showRows(found);
    items.children[next]?.querySelector("button").focus();
  }
  const further = button(_("Show more"), showMore, { id: "more-words" });
  function showRows(found) {
    Object.assign(app.looking, { search: found.search, pages: found.pages });
    further.hidden = found.rows.length === found.matches;
    status.textContent = count(found);
    fill(items, found.rows.map(row));
  }
  const oninput = latestOnly(async () => {
    const found = await ask("search", { key: view.key, search: search.value });
    if (found && search.isConnected) showRows(found);
  });
  const search = textInput("search", { type: "search", value: view.search, oninput });
  const [typed, alone] = [h("textarea", { id: "typed", rows: 4, dir: "auto", spellcheck: "false", required: "" }), aloneChoice(view, "typed-alone", _("These are exceptions, such as names: change no other word"))];
  add(
    title(_("Your words")),
    h("p", {}, _("Every answer, correction and exception. Click a word to change it.")),
    more(_("Add words"), form(() => app.act("typed", { text: typed.value, ...alone.fields(), search: "" }),
      field(_("One word a line, with your own hyphens"), typed, _("A word with no hyphen is never divided.")),
      alone.boxes,
      onward(h("button", { id: "add-words", class: "primary" }, _("Add these words"))))),
    h("div", { class: "row level" },
      field(_("Search"), search),
      undoButton(view, app)),
    status,
    items,
    further,
    takenFiles(view, app),
  );
  showRows(view);
}
