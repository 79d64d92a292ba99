import { acceptDrops } from "./dropping.js";
import { button, field, form, h, onward, openDialog, own, textInput, title } from "./parts.js";
import { _ } from "./words.js";

const kinds = () => ({
  vowels: { heading: _("Vowels"), hint: _("Every part of a divided word needs one."), choice: _("A vowel") },
  consonants: { heading: _("Consonants"), choice: _("A consonant") },
  multigraphs: { heading: _("Groups"), hint: _("Letters that make one sound, and are never divided.") },
  signs: { heading: _("Signs"), hint: _("Marks of tone or length, which stay with the letter before them."), choice: _("A sign") },
});
const DRAGGED = "application/x-letter";
// A mark with no letter to sit on is shown on a dotted circle.
const shown = (letter) => letter.replace(/^\p{M}/u, "◌$&");

export function letters(view, app, add) {
  async function move(letter, kind) {
    if (!(await app.act("move", { letter, kind }))) return;
    [...document.querySelectorAll("[data-letter]")].find((tile) => tile.dataset.letter === letter)?.focus();
  }
  function offer({ letter, words }, kind) {
    const choices = kind === "multigraphs"
      ? [["not_multigraphs", { choice: _("These are separate letters") }]]
      : Object.entries(kinds()).filter(([each, { choice }]) => choice && each !== kind);
    const choose = (target) => () => (dialog.close(), target && move(letter, target));
    const dialog = openDialog(_("What is {letter}?", { letter }),
      h("h2", {}, _("What is {letter}?", { letter: own(view, shown(letter)) })),
      h("p", {}, own(view, words.join(", "))),
      h("div", { class: "actions" }, choices.map(([target, { choice }]) => button(choice, choose(target))), button(_("Leave it"), choose())));
  }
  function tile(each, kind) {
    const content = [
      own(view, shown(each.letter), "letter"),
      each.doubtful && h("small", { class: "check" }, _("Please check")),
      ...each.words.slice(0, each.doubtful ? 1 : 2).map((word) => h("small", {}, own(view, word))),
    ];
    const ondragstart = (event) => event.dataTransfer.setData(DRAGGED, each.letter);
    const attributes = { class: each.doubtful && "doubtful", "data-letter": each.letter, draggable: "true", ondragstart };
    return h("li", {}, button(content, () => offer(each, kind), attributes));
  }
  function section(kind) {
    const { heading, hint } = kinds()[kind];
    const tiles = view.letters[kind].map((each) => tile(each, kind));
    const list = h("ul", { class: "letters", id: kind, "aria-label": heading }, tiles.length ? tiles : h("li", { class: "soft" }, _("None")));
    acceptDrops(list, (data) => data.getData(DRAGGED) && move(data.getData(DRAGGED), kind));
    return [h("h2", {}, heading), hint && h("p", { class: "soft" }, hint), list];
  }
  const group = textInput("group", { required: "", autocapitalize: "off" });
  add(
    title(_("Are the letters in the right places?")),
    h("p", {}, _("To move a letter, click it or drag it. If all is well, go straight on.")),
    section("vowels"),
    section("consonants"),
    section("multigraphs"),
    form(() => move(group.value, "multigraphs"),
      h("div", { class: "row level" }, field(_("More groups, such as ch, ll"), group), h("button", { id: "add-group" }, _("Add")))),
    section("signs"),
    onward(button(_("The letters are right"), app.next, { class: "primary", id: "onward" })),
  );
}
