// Small pieces of the page. Text is only ever set as text.

export const byId = (id) => document.getElementById(id);

export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter((child) => child || child === 0));
  return element;
}

export const button = (text, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, text);
export const own = (view, text, more = "") => h("bdi", { class: `own ${more}`, lang: view.tag }, text);
export const title = (text) => h("h1", { tabindex: -1 }, text);
export const onward = (...buttons) => h("div", { class: "onward" }, buttons);

export function tell(messages, kind = "warning") {
  byId("messages").append(...messages.map((text) => h("p", { class: kind }, text)));
  if (messages.length) byId("messages").scrollIntoView({ block: "nearest" });
}

export function openDialog(label, ...content) {
  const dialog = h("dialog", { "aria-label": label, onclose: () => dialog.remove() }, content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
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

// `pickers` maps each button's label to the attributes of its file input.
export function dropZone(text, pickers, onFiles, ...more) {
  const buttons = Object.entries(pickers).flatMap(([label, attributes]) => {
    const input = h("input", { type: "file", hidden: "", ...attributes });
    input.onchange = () => {
      onFiles([...input.files].map((file) => new File([file], file.webkitRelativePath || file.name)));
      input.value = "";
    };
    return [input, button(label, () => input.click())];
  });
  const zone = h("div", { class: "drop" }, h("p", {}, text), h("div", { class: "actions" }, buttons), more);
  return acceptDrops(zone, async ({ items, files }) => {
    const entries = [...items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
    onFiles(entries.length ? (await Promise.all(entries.map(filesBelow))).flat() : [...files]);
  });
}

export function encodingChoice() {
  const pages = { "": "Unicode (nearly always)", cp1252: "Western (cp1252)", cp1250: "Central European (cp1250)", cp1251: "Cyrillic (cp1251)", cp1253: "Greek (cp1253)", cp1254: "Turkish (cp1254)", cp1257: "Baltic (cp1257)" };
  const select = h("select", {}, Object.entries(pages).map(([value, text]) => h("option", { value }, text)));
  return [select, h("details", {}, h("summary", {}, "An old file that is not Unicode?"), h("label", {}, "Its encoding", select))];
}
