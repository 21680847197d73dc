// The server draws every page. This only fetches parts of it again, so the console also works without scripts.
"use strict";

const parse = async (response) => new DOMParser().parseFromString(await response.text(), "text/html");
const live = { shown: document.body.dataset.stamp, latest: document.body.dataset.stamp, busy: false, at: Date.now() };

// A part in which someone is typing, selecting or tabbing must not change under them.
function isInUse(part) {
  const focused = document.activeElement;
  const selection = getSelection();
  const hasFocus = part.contains(focused) && !focused.id && focused.matches(":focus-visible");
  return hasFocus || part.matches(":active") || (!selection.isCollapsed && part.contains(selection.anchorNode));
}

async function refresh() {
  const isWorking = document.querySelector("[data-working]");
  const isDue = live.shown !== live.latest || isWorking || Date.now() - live.at > 10000;
  if (!isDue || live.busy || document.hidden) return;
  live.busy = true;
  try {
    const stamp = live.latest;
    const response = await fetch(location.href);
    if (response.redirected) return location.reload();
    if (!response.ok) return;
    const fresh = await parse(response);
    const parts = [...document.querySelectorAll("[data-live]")];
    if (parts.some(isInUse)) return;
    const focused = document.activeElement.id;
    for (const part of parts) {
      const next = fresh.getElementById(part.id);
      if (!next || next.innerHTML === part.innerHTML) continue;
      const scrolled = [...part.querySelectorAll(".scroll")].map((box) => box.scrollLeft);
      part.replaceChildren(...next.childNodes);
      part.querySelectorAll(".scroll").forEach((box, n) => (box.scrollLeft = scrolled[n] ?? 0));
    }
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    Object.assign(live, { shown: stamp, at: Date.now() });
  } catch {
    // The stream's own state says that the server is away.
  } finally {
    live.busy = false;
  }
}

function follow() {
  const state = document.getElementById("link-state");
  let stream;
  // A browser allows few connections to one server, so a tab that is out of sight gives its own up.
  const connect = () => {
    stream?.close();
    if (document.hidden) return;
    stream = new EventSource("/live");
    stream.onopen = () => (state.textContent = "· live");
    stream.onerror = () => (state.textContent = "· reconnecting");
    stream.onmessage = (event) => {
      live.latest = event.data;
      refresh();
    };
  };
  document.addEventListener("visibilitychange", connect);
  addEventListener("pagehide", () => stream?.close());
  addEventListener("pageshow", connect);
  setInterval(refresh, 500);
}

// The chosen file stays in the form, so that Import can follow Preview.
async function sendInPlace(event) {
  event.preventDefault();
  const form = event.target;
  const result = document.getElementById("result");
  const body = new FormData(form, event.submitter);
  form.ariaBusy = "true";
  try {
    const answer = (await parse(await fetch(location.href, { method: "POST", body }))).getElementById("result");
    if (!answer) return location.reload();
    result.replaceChildren(...answer.childNodes);
  } catch {
    const notice = Object.assign(document.createElement("div"), { className: "notice bad", role: "alert" });
    notice.textContent = "The file could not be sent. If you have changed it, choose it again.";
    result.replaceChildren(notice);
  } finally {
    form.ariaBusy = "false";
  }
}

if (live.shown !== undefined && document.querySelector("#live > *")) follow();
document.querySelector("[data-in-place]")?.addEventListener("submit", sendInPlace);
for (const list of document.querySelectorAll("[data-filters] select")) {
  list.addEventListener("change", () => list.form.submit());
}
document.addEventListener("keydown", (event) => {
  const search = document.querySelector("input[type=search]");
  if (event.key === "/" && search && !event.target.matches("input, textarea, select")) {
    event.preventDefault();
    search.focus();
  }
});
