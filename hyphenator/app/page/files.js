import { button, dropZone, encodingChoice, h, tell, title } from "./parts.js";
import { work } from "./server.js";

// These programs take no dictionary: the hyphens go into the document.
const BY_DOCUMENT = [
  { name: "Word", steps: ["Drop your .docx file below.", "Open the copy that you get back. It has optional hyphens, which show only at the end of a line.", "After a large edit, drop it here again."] },
  { name: "Other documents", steps: ["Drop in an e-book, a web page, or an InDesign (IDML), ODT, Markdown, USFM or text file.", "Use the copy that you get back. Only soft hyphens have been added.", "Your original stays as it is."] },
];

function save({ name, data }) {
  const bytes = Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0));
  h("a", { href: URL.createObjectURL(new Blob([bytes])), download: name }).click();
}

function documentZone(key) {
  const [encoding, encodingBox] = encodingChoice();
  const [skip, only] = ["skip-parts", "only-parts"].map((id) => h("textarea", { id, rows: 2, spellcheck: "false" }));
  const partsBox = h("details", {},
    h("summary", {}, "Leave some parts whole?"),
    h("p", {}, "One a line: a style (Heading 1), a USFM marker (s1), or a CSS selector (.brand) for a web page or e-book."),
    h("label", {}, "Leave these whole", skip),
    h("label", {}, "Hyphenate only these", only));
  async function hyphenate(files) {
    for (const file of files) {
      const reply = await work("document", { key, encoding: encoding.value, skip: skip.value, only: only.value }, [file]);
      if (!reply) return;
      save(reply);
      tell([`Added ${reply.breaks.toLocaleString("en")} breaks. ${reply.name} is in your downloads.`], "done");
    }
  }
  return [dropZone("Drop a document here.", { "Choose a document": { id: "document" } }, hyphenate), partsBox, encodingBox];
}

function fileButtons(key, { id, installs }) {
  async function download() {
    const reply = await work("download", { key, program: id });
    if (!reply) return;
    save(reply);
    tell([`${reply.name} is in your downloads.`], "done");
  }
  async function install() {
    tell((await work("install", { key, program: id }))?.lines ?? [], "done");
  }
  return h("div", { class: "actions" },
    button("Get the file", download, { class: "primary", id: "download" }),
    installs && button("Install", install, { id: "install" }));
}

function houseStyle(view, app) {
  const list = h("textarea", { id: "exceptions", rows: 4, dir: "auto", spellcheck: "false" }, view.exceptions);
  const [left, right] = ["left", "right"].map((id) => h("input", { id, type: "number", min: 1, max: 9, required: "", value: view[id] }));
  async function onsubmit(event) {
    event.preventDefault();
    const fields = { exceptions: list.value, left: left.value, right: right.value };
    if (await app.act("style", fields)) tell(["Saved. Every file will follow this."], "done");
  }
  return h("details", { open: view.exceptions ? "" : false },
    h("summary", {}, "House style: names, exceptions and short pieces"),
    h("form", { onsubmit },
      h("label", {}, "Exceptions", h("small", {}, "One word a line, with your own hyphens. A word with none is never divided."), list),
      h("div", { class: "row level" },
        h("label", {}, "Fewest letters before a hyphen", left),
        h("label", {}, "Fewest letters after it", right),
        h("button", { id: "style" }, "Save"))));
}

export function files(view, app, add) {
  const guide = h("section", { class: "card guide", "aria-live": "polite" });
  const programs = [BY_DOCUMENT[0], ...view.programs, BY_DOCUMENT[1]];
  const buttons = programs.map((program) => button(program.name, () => choose(program)));
  function choose(program) {
    buttons.forEach((each, number) => each.setAttribute("aria-pressed", programs[number] === program));
    guide.replaceChildren(
      h("h2", {}, program.name),
      h("ol", {}, program.steps.map((step) => h("li", {}, step))),
      ...(program.id ? [fileButtons(view.key, program)] : documentZone(view.key)),
    );
  }
  add(title("Where do you typeset?"), h("div", { class: "programs", role: "group", "aria-label": "Programs" }, buttons), guide, houseStyle(view, app));
  choose(programs[0]);
}
