import { careChoice } from "./care.js";
import { dropZone, encodingChoice, fileInput } from "./dropping.js";
import { button, byId, checkbox, field, fill, form, h, more, onward, textInput, tick, title } from "./parts.js";
import { save, work } from "./server.js";
import { _ } from "./words.js";

// These programs take no dictionary: the hyphens go into the document.
function byDocument() {
  const again = _("After a correction or a large edit, drop it here again.");
  return [
    { id: "word", name: "Word", steps: [_("Drop your .docx file below."), _("Open the copy that you get back. It has optional hyphens, which show only at the end of a line."), again] },
    { id: "idml", name: "InDesign", steps: [
      _("In InDesign, keep Hyphenate on, and set the text's language to [No Language], so that it adds no hyphens of its own."),
      _("Export the document as IDML, and drop that file below."),
      _("Open the copy that you get back. It has discretionary hyphens, which show only at the end of a line."), again] },
    { id: "other", name: _("Other documents"), steps: [_("Drop in an e-book, a web page, or an ODT, Markdown, USFM or text file."), _("Use the copy that you get back. Only soft hyphens have been added."), again] },
  ].map((each) => ({ ...each, takesDocuments: true }));
}

const modelFile = () => ({
  id: "model",
  name: _("The model file"),
  steps: [_("This is for someone who uses Hyphenator in scripts."), _("To keep a backup or to work with a colleague, save everything as one file in step 1.")],
});

// The program that was chosen last stays chosen.
let [chosenId, folderName] = [undefined, ""];

export function documentOptions(view) {
  // Beside a book, the remedy for a wrong encoding leads to where the book is dropped.
  const [encoding, encodingField] = encodingChoice(view.book ? "document-encoding" : undefined);
  const [skip, only] = ["skip-parts", "only-parts"].map((id) => h("textarea", { id, rows: 2, spellcheck: "false" }));
  const [headings, removes] = [checkbox("headings"), checkbox("removes")];
  const [syllables, marker] = [checkbox("syllables"), h("input", { id: "marker", value: "·", maxlength: 10 })];
  return {
    fields: () => ({ syllable_marker: syllables.checked ? marker.value || "·" : "", encoding: encoding.value, skip: skip.value, only: only.value, headings: headings.checked, old_breaks: removes.checked ? "remove" : "" }),
    box: [
      tick(_("Hyphenate headings too"), headings),
      more(_("More options"),
        view.has_model && h("div", { class: "row level" },
          h("div", {}, tick(_("Mark every syllable, for a primer or a song book"), syllables)),
          field(_("With this sign"), marker)),
        tick(_("Remove all the breaks, and add none"), removes),
        h("p", { class: "soft" }, _("To choose parts, write one a line: a style (Heading 1), a USFM marker (s1), or a CSS selector (.brand) for a web page or e-book.")),
        h("div", { class: "row" }, field(_("Leave these whole"), skip), field(_("Hyphenate only these"), only)),
        encodingField),
    ],
  };
}

// Each request is an action, its fields and its files. What each one says stays on the page.
export async function saveEach(requests) {
  const said = [];
  for (const request of requests) {
    await work(...request, save);
    said.push(...byId("messages").children);
  }
  fill(byId("messages"), said);
}

function documentZone(view) {
  const [{ key }, options] = [view, documentOptions(view)];
  const hyphenate = (files) => saveEach(files.map((file) => ["document", { key, ...options.fields() }, [file]]));
  return [dropZone(_("Drop a document here. Your original stays as it is."), [[_("Choose a document"), { id: "document", multiple: "" }]], hyphenate), options.box];
}

function fileButtons({ key }, { id, installs, folder_question }) {
  const folder = textInput("folder-name", { value: folderName, oninput: () => (folderName = folder.value) });
  const download = (documents = []) => work("download", { key, program: id, folder: folder.value }, documents, save);
  return [folder_question && h("div", { class: "row" }, field(folder_question, folder)), h("div", { class: "actions" },
    button(_("Get the file"), () => download(), { class: "primary", id: "download" }),
    installs && button(_("Install"), () => work("install", { key, program: id }), { id: "install" }),
    fileInput({ id: "for-document", multiple: "" }, download))];
}

// Replacing the project's list must not lose a word that the team has starred.
function teamList(view, app) {
  async function merge(files) {
    if (!(await app.act("add_team_list", {}, files))) return;
    const said = [...byId("messages").children];
    await work("download", { key: view.key, program: "paratext" }, [], save);
    byId("messages").prepend(...said);
  }
  const text = view.has_team_list
    ? _("The file keeps the words that your team had starred. If they have starred more since, drop the project's hyphenatedWords.txt here.")
    : _("Does the project have a hyphenatedWords.txt already? Drop it here, and you get it back merged, with its starred words kept.");
  return dropZone(text, [[_("Choose the project's list"), { id: "team-list", accept: ".txt" }]], merge);
}

function minimums(view, app) {
  const [left, right] = ["left", "right"].map((id) => h("input", { id, type: "number", min: 1, max: 9, required: "", value: view[id] }));
  return more(_("House style: short pieces and exceptions"),
    form(() => app.act("minimums", { left: left.value, right: right.value }),
      h("div", { class: "row level" },
        field(_("Fewest letters before a hyphen"), left),
        field(_("Fewest letters after a hyphen"), right),
        h("button", { id: "style" }, _("Save")))),
    button(_("Add exceptions to your words"), () => app.go("words")));
}

const guideBox = (...content) => h("section", { class: "card guide", "aria-live": "polite" }, content);
const guideTo = (view, app, program) => [
  h("h2", {}, program.name),
  program.id === "paratext" && teamList(view, app),
  h("ol", {}, program.steps.map((step) => h("li", {}, step))),
  program.takesDocuments ? documentZone(view) : fileButtons(view, program),
];

export const paratextGuide = (view, app) => programChoice(view, app, ["paratext", "ptxprint"]);

export function programChoice(view, app, only) {
  const guide = guideBox();
  const [word, indesign, other] = byDocument();
  const programs = [word, indesign, ...view.programs, other, ...(view.has_model ? [modelFile()] : [])].filter(({ id }) => !only || only.includes(id));
  if (!programs.length) return [];
  const buttons = programs.map((program) => button(program.name, () => (choose(program), guide.scrollIntoView({ block: "nearest" })), { id: `program-${program.id}` }));
  function choose(program) {
    chosenId = program.id;
    buttons.forEach((each, number) => each.setAttribute("aria-pressed", programs[number] === program));
    fill(guide, guideTo(view, app, program));
  }
  choose(programs.find((each) => each.id === chosenId) ?? programs[0]);
  return [h("div", { class: "programs", role: "group", "aria-label": _("Programs") }, buttons), guide];
}

export function files(view, app, add) {
  add(
    title(_("Where do you typeset?")),
    programChoice(view, app),
    careChoice(view, app),
    minimums(view, app),
    onward(button(_("Check a book"), app.next, { id: "onward" })),
  );
}
