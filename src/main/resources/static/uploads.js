// Uploads files one at a time, and holds each until the server has answered for it. The server adds a file to the
// part's draft, so the part is locked meanwhile, and then shown as the server has it.
"use strict";

function watchUploads(answers, { flush, renew }) {
  const NO_REPLY = "No reply came, so it may not be saved. Try again: nothing is stored twice.";

  // Resolves to {saved, reason, final}. Trying again cannot help if it is final.
  function post(request, form, fields, onProgress) {
    return new Promise((resolve) => {
      request.open("POST", form.action);
      request.setRequestHeader("X-CSRF-Token", form.elements.csrf.value);
      request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
      request.onloadend = () => {
        const { status, responseText: text } = request;
        // A page in place of a sentence comes from a proxy, or from a network that wants a sign-in.
        const isOurs = status > 0 && !text.trimStart().startsWith("<");
        const reason = isOurs ? `It is not saved. ${text}` : status === 413 ? "It is not saved: the server takes no file this large." : NO_REPLY;
        resolve({ saved: status === 200 && text === "saved", reason, final: [404, 413, 422].includes(status) });
      };
      request.send(fields);
    });
  }

  function watch(box) {
    const part = box.closest("[data-part]");
    const id = part.dataset.part;
    const [input, progress, status, retry, cancel] =
      ["[type=file]", "progress", "[role=status]", "[data-retry]", "[data-cancel]"].map((selector) => box.querySelector(selector));
    // A photograph that was just taken may exist nowhere else, so a file stays here until it is saved or cancelled.
    const waiting = [];
    let running = null;
    let request = null;

    async function send(file) {
      if (file.size > box.dataset.largest) return { reason: `It is not saved: a file can have ${box.dataset.largest >> 20} MB at most.`, final: true };
      const fields = new FormData();
      for (const name of ["variant", "part"]) fields.set(name, input.form.elements[name].value);
      if (!keptText.values(id).join("").trim()) fields.set("blank-since", answers.elements.seen.value);
      fields.set("file", file);
      status.textContent = `Uploading ${file.name}…`;
      request = new XMLHttpRequest();
      return post(request, input.form, fields, (share) => (progress.value = share));
    }

    // Resolves to whether all went well.
    async function sendAll() {
      const faults = [];
      let saved = 0;
      let shown = true;
      do {
        const file = waiting[0];
        const reply = (await flush(id)) ? waiting.length && (await send(file)) : { reason: "It is not saved, since your draft could not be saved first." };
        if (reply.saved) saved++;
        else faults.push(`${file.name}: ${waiting.length ? reply.reason : "Cancelled."}`);
        if (reply.saved || reply.final) waiting.shift();
        if (waiting.length && (reply.saved || reply.final)) continue;
        shown = (await flush(id)) && (await renew(part));
        if (!reply.saved && !reply.final) break;
      } while (waiting.length);
      status.textContent = [
        saved ? `${saved} new ${saved === 1 ? "file is" : "files are"} saved in your draft, and not yet submitted.` : "",
        saved && !shown ? "Load this page again before you submit." : "",
        ...faults,
      ].join(" ").trim();
      status.classList.toggle("error", faults.length > 0);
      return !faults.length && shown;
    }

    function show(busy) {
      part.querySelector(".attached").parentElement.inert = busy;
      progress.hidden = !busy;
      retry.hidden = busy || !waiting.length;
      cancel.hidden = !waiting.length;
    }

    function start() {
      if (running || !waiting.length) return;
      status.classList.remove("error");
      show(true);
      running = sendAll().finally(() => {
        running = null;
        show(false);
      });
    }

    input.multiple = true;
    input.required = false;
    box.querySelectorAll("[data-without-script]").forEach((element) => element.remove());
    input.addEventListener("change", () => {
      waiting.push(...input.files);
      input.value = "";
      start();
    });
    part.addEventListener("input", () => waiting.length || status.replaceChildren());
    retry.addEventListener("click", start);
    cancel.addEventListener("click", () => {
      waiting.length = 0;
      request?.abort();
      status.textContent = "";
      show(running !== null);
    });
    addEventListener("beforeunload", (event) => waiting.length && event.preventDefault());
    return async () => (await running) !== false && !waiting.length;
  }

  const boxes = [...answers.querySelectorAll(".uploader")].map(watch);
  // Waits for the uploads that are under way.
  return { allSaved: async () => (await Promise.all(boxes.map((isSaved) => isSaved()))).every(Boolean) };
}
