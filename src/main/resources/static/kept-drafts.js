// Copies of a problem's edits that wait in this browser until the server has them. Each page that was
// open has its own copy, so tabs never overwrite each other. A copy goes only when the server has
// taken it, or the student discards it.
"use strict";

const keptDrafts = (() => {
  const form = document.getElementById("answers");
  const address = form.getAttribute("action");
  const prefix = `plim-edits ${form.dataset.student} ${address} `;

  // Storage may be full or switched off. Then this gives undefined.
  function withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      return undefined;
    }
  }

  // A copy is {variant, seen, page, edit, parts}, and each part, by its id, is {values, base, typedAt}.
  function keep(copy) {
    return withStorage((storage) => {
      if (Object.keys(copy.parts).length) storage.setItem(prefix + copy.page, JSON.stringify(copy));
      else storage.removeItem(prefix + copy.page);
      return true;
    });
  }

  function body({ parts, ...fields }) {
    const pairs = new URLSearchParams(fields);
    for (const [id, part] of Object.entries(parts)) {
      part.values.forEach((value) => pairs.append(`answer-${id}`, value));
      pairs.append(`base-${id}`, part.base);
      pairs.append(`age-${id}`, Date.now() - part.typedAt);
    }
    return pairs;
  }

  // Resolves to {ok, status, text, next}. The status is 0 if no reply came.
  async function post(url, pairs, waitMillis) {
    const text = pairs.toString();
    try {
      const reply = await fetch(url, {
        method: "POST",
        headers: { "Content-Type": "application/x-www-form-urlencoded", "X-CSRF-Token": form.elements.csrf.value, "HX-Request": "true" },
        body: text,
        keepalive: text.length < 60000,
        signal: AbortSignal.timeout(waitMillis),
      });
      const words = await reply.text();
      // A page in place of a sentence comes from a proxy, or from a network that wants a sign-in.
      if (words.trimStart().startsWith("<")) return { ok: false, status: 0 };
      return { ok: reply.ok, status: reply.status, text: words, next: reply.headers.get("HX-Redirect") };
    } catch {
      return { ok: false, status: 0 };
    }
  }

  // Release 0.1.0 kept the whole form, under another name.
  function adoptOldCopy(storage) {
    const name = `plim-draft-${form.elements.variant.value}`;
    const old = JSON.parse(storage.getItem(name));
    if (!old) return;
    const fields = new URLSearchParams(old.body);
    const parts = [...fields.keys()].filter((key) => key.startsWith("answer-") && fields.getAll(key).join(""))
      .map((key) => [key.slice("answer-".length), { values: fields.getAll(key), base: "unknown", typedAt: Math.round(old.at) }]);
    if (keep({ variant: fields.get("variant"), seen: old.seen, page: "old", edit: 0, parts: Object.fromEntries(parts) })) storage.removeItem(name);
  }

  function display(name, copy, reason) {
    const template = document.getElementById("kept-text");
    const box = template.content.firstElementChild.cloneNode(true);
    const title = (id) => form.querySelector(`[data-part="${CSS.escape(id)}"] h2`)?.textContent ?? id;
    box.querySelector(".reason").textContent = reason;
    box.querySelector("pre").textContent = Object.entries(copy.parts)
      .map(([id, part]) => `${title(id)}, typed ${new Date(part.typedAt).toLocaleString()}:\n${part.values.join("\n").trim()}`)
      .join("\n\n");
    box.querySelector("button").addEventListener("click", () => {
      withStorage((storage) => storage.removeItem(name));
      box.remove();
    });
    template.before(box);
  }

  // Sends the copies that other pages left, and shows those that the server does not take. Sending
  // one twice does no harm. Resolves to whether any was taken.
  async function recover() {
    if (!form.dataset.student) return false;
    withStorage(adoptOldCopy);
    let taken = false;
    for (const [name, stored] of withStorage((storage) => Object.entries(storage).filter(([key]) => key.startsWith(prefix))) ?? []) {
      const copy = JSON.parse(stored);
      const reply = isOnPage(copy) ? { ok: true } : await post(`${address}/draft`, body(copy), 10000);
      if (reply.ok) {
        // The copy's page may still be open, and may have added to it.
        withStorage((storage) => storage.getItem(name) === stored && storage.removeItem(name));
        taken ||= reply.status === 200;
      } else {
        display(name, copy, reply.text ?? "Load this page again to send it.");
      }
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
    const name = `plim-messages ${form.dataset.student} ${address}`;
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
  return { keep, body, post, recover, values };
})();
