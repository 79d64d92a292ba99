// Every sentence that a user reads passes through here, under the names that gettext's tools look for.

function filled(sentence, values) {
  // A value may be an element, such as a word in the user's script. Then the sentence is a list.
  const parts = sentence.split(/\{(\w+)\}/).map((part, n) => (n % 2 ? values[part] : part));
  const shown = parts.map((part) => (typeof part === "number" ? part.toLocaleString(document.documentElement.lang) : part));
  return shown.some((part) => part instanceof Node) ? shown : shown.join("");
}

export const _ = (sentence, values = {}) => filled(sentence, values);
export const ngettext = (singular, plural, count, values = { count }) => filled(count === 1 ? singular : plural, values);
