import { button, byId, h, onward, own, title } from "./parts.js";

function advice({ question, answered, goal, is_repeating, is_settled }) {
  if (!question) return "There are no more words to ask about.";
  if (is_repeating) return "Once more, please: this answer was unlike the others.";
  if (is_settled && answered) return "More answers would change little. You can go on to the next step.";
  return answered >= goal ? "That is enough to go on. More answers still help." : "";
}

export function questions(view, app, add) {
  const { question, answered, goal } = view;
  let breaks = question?.guess;
  const [preview, tiles] = ["preview", "tiles"].map((id) => h("div", { id, class: `${id} own`, lang: view.tag }));
  const isEnough = answered >= goal || view.is_settled || !question;
  const keys = {
    Backspace: button("Undo", () => app.act("undo"), { id: "undo", disabled: !view.can_undo }),
    Enter: button("This is right", () => app.act("answer", { word: spell(question.tiles, breaks) }), { id: "accept", class: "primary", disabled: !question }),
    KeyS: button("Not sure", () => app.act("skip"), { id: "skip", disabled: !question }),
  };
  const sentence = (text) => h("li", {}, text.replace(/: .*/, ": "), own(view, text.replace(/.*?: /, "")));
  add(
    title("Where may this word be divided?"),
    h("p", {}, "Tap a gap to add or remove a hyphen, until the word shows every place where a line could end."),
    h("progress", { max: goal, value: answered, "aria-label": "Answers" }),
    h("p", { id: "status", class: "soft", role: "status" }, answered > goal ? `${answered} answered. ` : `${answered} of ${goal} answered. `, advice(view)),
    question && h("section", { class: "card", "aria-label": "The word" }, preview, tiles),
    h("div", { class: "actions" }, Object.values(keys)),
    h("p", { class: "keys soft" }, h("small", {}, "Keys: ← → choose a gap, Space changes it, Enter accepts, S skips, Backspace undoes.")),
    view.conventions.length > 0 && [h("h2", {}, "What your answers show"), h("ul", { id: "conventions" }, view.conventions.map(sentence))],
    onward(button("See the result", () => app.go("preview"), { id: "onward", class: isEnough && "primary" })),
  );
  if (question) showTiles(tiles, preview, question, breaks, (changed) => (breaks = changed));
  byId("step").onkeydown = (event) => handleTileKey(event, tiles, keys);
}
