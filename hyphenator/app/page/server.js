import { choose, tell, warn } from "./notices.js";
import { byId, h } from "./parts.js";
import { _ } from "./words.js";

const TICKET = "ticket";
const post = (action, body) => fetch(action, { method: "POST", body });
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
let [isWorking, limit] = [false, Infinity];
// A step with changes that are not saved yet has its say before any work. It answers whether to go on.
let mayWork = () => true;
export const beforeWork = (ask) => (mayWork = ask);
export const mayLeave = () => mayWork("leave");

async function send(action, fields = {}, files = []) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) for (const each of [value ?? []].flat()) form.append(name, each);
  for (const file of files) form.append("files", file, file.name);
  try {
    const response = await post(action, form);
    if (fields.ticket) sessionStorage.removeItem(TICKET);
    return await response.json().catch(() => ({ error: { text: _("Something went wrong. Your work is saved.") } }));
  } catch {
    return { error: { text: _("Hyphenator has stopped, or a file could not be read. Your work is saved: start Hyphenator again.") } };
  }
}

function showProgress({ label, done, total }) {
  const bar = byId("busy").querySelector("progress");
  byId("busy-label").textContent = label ?? _("Working…");
  if (total) Object.assign(bar, { max: total, value: done });
  else bar.removeAttribute("value");
  if (!byId("busy").open) byId("busy").showModal();
}

// A quick look that changes nothing. The reply, or null once the page has said why not.
export async function ask(action, fields, files) {
  const reply = await send(action, fields, files);
  if (reply.error) warn(reply.error.text);
  return reply.error ? null : reply;
}

// Passes the reply to `then` and returns it, or says why there is none. A second press meanwhile does nothing.
export async function work(action, fields = {}, files = [], then = () => {}) {
  const consent = isWorking || mayWork(action);
  if ((consent !== true && !(await consent)) || isWorking) return null;
  if (files.reduce((sum, file) => sum + file.size, 0) > limit) {
    warn(_("That is over the limit of {megabytes} MB. Choose fewer files.", { megabytes: limit / 2 ** 20 }));
    return null;
  }
  isWorking = byId("step").ariaBusy = true;
  byId("messages").replaceChildren();
  // With a ticket, a page that is reloaded meanwhile still gets the reply.
  const ticket = ["begin", "begin_alone", "add", "open_book"].includes(action) ? crypto.randomUUID() : undefined;
  if (ticket) sessionStorage.setItem(TICKET, ticket);
  const timer = setInterval(() => send("progress").then((progress) => isWorking && showProgress(progress)), 700);
  const reply = await send(action, { ...fields, ticket }, files);
  clearInterval(timer);
  isWorking = false;
  byId("busy").close();
  const again = (more) => work(action, { ...fields, ...more }, files, then);
  if (!reply.error) then(reply);
  byId("step").ariaBusy = false;
  if (reply.error?.kind === "question") {
    const chosen = await choose(reply.error);
    return chosen ? again(chosen) : null;
  }
  tell(reply.error ? [reply.error] : reply.notices, again);
  return reply.error ? null : reply;
}

// Waits for whatever was under way when the page was loaded. Its reply, if this tab had asked for it.
export async function resume() {
  for (let progress, waits = 0; ; waits++) {
    progress = await send("progress");
    limit = progress.limit ?? limit;
    if (!progress.is_busy) break;
    if (waits) showProgress(progress);
    await pause(300);
  }
  byId("busy").close();
  const ticket = sessionStorage.getItem(TICKET);
  return ticket ? send("outcome", { ticket }) : {};
}

export const fileIn = ({ file, data }) => new File([Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0))], file);
export const save = (reply) => h("a", { href: URL.createObjectURL(fileIn(reply)), download: reply.file }).click();

byId("cancel").onclick = byId("busy").oncancel = (event) => {
  event.preventDefault();
  post("cancel");
};
