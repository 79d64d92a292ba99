// Choosing and dropping files.
import { button, field, h, more, textInput } from "./parts.js";
import { _, ngettext } from "./words.js";

const isHidden = (path) => /(^|\/)(\.[^./]|~\$)/.test(path);
const folderOf = (file) => file.name.replace(/[^/]*$/, "");
export const isSettings = (file) => /(^|\/)Settings\.xml$/.test(file.name);

// A Paratext project's history, pictures and printouts can be huge. They lie in its subfolders.
function wanted(files) {
  const projects = files.filter(isSettings).map(folderOf);
  const isBelowProject = (folder) => !projects.includes(folder) && projects.some((each) => folder.startsWith(each));
  return files.filter((file) => !isHidden(file.name) && !isBelowProject(folderOf(file)));
}

export function acceptDrops(element, ondrop) {
  element.ondragover = (event) => {
    event.preventDefault();
    element.classList.add("over");
  };
  element.ondragleave = () => element.classList.remove("over");
  element.ondrop = (event) => {
    event.preventDefault();
    element.classList.remove("over");
    ondrop(event.dataTransfer);
  };
  return element;
}

async function filesBelow(entry) {
  if (isHidden(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const [reader, files] = [entry.createReader(), []];
  // A folder gives its entries a hundred at a time.
  for (let some; (some = await new Promise((resolve) => reader.readEntries(resolve))).length; ) {
    for (const each of some) files.push(...(await filesBelow(each)));
  }
  return files;
}

export function fileInput(attributes, onFiles) {
  const input = h("input", { type: "file", hidden: "", ...attributes });
  input.onchange = () => {
    onFiles(wanted([...input.files].map((file) => new File([file], file.webkitRelativePath || file.name))));
    input.value = "";
  };
  return input;
}

// `pickers` pairs each button's label with the attributes of its file input.
export function dropZone(text, pickers, onFiles, ...rest) {
  const buttons = pickers.map(([label, attributes]) => {
    const input = fileInput(attributes, onFiles);
    return [input, button(label, () => input.click())];
  });
  const zone = h("div", { class: "drop" }, h("p", {}, text), h("div", { class: "actions" }, buttons), rest);
  return acceptDrops(zone, async ({ items, files }) => {
    const entries = [...items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
    onFiles(wanted(entries.length ? (await Promise.all(entries.map(filesBelow))).flat() : [...files]));
  });
}

export function encodingChoice(id = "encoding") {
  const pages = {
    "": _("Unicode (nearly always)"),
    cp1252: _("Western (cp1252)"),
    cp1250: _("Central European (cp1250)"),
    cp1251: _("Cyrillic (cp1251)"),
    cp1253: _("Greek (cp1253)"),
    cp1254: _("Turkish (cp1254)"),
    cp1257: _("Baltic (cp1257)"),
  };
  const select = h("select", { id }, Object.entries(pages).map(([value, text]) => h("option", { value }, text)));
  return [select, field(_("Its encoding"), select, _("Only for an old file that is not Unicode."))];
}

// The files that a language is taught from, and how to read them.
export function textChoice(hint, onFiles = () => {}) {
  let files = [];
  const summary = h("p", { class: "soft", role: "status" }, hint);
  const pickers = [[_("Choose files"), { multiple: "", id: "texts" }], [_("Choose a folder"), { webkitdirectory: "", id: "folder" }]];
  const clear = button(_("Choose afresh"), () => (hold([]), clear.closest(".drop").querySelector("button").focus()), { id: "choose-afresh", class: "quiet", hidden: "" });
  function hold(chosen) {
    files = chosen;
    clear.hidden = !files.length;
    summary.className = files.length ? "chosen" : "soft";
    summary.textContent = files.length === 1
      ? _("Chosen: {name}", { name: files[0].name })
      : files.length ? ngettext("Chosen: {count} file", "Chosen: {count} files", files.length) : hint;
    onFiles(files);
  }
  // Each drop adds to the earlier ones.
  const choose = (more) => hold([...new Map([...files, ...more].map((file) => [`${file.size} ${file.name}`, file])).values()]);
  const [encoding, encodingField] = encodingChoice();
  const letters = textInput("letters");
  return {
    zone: dropZone(_("Drop files here, or a folder such as a Paratext project."), pickers, choose, summary, clear),
    options: (...rest) => more(_("More options"), rest,
      h("div", { class: "row" }, field(_("Signs that are letters"), letters, _("Such as : or ? inside words. It counts for the files that you choose now.")), encodingField)),
    choose,
    files: () => files,
    fields: () => ({ encoding: encoding.value, letters: letters.value }),
  };
}
