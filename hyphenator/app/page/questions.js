import { button, byId, h, onward, own, title } from "./parts.js";
import { _ } from "./words.js";

function advice({ question, answered, goal, is_repeating, is_settled, lacks_words }) {
  if (!question) return _("There are no more words to ask about.");
  if (is_repeating) return _("Once more, please: this answer was unlike the others.");
  if (lacks_words) return answered >= goal ? _("With so little text, more answers help a lot.") : "";
  if (is_settled && answered) return _("More answers would change little. You can go on to the next step.");
  return answered >= goal ? _("That is enough to go on. More answers still help.") : "";
}

export function questions(view, app, add) {
  const { question, answered, goal } = view;
  let breaks = question?.guess;
  const [preview, tiles] = ["preview", "tiles"].map((id) => h("div", { id, class: `${id} own`, lang: view.tag }));
  const isEnough = answered >= goal || view.is_settled || !question;
  const keys = {
    Backspace: button(_("Undo"), () => app.act("undo"), { id: "undo", disabled: !view.undo }),
    Enter: button(_("This is right"), () => app.act("accept", { word: spell(question.tiles, breaks) }), { id: "accept", class: "primary", disabled: !question }),
    KeyS: button(_("Not sure"), () => app.act("skip", { word: question.tiles.join("") }), { id: "skip", disabled: !question }),
  };
  function sentence(text) {
    const [, habit = text, words = ""] = text.match(/^(.*?[:：]\s*)(.*)/) ?? [];
    return h("li", {}, habit, own(view, words));
  }
  const count = answered > goal ? _("Answered: {answered}.", { answered }) : _("{answered} of {goal} answered.", { answered, goal });
  add(
    title(_("Where may this word be divided?")),
    h("p", {}, _("Tap a gap to add or remove a hyphen, until the word shows every place where a line could end.")),
    h("progress", { max: goal, value: answered, "aria-label": _("Answers") }),
    h("p", { id: "status", class: "soft", role: "status" }, count, " ", advice(view)),
    question && h("section", { class: "card", "aria-label": _("The word") }, preview, tiles),
    h("div", { class: "actions" }, Object.values(keys)),
    h("p", { class: "keys soft" }, h("small", {}, _("Keys: ← → choose a gap, Space changes it, Enter accepts, S skips, Backspace undoes."))),
    view.conventions.length > 0 && [h("h2", {}, _("What your answers show")), h("ul", { id: "conventions" }, view.conventions.map(sentence))],
    onward(button(_("See the result"), app.next, { id: "onward", class: isEnough && "primary" })),
  );
  if (question) showTiles(tiles, preview, question, breaks, (changed) => (breaks = changed));
  if (question) requestAnimationFrame(() => tiles.scrollIntoView({ block: "nearest" }));
  byId("step").onkeydown = (event) => handleTileKey(event, tiles, keys);
}
