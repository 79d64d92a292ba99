// The choice of the page's language. Each is named in itself, for someone who cannot read the rest.
import { byId, h } from "./parts.js";
import { ask } from "./server.js";
import { _, catalogue } from "./words.js";

const options = Object.entries(catalogue.names).map(([code, name]) => {
  const lang = code.replace("_", "-");
  return h("option", { value: code, lang, selected: lang === document.documentElement.lang && "" }, name);
});
const choice = h("select", { id: "page-language", "aria-label": _("Language of this page"), autocomplete: "off" }, options);
const spoken = choice.value;
const change = async () => choice.value !== spoken && (await ask("page-language", { language: choice.value })) && location.reload();
// The arrow keys change a closed menu's value at each press, so their choice waits for Enter or for leaving.
let isBrowsing = false;
choice.onkeydown = ({ key }) => {
  if (key === "Enter") change();
  isBrowsing = key !== "Enter";
  setTimeout(() => (isBrowsing = false));
};
choice.onchange = () => isBrowsing || change();
choice.onblur = () => document.hasFocus() && change();
byId("tools").before(choice);
