// A problem's page. It saves the parts that the student edits as drafts, and submits without leaving the
// page, so that a lost connection loses nothing. kept-drafts.js holds the edits until the server has them.
"use strict";

(() => {
  const form = document.getElementById("answers");
  if (!form.dataset.draft) {
    keptText.recover();
    return;
  }

  const PAUSE_MILLIS = 800;
  const LONGEST_WAIT_MILLIS = 4000;
  const RETRY_MILLIS = 5000;
  const status = document.getElementById("draft-status");
  const signIn = document.getElementById("draft-sign-in");
  const ends = Date.now() + Number(form.dataset.millisLeft ?? Infinity);
  const parts = [...form.querySelectorAll("[data-part]")];
  const page = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  const base = (id) => form.elements[`base-${id}`];

  // For each part with edits that the server may not have: the number and time of the last.
  const unsaved = new Map();
  let edits = 0;
  let unsavedSince = null;
  let timer;
  let saving = null;
  let submitting = false;
  let inDoubt = "";
  let isKept = false;

  function copy() {
    const edited = [...unsaved].map(([id, { typedAt }]) => [id, { values: keptText.values(id), base: base(id).value, typedAt }]);
    return { variant: form.elements.variant.value, seen: form.elements.seen.value, page, edit: edits, parts: Object.fromEntries(edited) };
  }

  function confirmSaved(upToEdit) {
    unsaved.forEach(({ edit }, id) => edit <= upToEdit && unsaved.delete(id));
    isKept = keptDrafts.keep(keptText.address, copy());
  }

  function saveIn(millis) {
    clearTimeout(timer);
    timer = setTimeout(save, millis);
  }

  function edited(event) {
    const id = event.target.closest("[data-part]")?.dataset.part;
    if (event.target.name !== `answer-${id}`) return;
    unsaved.set(id, { edit: ++edits, typedAt: Date.now() });
    isKept = keptDrafts.keep(keptText.address, copy());
    unsavedSince ??= Date.now();
    if (status.textContent.startsWith("Draft saved")) status.textContent = "";
    const nearlyOver = ends - Date.now() < 2 * LONGEST_WAIT_MILLIS;
    saveIn(nearlyOver ? 100 : Math.min(PAUSE_MILLIS, unsavedSince + LONGEST_WAIT_MILLIS - Date.now()));
  }

  async function save() {
    clearTimeout(timer);
    if (saving || !unsaved.size) return;
    const sent = copy();
    unsavedSince = null;
    saving = keptDrafts.post(form.dataset.draft, keptDrafts.body(sent), 10000);
    const reply = await saving;
    saving = null;
    signIn.hidden = reply.status !== 401 && reply.status !== 403;
    if (reply.ok) {
      showSaved(reply.text, sent.edit);
    } else if (unsaved.size) {
      say(`Draft not saved${reply.status ? `. ${reply.text}` : ": no connection."} ${isKept ? "It is kept in this browser." : "Leave this page open."}`);
    }
    if (unsaved.size) saveIn(reply.ok ? 100 : Math.min(RETRY_MILLIS, ends > Date.now() ? Math.max(500, (ends - Date.now()) / 3) : Infinity));
  }

  function say(words) {
    if (!submitting) status.textContent = words.startsWith("Draft not") ? `${inDoubt} ${words}`.trim() : inDoubt || words;
  }

  // The reply's form is described at ProblemPages.forScript.
  function showSaved(reply, upToEdit) {
    const [[, ...drafted], ...lines] = reply.split("\n").map((line) => line.split(" "));
    const versions = new Map();
    for (const [kind, id, ...rest] of lines) {
      if (kind === "base") base(id).value = rest[0];
      else versions.set(id, rest.join(" "));
    }
    confirmSaved(upToEdit);
    parts.forEach((part) => (part.querySelector(".unsubmitted").hidden = !drafted.includes(part.dataset.part)));
    const disputed = parts.find((part) => versions.has(part.dataset.part));
    say(disputed ? `Draft saved. ${disputed.querySelector("h2").textContent} has another version.` : drafted.length ? "Draft saved, not submitted." : "");
    if (parts.some((part) => part.querySelector("[data-versions]").dataset.versions !== (versions.get(part.dataset.part) ?? ""))) showVersions();
  }

  async function currentPage() {
    try {
      const other = new DOMParser().parseFromString(await (await fetch(form.action)).text(), "text/html");
      return other.getElementById("answers") && other;
    } catch {
      return null;
    }
  }

  async function showVersions(current) {
    for (const box of (current ?? (await currentPage()))?.querySelectorAll("[data-versions]") ?? []) {
      const shown = document.getElementById(box.id);
      shown.dataset.versions = box.dataset.versions;
      shown.replaceChildren(...box.childNodes);
    }
    document.dispatchEvent(new Event("htmx:afterSwap"));
  }

  // Resolves to whether the server has all the edits to a part.
  async function flush(id) {
    while (saving) await saving;
    await save();
    return !unsaved.has(id);
  }

  // Shows a part as the server has it, since an upload changes its draft there. Resolves to whether that worked.
  async function renew(part) {
    const current = await currentPage();
    const fresh = current?.getElementById(part.id);
    const id = part.dataset.part;
    const version = fresh?.querySelector(`[name="base-${id}"]`);
    if (!version || current.querySelector("[name=variant]").value !== form.elements.variant.value) return false;
    base(id).value = version.value;
    const text = part.querySelector(`textarea[name="answer-${id}"]`);
    if (text) text.value = fresh.querySelector(`textarea[name="answer-${id}"]`).value;
    for (const piece of [".attached", ".reading"]) part.querySelector(piece).replaceChildren(...fresh.querySelector(piece).childNodes);
    part.querySelector(".unsubmitted").hidden = fresh.querySelector(".unsubmitted").hidden;
    say(current.getElementById("draft-status").textContent.trim());
    await showVersions(current);
    return true;
  }

  const uploads = watchUploads(form, { flush, renew });

  // Submits the answers, or the choice of a version.
  async function submit(button) {
    if (submitting) return;
    submitting = true;
    status.textContent = "Waiting for your upload…";
    if (!(await uploads.allSaved())) {
      submitting = false;
      return say("Not submitted: a file is not saved. Try it again, or cancel it.");
    }
    status.textContent = "Sending…";
    clearTimeout(timer);
    await Promise.race([saving, new Promise((resolve) => setTimeout(resolve, 1000))]);
    const upToEdit = edits;
    const fields = new URLSearchParams(new FormData(form));
    fields.delete("csrf");
    fields.set("page", page);
    fields.set("edit", upToEdit);
    if (button?.name) fields.set(button.name, button.value);
    const reply = await keptDrafts.post(button?.name ? button.formAction : form.action, fields, 120000);
    if (reply.next) {
      confirmSaved(upToEdit);
      // The next page's address may differ only in its fragment, and that alone would not load it.
      history.replaceState(null, "", "?sent");
      location.replace(reply.next);
      return;
    }
    submitting = false;
    signIn.hidden = reply.status !== 401 && reply.status !== 403;
    inDoubt = "";
    if (!button?.name) {
      inDoubt = reply.status && reply.status < 500
        ? `Not submitted. ${reply.text}`
        : "No reply came, so your answers may not be submitted. Your text is kept. Submit again: nothing counts twice.";
    }
    say(reply.text ?? "No reply came. Choose again.");
    saveIn(0);
  }

  form.addEventListener("input", (event) => {
    if (inDoubt.startsWith("Not submitted")) inDoubt = "";
    edited(event);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const savesDraft = event.submitter?.hasAttribute("formaction") && !event.submitter.name;
    if (!savesDraft) return submit(event.submitter);
    if (!unsaved.size) say("To submit, press Submit answers, or Ctrl+Enter.");
    save();
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && event.target.form === form) {
      event.preventDefault();
      submit(null);
    }
  });
  // A reading that could not be renewed would describe older text.
  form.addEventListener("htmx:afterRequest", (event) => {
    if (!event.detail.successful) event.detail.target.replaceChildren();
  });
  document.addEventListener("visibilitychange", save);
  // A page that is being left cannot wait for the reply to an earlier draft.
  addEventListener("pagehide", () => unsaved.size && keptDrafts.post(form.dataset.draft, keptDrafts.body(copy()), 10000));
  addEventListener("online", save);
  addEventListener("beforeunload", (event) => unsaved.size && !isKept && event.preventDefault());
  addEventListener("pageshow", (event) => event.persisted && location.reload());
  document.getElementById("save-draft").hidden = true;

  const siblings = keptText.address.replace(/\d+$/, "");
  keptDrafts.sendAll((problem) => problem.startsWith(siblings) && problem !== keptText.address);
  // Text that an earlier page left in this browser is now on the server, and this page was made without it.
  keptText.recover().then((taken) => taken && (edits ? showVersions() : location.reload()));
})();
