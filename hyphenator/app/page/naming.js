// A language's name and code. Typing the name offers the codes.
import { button, field, fill, h, latestOnly, textInput } from "./parts.js";
import { ask } from "./server.js";
import { _ } from "./words.js";

export function naming(known = {}, onSuggestions = () => {}) {
  const name = textInput("name", { value: known.name });
  const tag = textInput("tag", { value: known.tag, dir: "ltr", autocapitalize: "off" });
  const offers = h("div", { id: "offers", class: "offers", role: "group", "aria-label": _("Languages of this name") });
  const none = h("p", { id: "no-match", class: "soft", role: "status", hidden: "" }, _("No language of this name was found. Try another of its names, or type its code."));
  let offered;
  const suggest = latestOnly(async () => {
    const reply = await ask("suggest", { name: name.value, tag: tag.value });
    if (!reply) return;
    const matches = reply.matches.some((each) => each.tag === tag.value.split("-")[0]) ? [] : reply.matches;
    // Drawing the same buttons again would take the keyboard's focus from them.
    if (offered !== JSON.stringify(matches)) {
      offered = JSON.stringify(matches);
      fill(offers, matches.map((each) => button([each.name, " ", h("code", {}, each.tag)], () => (set(each), tag.focus()))));
    }
    none.hidden = reply.matches.length > 0 || name.value.trim().length < 3 || tag.value.trim() !== "";
    onSuggestions(reply);
  });
  function set(chosen) {
    [name.value, tag.value] = [chosen.name, chosen.tag];
    suggest();
  }
  name.oninput = tag.oninput = suggest;
  tag.addEventListener("led", suggest);
  return {
    box: h("div", { class: "row" },
      h("div", {}, field(_("Name of the language"), name), offers, none),
      field(_("Its code"), tag, _("Type the name to find it. Leave it empty if there is none."))),
    fields: () => ({ name: name.value, tag: tag.value }),
    fillIn: (found) => set({ name: name.value || found.name, tag: tag.value || found.tag }),
  };
}
