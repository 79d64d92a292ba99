import { careChoice } from "./care.js";
import { correct } from "./correcting.js";
import { languageChoices, languageOf, OWN } from "./languages.js";
import { tell } from "./notices.js";
import { button, byId, field, fill, h, latestOnly, onward, textInput, title } from "./parts.js";
import { ask } from "./server.js";
import { undoButton } from "./taken.js";
import { _ } from "./words.js";

// What the reader was looking at, which a correction must not change.
let place = {};

// Tab enters the text once, and the arrows move among its words.
function rove(event) {
  const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  const words = [...event.currentTarget.querySelectorAll(".word")];
  const isMirrored = /Left|Right/.test(event.key) && event.currentTarget.matches(":dir(rtl)");
  const next = step && words[words.indexOf(event.target) + (isMirrored ? -step : step)];
  if (!next) return;
  event.preventDefault();
  [event.target.tabIndex, next.tabIndex] = [-1, 0];
  next.focus();
}

export function preview(view, app, add) {
  if (place.key !== view.key) place = { key: view.key, tried: "" };
  let isEarly = view.in_haste;
  function showWords(box, passage, hyphen) {
    let count = 0;
    if (box.contains(document.activeElement)) place.word = document.activeElement.id;
    fill(box, passage.parts.map((part, number) => {
      if (languageOf(passage, number) !== OWN) return h("span", { class: "foreign" }, [part].flat().join(hyphen));
      if (typeof part === "string") return part;
      const id = `${box.id}-${count++}`;
      const open = () => ((place.word = id), correct(view, app, part.join("")));
      const onkeydown = (event) => ["Enter", " "].includes(event.key) && (event.preventDefault(), open());
      // A real button would not break across lines.
      return h("span", { id, class: "word", role: "button", tabindex: -1, "aria-label": part.join("-"), onkeydown, onclick: open }, part.join(hyphen));
    }));
    const last = box.contains(byId(place.word)) && byId(place.word);
    (last || box.querySelector(".word"))?.setAttribute("tabindex", 0);
    if (last && !document.querySelector("dialog[open]")) (place.word = undefined), last.focus({ preventScroll: true });
  }
  const [before, after] = ["before", "after"].map((id) => h("p", { id, class: "column own", lang: view.tag, onkeydown: rove }));
  const counter = h("span", { id: "passage", class: "soft", role: "status" });
  const languages = h("div", { id: "languages" });
  function showPassage(passage) {
    place.number = app.looking.passage = passage.number;
    before.dir = after.dir = passage.direction;
    counter.textContent = _("Passage {number} of {count}", { number: passage.number + 1, count: passage.passages });
    fill(before, passage.parts);
    showWords(after, passage, "\u00ad");
    fill(languages, languageChoices(view, app, passage));
  }
  async function turn(number, follows) {
    const passage = await ask("passage", { key: view.key, passage: (number + view.passages) % view.passages, haste: isEarly || undefined, follows });
    if (passage && after.isConnected) showPassage(passage);
    if (passage) tell([...passage.notices, ...passage.proposals], app.answerProposal);
  }
  const tried = h("p", { id: "tried", class: "own", lang: view.tag, dir: "auto", role: "status", onkeydown: rove });
  const attempt = latestOnly(() => showTried());
  async function showTried() {
    const reply = await ask("attempt", { key: view.key, text: (place.tried = input.value), haste: isEarly || undefined });
    if (!reply) return;
    showWords(tried, reply, "-");
    if (reply.is_cut) tried.append(h("small", { class: "soft" }, _("Only the beginning is shown. For a long text, use the last step.")));
  }
  // A correction shows at once, and the words like it follow when the new patterns are ready.
  const following = h("p", { id: "following", class: "soft", role: "status" }, view.in_haste && _("The words like it will follow in a moment…"));
  async function catchUp() {
    if (place.tried) await showTried();
    await ask("patterns", { key: view.key });
    if (!tried.isConnected) return;
    isEarly = false;
    if (view.passages) await turn(place.number, true);
    if (place.tried) await showTried();
    following.textContent = "";
  }
  const input = textInput("try", { value: place.tried, oninput: attempt });
  const column = (heading, text, kind) => h("div", { class: kind }, h("h2", {}, heading), text);
  add(
    title(_("Your text in a narrow column")),
    h("p", {}, view.can_learn
      ? _("If a word is divided wrongly, click it and correct it. Words like it will follow.")
      : _("If a word is divided wrongly, click it and correct it.")),
    h("div", { class: "row level" },
      field(_("Try any word or sentence"), input),
      undoButton(view, app)),
    tried,
    following,
    view.passages > 0 ? [
      h("div", { class: "turning" },
        button("‹", () => turn(place.number - 1), { id: "previous", "aria-label": _("The passage before") }), counter,
        button("›", () => turn(place.number + 1), { id: "next", "aria-label": _("The next passage") })),
      h("div", { class: "columns" }, column(_("Without hyphens"), before, "without"), column(_("With hyphens"), after)),
      h("p", { class: "keys soft" }, h("small", {}, _("Keys: Tab enters the text, ← → choose a word, Enter corrects it."))),
      languages,
    ] : h("div", { class: "drop" }, h("p", {}, _("There is no text yet. Add some, to see it hyphenated.")), button(_("Add text or words"), () => app.go("text"))),
    careChoice(view, app),
    onward(button(_("It looks right"), app.next, { class: "primary", id: "onward" })),
  );
  if (view.passages) showPassage(view);
  if (view.in_haste) catchUp();
  else if (place.tried) attempt();
}
