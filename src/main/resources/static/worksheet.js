// Saves a problem's answers as a draft while the student types. Until the server has them, a copy
// waits in this browser, so that they outlast a lost connection or an expired sign-in.
"use strict";

(() => {
  const form = document.querySelector("form[data-draft]");
  if (!form) return;

  const PAUSE_MS = 800;
  const LONGEST_WAIT_MS = 4000;
  const RETRY_MS = 5000;
  const status = document.getElementById("draft-status");
  const signIn = document.getElementById("draft-sign-in");
  const copyName = `plim-draft-${form.elements.variant.value}`;
  const skew = Number(form.dataset.now) - Date.now();
  let timer;
  let unsavedSince = null;
  let sending = null;

  function fields() {
    const body = new URLSearchParams(new FormData(form));
    body.delete("csrf");
    return body.toString();
  }

  function withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      return null; // Storage is full or switched off. Drafts still go to the server.
    }
  }

  // Resolves to whether the stored draft changed, or to null if it could not be saved.
  async function send(body) {
    try {
      const reply = await fetch(form.dataset.draft, {
        method: "POST",
        headers: {"Content-Type": "application/x-www-form-urlencoded", "X-CSRF-Token": form.elements.csrf.value},
        body,
        keepalive: body.length < 60000,
        signal: AbortSignal.timeout(10000),
      });
      const text = await reply.text();
      signIn.hidden = reply.status !== 401 && reply.status !== 403;
      if (!reply.ok) {
        status.textContent = `Draft not saved. ${text.startsWith("<") ? "The server is not answering." : text}`;
        return null;
      }
      const [outcome, ...unsubmitted] = text.split(" ");
      for (const part of form.querySelectorAll("[data-part]")) {
        part.querySelector(".unsubmitted").hidden = !unsubmitted.includes(part.dataset.part);
      }
      status.textContent = unsubmitted.length ? "Draft saved, not submitted." : "";
      return outcome === "changed";
    } catch {
      status.textContent = "Draft not saved: no connection. It is kept in this browser.";
      return null;
    }
  }

  async function save() {
    clearTimeout(timer);
    if (sending || unsavedSince === null) return;
    const body = fields();
    unsavedSince = null;
    sending = send(body);
    const failed = (await sending) === null;
    sending = null;
    if (failed || unsavedSince !== null) {
      unsavedSince ??= Date.now();
      timer = setTimeout(save, failed ? RETRY_MS : 0);
    } else {
      withStorage((storage) => storage.removeItem(copyName));
    }
  }

  function edited() {
    const copy = {body: fields(), seen: form.elements.seen.value, at: Date.now() + skew};
    withStorage((storage) => storage.setItem(copyName, JSON.stringify(copy)));
    unsavedSince ??= Date.now();
    const nearlyOver = Number(form.dataset.ends || Infinity) - copy.at < 2 * LONGEST_WAIT_MS;
    clearTimeout(timer);
    timer = setTimeout(save, nearlyOver ? 100 : Math.min(PAUSE_MS, unsavedSince + LONGEST_WAIT_MS - Date.now()));
  }

  // A copy that is older than the last submission or the server's own draft has been overtaken.
  async function recover() {
    const copy = withStorage((storage) => JSON.parse(storage.getItem(copyName)));
    if (!copy) return;
    const current = copy.seen === form.elements.seen.value && copy.at + PAUSE_MS >= Number(form.dataset.savedAt);
    const changed = current && (await send(copy.body));
    if (changed !== null && unsavedSince === null) {
      withStorage((storage) => storage.removeItem(copyName));
      if (changed) location.reload();
    }
  }

  form.addEventListener("input", edited);
  form.addEventListener("submit", async (event) => {
    clearTimeout(timer);
    unsavedSince = null;
    if (sending) {
      // A draft that overtook the submission would bring back older text.
      event.preventDefault();
      await Promise.race([sending, new Promise((resolve) => setTimeout(resolve, 1000))]);
      sending = null;
      setTimeout(() => form.requestSubmit(event.submitter));
    }
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      form.requestSubmit();
    }
  });
  // A reading that could not be renewed would describe older text.
  form.addEventListener("htmx:afterRequest", (event) => {
    if (!event.detail.successful) event.detail.target.replaceChildren();
  });
  document.addEventListener("visibilitychange", save);
  addEventListener("pagehide", save);
  document.getElementById("save-draft").hidden = true;
  recover();
})();
