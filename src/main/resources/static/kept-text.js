// Brings back to a problem's page the text that earlier pages left in this browser.
"use strict";

const keptText = (() => {
  const { student, withStorage } = keptDrafts;
  const form = document.getElementById("answers");
  const address = form.getAttribute("action");

  // Release 0.1.0 kept the whole form, under another name.
  function adoptOldCopy(storage) {
    const name = `plim-draft-${form.elements.variant.value}`;
    const old = JSON.parse(storage.getItem(name));
    if (!old) return;
    const fields = new URLSearchParams(old.body);
    const parts = [...fields.keys()].filter((key) => key.startsWith("answer-") && fields.getAll(key).join(""))
      .map((key) => [key.slice("answer-".length), { values: fields.getAll(key), base: "unknown", typedAt: Math.round(old.at) }]);
    if (keptDrafts.keep(address, { variant: fields.get("variant"), seen: old.seen, page: "old", edit: 0, parts: Object.fromEntries(parts) })) storage.removeItem(name);
  }

  function display({ copy, remove }, reason) {
    const template = document.getElementById("kept-text");
    const box = template.content.firstElementChild.cloneNode(true);
    const title = (id) => form.querySelector(`[data-part="${CSS.escape(id)}"] h2`)?.textContent ?? id;
    box.querySelector(".reason").textContent = reason;
    box.querySelector("pre").textContent = Object.entries(copy.parts)
      .map(([id, part]) => `${title(id)}, typed ${new Date(part.typedAt).toLocaleString()}:\n${part.values.join("\n").trim()}`)
      .join("\n\n");
    box.querySelector("button").addEventListener("click", () => {
      remove();
      box.remove();
    });
    template.before(box);
  }

  // Sends this problem's copies, and shows those that the server does not take. Resolves to whether it took any.
  async function recover() {
    if (!student) return false;
    withStorage(adoptOldCopy);
    let taken = false;
    for (const kept of keptDrafts.all().filter(({ problem }) => problem === address)) {
      if (isOnPage(kept.copy)) {
        kept.remove();
        continue;
      }
      const reply = await keptDrafts.send(kept);
      taken ||= reply.ok;
      if (!reply.ok) display(kept, reply.text ?? "Load this page again to send it.");
    }
    return taken;
  }

  function values(id) {
    return [...form.querySelectorAll(`[name="answer-${CSS.escape(id)}"]`)]
      .filter((input) => input.checked || !["radio", "checkbox"].includes(input.type))
      .map((input) => input.value);
  }

  // Once work has closed the server takes no draft, but it may have had this text and lost only its reply.
  function isOnPage(copy) {
    return !form.dataset.draft && !("refused" in form.dataset) && copy.variant === form.elements.variant.value
      && Object.entries(copy.parts).every(([id, part]) => JSON.stringify(part.values) === JSON.stringify(values(id)));
  }

  // A message for staff is no draft, but it must outlast Submit and a failed request too.
  function keepMessages() {
    const fields = [...document.querySelectorAll("textarea[form=review]")];
    const name = `plim-messages ${student} ${address}`;
    const kept = withStorage(() => JSON.parse(sessionStorage.getItem(name))) ?? {};
    const store = () => withStorage(() =>
      sessionStorage.setItem(name, JSON.stringify(Object.fromEntries(fields.map((field) => [field.name, field.value])))));
    for (const field of fields) {
      field.value ||= kept[field.name] ?? "";
      field.closest("details").open ||= field.value !== "";
      field.addEventListener("input", store);
    }
    store();
  }

  keepMessages();
  return { address, recover, values };
})();
