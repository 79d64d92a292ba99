// The choice of the page's language. Each is named in itself, for someone who cannot read the rest.
import { byId, h } from "./parts.js";
import { ask } from "./server.js";
import { _, catalogue } from "./words.js";

const options = Object.entries(catalogue.names).map(([code, name]) => {
  const lang = code.replace("_", "-");
  return h("option", { value: code, lang, selected: lang === document.documentElement.lang && "" }, name);
});
const choice = h("select", { id: "page-language", "aria-label": _("Language of this page"), autocomplete: "off" }, options);
choice.onchange = async () => (await ask("page-language", { language: choice.value })) && location.reload();
byId("tools").before(choice);
