import { acceptDrops, button, h, onward, openDialog, own, title } from "./parts.js";

const KINDS = {
  vowels: ["Vowels", "Every part of a divided word needs one.", "A vowel"],
  consonants: ["Consonants", "", "A consonant"],
  multigraphs: ["Groups", "Letters that make one sound, and are never divided."],
  signs: ["Signs", "Marks of tone or length, which stay with the letter before them.", "A sign"],
};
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
      ? [["not_multigraphs", "These are separate letters"]]
      : Object.keys(KINDS).filter((each) => KINDS[each][2] && each !== kind).map((each) => [each, KINDS[each][2]]);
    const choose = (target) => () => (dialog.close(), target && move(letter, target));
    const dialog = openDialog(`What is ${letter}?`,
      h("h2", {}, "What is ", own(view, shown(letter)), "?"),
      h("p", {}, own(view, words.join(", "))),
      h("div", { class: "actions" }, choices.map(([target, text]) => button(text, choose(target))), button("Leave it", choose())));
  }
  function tile(each, kind) {
    const content = [
      own(view, shown(each.letter), "letter"),
      each.doubtful && h("small", { class: "check" }, "Please check"),
      ...each.words.slice(0, each.doubtful ? 1 : 2).map((word) => h("small", {}, own(view, word))),
    ];
    const ondragstart = (event) => event.dataTransfer.setData(DRAGGED, each.letter);
    const attributes = { class: each.doubtful && "doubtful", "data-letter": each.letter, draggable: "true", ondragstart };
    return h("li", {}, button(content, () => offer(each, kind), attributes));
  }
  function section(kind) {
    const [heading, hint] = KINDS[kind];
    const tiles = view.letters[kind].map((each) => tile(each, kind));
    const list = h("ul", { class: "letters", id: kind, "aria-label": heading }, tiles.length ? tiles : h("li", { class: "soft" }, "None"));
    acceptDrops(list, (data) => data.getData(DRAGGED) && move(data.getData(DRAGGED), kind));
    return [h("h2", {}, heading), hint && h("p", { class: "soft" }, hint), list];
  }
  const group = h("input", { id: "group", dir: "auto", autocomplete: "off", required: "" });
  const onsubmit = (event) => (event.preventDefault(), move(group.value, "multigraphs"));
  add(
    title("Are the letters in the right places?"),
    h("p", {}, "To move a letter, click it or drag it. If all is well, go straight on."),
    view.warnings.map((text) => h("p", { class: "warning" }, text)),
    section("vowels"),
    section("consonants"),
    section("multigraphs"),
    h("form", { class: "row level", onsubmit }, h("label", {}, "Another group, such as ll", group), h("button", {}, "Add")),
    section("signs"),
    onward(button("The letters are right", () => app.go("questions"), { class: "primary", id: "onward" })),
  );
}
