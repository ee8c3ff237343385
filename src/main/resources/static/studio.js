// The editor: saves the draft and renews the preview as the author types, and marks faults at their line.
"use strict";

(() => {
  const PAUSE_MILLIS = 600;
  const RETRY_MILLIS = 5000;
  const IN_PLACE = ["save", "previous", "next", "grade", "overwrite"];

  const form = document.getElementById("editor");
  const source = document.getElementById("source");
  const lines = form.querySelector(".lines");
  const status = document.getElementById("status");
  const query = document.getElementById("reference-query");
  const byId = (id) => document.getElementById(id);

  let saved = "unsaved" in form.dataset ? null : source.value;
  let leaving = false;
  let reachable = true;
  let timer;
  let waiting = 0;
  // Requests go one after another, because each must name the version that the last one made.
  let queue = Promise.resolve();

  function drawLines() {
    const faulty = new Set([...form.querySelectorAll(".fault")].map((fault) => Number(fault.dataset.line)));
    let inBlock = false;
    lines.replaceChildren(...source.value.split("\n").map((text, index) => {
      const line = document.createElement("div");
      const fence = text.startsWith("```");
      line.appendChild(document.createElement("span")).textContent = text;
      line.classList.toggle("code", inBlock || fence);
      line.classList.toggle("faulty", faulty.has(index + 1));
      inBlock = inBlock !== fence;
      return line;
    }));
    source.scrollTop = 0;
  }

  const caretLine = () => lines.children[source.value.slice(0, source.selectionStart).split("\n").length - 1];

  function isCaretInView() {
    const line = caretLine().getBoundingClientRect();
    const view = source.closest(".source").getBoundingClientRect();
    return document.activeElement === source && line.bottom > view.top && line.top < view.bottom;
  }

  function goTo(line, column) {
    const before = source.value.split("\n").slice(0, line - 1);
    const offset = before.reduce((sum, text) => sum + text.length + 1, column - 1);
    source.focus({ preventScroll: true });
    source.setSelectionRange(offset, offset);
    lines.children[line - 1]?.scrollIntoView({ block: "center" });
  }

  function linkFaults() {
    for (const fault of form.querySelectorAll(".fault")) {
      const place = fault.querySelector("strong");
      const link = Object.assign(document.createElement("button"), { type: "button", className: "link" });
      link.addEventListener("click", () => goTo(Number(fault.dataset.line), Number(fault.dataset.column)));
      place.replaceWith(link);
      link.append(place);
    }
  }

  const answerFields = (name) => [...byId("variant").querySelectorAll(`[name="${CSS.escape(name)}"]`)];

  // Notes the trial answers as they stand now, and returns what puts them and the caret into a renewed preview. The
  // server's copy is older: the author may have typed since it was sent.
  function holdAnswers() {
    const seed = form.elements.answered?.value;
    const focused = document.activeElement;
    const { selectionStart, selectionEnd, selectionDirection } = focused;
    const names = new Set([...byId("variant").querySelectorAll("[name^=answer-]")].map((field) => field.name));
    const held = [...names].map(answerFields);
    return () => {
      for (const before of form.elements.answered?.value === seed ? held : []) {
        const after = answerFields(before[0].name);
        if (after.length !== before.length) continue;
        before.forEach((old, at) => {
          const field = after[at];
          // A proof's lines move about in the page, so the server's copy of those stands.
          if (old.type !== field.type || old.matches("select")) return;
          if (old.matches("[type=radio], [type=checkbox]")) field.checked = old.checked;
          else field.value = old.value;
          if (old !== focused) return;
          field.focus({ preventScroll: true });
          if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
        });
      }
    };
  }

  function show(html) {
    const update = new DOMParser().parseFromString(html, "text/html");
    const focused = document.activeElement;
    const typing = isCaretInView();
    const shown = update.querySelector("[name=answered]");
    const restoreAnswers = holdAnswers();
    for (const id of ["state", "faults", "files", ...(shown ? ["variant"] : [])]) {
      byId(id).replaceChildren(...update.getElementById(id).childNodes);
    }
    const { address } = form.elements.version.dataset;
    if (address !== form.getAttribute("action")) {
      form.action = address;
      history.replaceState(null, "", address);
    }
    byId("variant").classList.toggle("outdated", !shown && byId("variant").children.length > 0);
    restoreAnswers();
    if (!focused.isConnected && document.activeElement === document.body) {
      (byId(focused.id) ?? document.getElementsByName(focused.name)[0])?.focus({ preventScroll: true });
    }
    linkFaults();
    drawLines();
    // A fault takes room from the text, and must not hide the line that caused it.
    if (typing) caretLine().scrollIntoView({ block: "nearest" });
    htmx.process(byId("variant"));
    // These typeset the mathematics and set up the parts' own scripts.
    document.dispatchEvent(new Event("htmx:afterSwap"));
    document.dispatchEvent(new Event("htmx:load"));
  }

  async function send(action) {
    const text = source.value;
    const fields = new FormData(form);
    fields.delete("data");
    fields.set("do", action);
    status.textContent = "Saving…";
    reachable = false;
    try {
      const reply = await fetch(form.action, { method: "POST", body: new URLSearchParams(fields), headers: { "HX-Request": "true" } });
      const body = await reply.text();
      if (reply.headers.get("Content-Type")?.startsWith("text/html")) show(body);
      reachable = reply.status === 200;
      if (reachable) saved = text;
      if ([401, 403].includes(reply.status)) return await awaitSignIn();
      if ([429, 503].includes(reply.status)) later(RETRY_MILLIS);
      const faults = form.querySelectorAll(".fault.bad").length;
      status.textContent = reply.status === 200
        ? `Saved${faults ? `, with ${faults === 1 ? "a fault" : "faults"}` : ""}. Students do not see drafts.`
        : `Not saved. ${body.includes("<") ? "" : body}`;
    } catch {
      status.textContent = "Not saved: the server cannot be reached. Trying again.";
      later(RETRY_MILLIS);
    }
  }

  // Signing in again, in another tab, gives the browser a new CSRF token, which any page then carries.
  async function awaitSignIn() {
    status.textContent = "Not saved: you are signed out. Sign in again in another tab, and leave this one open.";
    const page = new DOMParser().parseFromString(await (await fetch("/account")).text(), "text/html");
    for (const field of document.getElementsByName("csrf")) field.value = page.querySelector("[name=csrf]")?.value ?? "";
    later(RETRY_MILLIS);
  }

  function enqueue(action) {
    clearTimeout(timer);
    // A save that is already waiting will take the newest text along.
    if (action === "save" && waiting > 0) return;
    waiting++;
    queue = queue.then(() => {
      waiting--;
      return send(action);
    });
  }

  function later(millis) {
    clearTimeout(timer);
    timer = setTimeout(() => enqueue("save"), millis);
  }

  form.addEventListener("submit", async (event) => {
    const button = event.submitter;
    event.preventDefault();
    if (leaving) return;
    if (button.dataset.confirm && !confirm(button.dataset.confirm)) return;
    const step = { previous: -1n, next: 1n }[button.value];
    if (step) byId("seed").value = String(BigInt(byId("seed").value || 1) + step);
    if (IN_PLACE.includes(button.value)) return enqueue(step ? "save" : button.value);
    // Leaving for a page that may not load is safe only once the server has this text.
    const address = form.action;
    enqueue("save");
    await queue;
    if (!reachable || source.value !== saved || form.action !== address || leaving) return;
    clearTimeout(timer);
    leaving = true;
    status.textContent = "Working…";
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "do", value: button.value }));
    // A form cannot be submitted from within its own submit event.
    setTimeout(() => form.submit());
  });

  let lookedUp = "";
  async function lookUp() {
    const words = query.value;
    if (words === lookedUp) return;
    lookedUp = words;
    const reply = await fetch(`${query.form.action}?${new URLSearchParams({ q: words })}`, { headers: { "HX-Request": "true" } });
    const html = await reply.text();
    if (reply.status !== 200 || words !== lookedUp) return;
    byId("reference-results").innerHTML = html;
    byId("reference-results").scrollTop = 0;
    document.dispatchEvent(new Event("htmx:afterSwap"));
  }

  // The reference follows the call that the caret is in.
  function followCaret() {
    if (!byId("reference").open) return;
    let before = source.value.slice(0, source.selectionStart).split("\n").pop();
    before += source.value.slice(source.selectionStart).match(/^\w*\(?/)[0];
    for (let last; last !== before; ) [last, before] = [before, before.replace(/"[^"]*"|\([^()"]*\)/g, " ")];
    const call = before.match(/([A-Za-z]\w*)\([^(]*$/);
    if (call) {
      query.value = call[1];
      lookUp();
    }
  }

  source.addEventListener("input", () => {
    status.textContent = "Not saved yet.";
    drawLines();
    caretLine().scrollIntoView({ block: "nearest" });
    later(PAUSE_MILLIS);
  });
  source.addEventListener("keyup", followCaret);
  source.addEventListener("click", followCaret);
  byId("seed").addEventListener("change", () => form.reportValidity() && enqueue("save"));
  query.addEventListener("input", lookUp);
  query.form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("click", (event) => (leaving ||= event.target.matches("[data-leave]")));
  addEventListener("keydown", (event) => {
    if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      enqueue("save");
    }
  });
  addEventListener("beforeunload", (event) => {
    if (!leaving && source.value !== saved) event.preventDefault();
  });
  // A page that comes back from the browser's cache has an old version of the draft.
  addEventListener("pageshow", (event) => event.persisted && location.reload());

  lines.hidden = false;
  linkFaults();
  drawLines();
  const wanted = location.hash.match(/^#line-(\d+)$/);
  if (wanted) goTo(Number(wanted[1]), 1);
})();
