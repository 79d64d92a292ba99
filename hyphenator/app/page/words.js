// Every sentence that a user reads passes through here, under the names that gettext's tools look for.

export const catalogue = JSON.parse(document.getElementById("catalogue").textContent);
const forms = new Map(Object.entries(catalogue.forms));

function filled(sentence, values) {
  // A value may be an element, such as a word in the user's script. Then the sentence is a list.
  const parts = sentence.split(/\{(\w+)\}/).map((part, n) => (n % 2 ? values[part] : part));
  const shown = parts.map((part) => (typeof part === "number" ? part.toLocaleString(document.documentElement.lang) : part));
  return shown.some((part) => part instanceof Node) ? shown : shown.join("");
}

export const _ = (sentence, values = {}) => filled(forms.get(sentence)?.[0] ?? sentence, values);

export function ngettext(singular, plural, count, values = { count }) {
  const form = catalogue.plurals[count < 100 ? count : 100 + (count % 100)];
  return filled(forms.get(singular)?.[form] ?? (count === 1 ? singular : plural), values);
}
