// Copies of a problem's edits that wait in this browser until the server has them. Each page that was
// open has its own copy, so tabs never overwrite each other. A copy goes only when the server has
// taken it, or the student discards it. A problem is named by the address of its page.
"use strict";

const keptDrafts = (() => {
  // Absent when staff look.
  const student = document.querySelector("[data-student]")?.dataset.student;
  const prefix = `plim-edits ${student} `;

  // Storage may be full or switched off. Then this gives undefined.
  function withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      return undefined;
    }
  }

  // A copy is {variant, seen, page, edit, parts}, and each part, by its id, is {values, base, typedAt}.
  function keep(problem, copy) {
    return withStorage((storage) => {
      const name = `${prefix}${problem} ${copy.page}`;
      if (Object.keys(copy.parts).length) storage.setItem(name, JSON.stringify(copy));
      else storage.removeItem(name);
      return true;
    });
  }

  function all() {
    const entries = withStorage((storage) => Object.entries(storage)) ?? [];
    return entries.filter(([name]) => name.startsWith(prefix)).map(([name, stored]) => ({
      problem: name.split(" ")[2],
      copy: JSON.parse(stored),
      // The copy's page may still be open, and may have added to it.
      remove: () => withStorage((storage) => storage.getItem(name) === stored && storage.removeItem(name)),
    }));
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
        headers: { "Content-Type": "application/x-www-form-urlencoded", "X-CSRF-Token": document.querySelector("[name=csrf]").value, "HX-Request": "true" },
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

  // Sending a copy twice does no harm.
  async function send(kept) {
    const reply = await post(`${kept.problem}/draft`, body(kept.copy), 10000);
    if (reply.ok) kept.remove();
    return reply;
  }

  // Sends the copies of the chosen problems, and tries again while the server is out of reach.
  // After each round, report gets the problems that still have one.
  async function sendAll(isChosen, report = () => {}) {
    const chosen = () => all().filter((kept) => isChosen(kept.problem));
    let again = false;
    for (const kept of chosen()) {
      const { status } = await send(kept);
      again ||= status === 0 || status >= 429;
    }
    report(chosen().map((kept) => kept.problem));
    if (again) setTimeout(() => sendAll(isChosen, report), 5000);
  }

  return { student, withStorage, keep, all, body, post, send, sendAll };
})();
