import { byId, tell } from "./parts.js";

const post = (action, body) => fetch(action, { method: "POST", body });
let isWorking = false;

async function showProgress() {
  const { label, done, total } = await (await post("progress")).json();
  if (!isWorking) return;
  const bar = byId("busy").querySelector("progress");
  byId("busy-label").textContent = `${label ?? "Working"}…`;
  if (total) Object.assign(bar, { max: total, value: done });
  else bar.removeAttribute("value");
  if (!byId("busy").open) byId("busy").showModal();
}

export async function ask(action, fields = {}, files = []) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value !== undefined) form.append(name, value);
  for (const file of files) form.append("files", file, file.name);
  try {
    const response = await post(action, form);
    const reply = await response.json().catch(() => ({ error: "Something went wrong. Your work is saved." }));
    tell(reply.error ? [reply.error] : reply.caveats ?? []);
    return reply.error ? null : reply;
  } catch {
    tell(["Hyphenator has stopped, or a file could not be read. Your work is saved: start Hyphenator again."]);
    return null;
  }
}

// The reply, or null once the page has said why not. A second press meanwhile does nothing.
export async function work(action, fields, files) {
  if (isWorking) return null;
  isWorking = true;
  byId("messages").replaceChildren();
  byId("step").ariaBusy = true;
  const timer = setInterval(() => showProgress().catch(() => {}), 700);
  const reply = await ask(action, fields, files);
  clearInterval(timer);
  isWorking = byId("step").ariaBusy = false;
  byId("busy").close();
  return reply;
}

byId("cancel").onclick = byId("busy").oncancel = (event) => {
  event.preventDefault();
  post("cancel");
};
