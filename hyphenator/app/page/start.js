import { button, dropZone, encodingChoice, h, tell, title } from "./parts.js";
import { work } from "./server.js";

function savedWork({ saved }, app) {
  async function remove({ key, name }) {
    if (confirm(`Delete all work on ${name}?`) && (await work("delete", { key }))) app.forget(key);
  }
  const items = saved.map((each) =>
    h("li", {},
      button([h("bdi", {}, each.name), ` (${each.tag})`], () => app.act("view", { key: each.key })),
      button("Delete", () => remove(each), { class: "quiet", "aria-label": `Delete ${each.name}` })),
  );
  return saved.length ? [h("h2", {}, "Go on where you stopped"), h("ul", { class: "saved" }, items)] : [];
}

function dictionaryChoice({ dictionaries }, app) {
  const names = new Intl.DisplayNames(["en"], { type: "language", languageDisplay: "standard" });
  const options = dictionaries.map((tag) => h("option", { value: tag }, names.of(tag)));
  const select = h("select", { id: "dictionary" }, options.sort((a, b) => a.text.localeCompare(b.text)));
  const use = () => app.act("dictionary", { tag: select.value, name: select.selectedOptions[0].text });
  return [
    h("h2", {}, "Does your language have a dictionary already?"),
    h("div", { class: "row level" }, h("label", {}, "Language", select), button("Use this dictionary", use)),
  ];
}

export function start(view, app, add) {
  let chosen = [];
  const limit = `${view.limit / 2 ** 20} MB`;
  const summary = h("p", { class: "soft", role: "status" }, `Word, LibreOffice, PDF, plain text and more, up to ${limit}. A saved model file works too.`);
  const zone = dropZone(
    "Drop files here, or a folder such as a Paratext project.",
    { "Choose files": { multiple: "", id: "texts" }, "Choose a folder": { webkitdirectory: "" } },
    (files) => {
      chosen = files;
      summary.textContent = files.length === 1 ? `Chosen: ${files[0].name}` : `Chosen: ${files.length} files`;
      summary.className = "";
    },
    summary,
  );
  const name = h("input", { id: "name", dir: "auto", autocomplete: "off" });
  const tag = h("input", { id: "tag", autocomplete: "off", spellcheck: "false" });
  const [encoding, encodingBox] = encodingChoice();
  function onsubmit(event) {
    event.preventDefault();
    if (!chosen.length) tell(["First drop in some text, or choose a file."]);
    else if (chosen.reduce((sum, file) => sum + file.size, 0) > view.limit) tell([`That is over the limit of ${limit}. Choose fewer files.`]);
    else app.act("learn", { name: name.value, tag: tag.value, encoding: encoding.value }, chosen);
  }
  add(
    title("Teach it to hyphenate your language"),
    h("p", {}, "Give it some text: a few pages will do, and a book is better. Nothing leaves this computer."),
    savedWork(view, app),
    view.saved.length > 0 && h("h2", {}, "Or start a new language"),
    h("form", { onsubmit }, zone,
      h("div", { class: "row" },
        h("label", {}, "Name of the language", name),
        h("label", {}, "Its code", tag, h("small", {}, "Such as sw or cni-PE. Leave it empty if there is none."))),
      encodingBox,
      h("div", { class: "onward" }, h("button", { class: "primary", id: "learn" }, "Learn from this text"))),
    dictionaryChoice(view, app),
  );
}
