// The other languages of the text: their dictionaries, and which passage is in which.
import { checkbox, h, more, own, tick } from "./parts.js";
import { _ } from "./words.js";

export const OWN = "own";
const SENTENCE_END = /[\p{Sentence_Terminal}\n]/u;

// The language of the part with this number. What lies between two words follows the first.
export const languageOf = ({ languages }, number) => languages[Math.max((number - 1) >> 1, 0)] ?? OWN;

function stretches(passage) {
  const found = [];
  let isOpen = false;
  passage.parts.forEach((part, number) => {
    const [tag, text] = [languageOf(passage, number), [part].flat().join("")];
    if (number % 2 && !(isOpen && found.at(-1).tag === tag)) found.push({ tag, text: "" });
    if (found.length) found.at(-1).text += text;
    isOpen = number % 2 === 1 || (isOpen && !SENTENCE_END.test(text));
  });
  return found;
}

function stretchRow(view, app, others, { tag, text }, number) {
  const names = [[OWN, view.name], ...others.map((each) => [each.tag, each.name]), ["", _("Another language")]];
  const select = h("select", { id: `language-${number}`, "aria-label": text }, names.map(([value, name]) => h("option", { value, selected: value === tag && "" }, name)));
  select.onchange = () => app.act("overrule", { text, tag: select.value });
  return h("li", {}, own(view, text), select);
}

function dictionaryChoice(app, { tag, name, percent, is_used, has_dictionary }) {
  const box = checkbox(`dictionary-${tag}`, is_used);
  box.onchange = () => app.act("dictionary", { tag, used: box.checked });
  return [
    percent && h("p", {}, _("About {percent}% of your text looks like {name}. It was left out of learning.", { percent, name })),
    has_dictionary && tick(_("Use the dictionary for {name}", { name }), box, _("Without it, passages in that language stay whole.")),
  ];
}

export function languageChoices(view, app, passage) {
  const { others } = passage;
  const keeps = checkbox("all-languages", passage.all_languages);
  keeps.onchange = () => app.act("all_languages", { keeps: keeps.checked });
  const box = more(_("Languages in this passage"),
    others.map((each) => dictionaryChoice(app, each)),
    h("p", { class: "soft" }, _("Text that is taken for another language is shaded. If that is wrong, choose its language here. Your choice holds wherever these words stand together.")),
    h("ul", { class: "stretches" }, stretches(passage).map((each, number) => stretchRow(view, app, others, each, number))),
    (passage.all_languages || others.some((each) => each.percent)) && tick(_("All of my text is one language: learn from all of it"), keeps));
  box.open = others.length > 0 || passage.languages.some((each) => each !== OWN);
  return box;
}
