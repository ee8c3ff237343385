// The marking page: a running total, earlier comments, and keyboard shortcuts.
// Single keys can be turned off, since they get in the way of speech input.
"use strict";

(() => {
  const form = document.getElementById("mark");
  const { amount, remark } = form.elements;
  const singleKeys = document.getElementById("single-keys");
  const criteria = [...form.querySelectorAll("input[name=criterion]")];
  const total = document.getElementById("total");
  const remarks = document.getElementById("remarks");

  function showTotal() {
    const [top, bottom = 1] = amount.value.replace(",", ".").replace(/[−–]/, "-").split("/").map(Number);
    const sum = criteria.filter((box) => box.checked).reduce((sum, box) => sum + Number(box.dataset.points), top / bottom);
    const kept = Math.min(Math.max(sum, 0), Number(form.dataset.full));
    total.querySelector("output").value = Number.isNaN(kept) ? "?" : Number(kept.toFixed(2));
  }

  if (total) {
    total.hidden = false;
    showTotal();
    form.addEventListener("input", showTotal);
  }

  remarks?.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    remark.value = `${remark.value.trim()}\n\n${target.textContent}`.trim();
    remarks.open = false;
    remark.focus();
  });

  // Each of the form's buttons takes the entry to the server. Any other way out would lose it.
  const entry = () => JSON.stringify([criteria.map((box) => box.checked), amount.value, remark.value]);
  let sent = entry();
  form.addEventListener("submit", () => (sent = entry()));
  addEventListener("beforeunload", (event) => entry() !== sent && event.preventDefault());

  const press = (id) => () => document.getElementById(id)?.click();
  const actions = {
    p: () => { amount.focus(); amount.select(); },
    c: () => remark.focus(),
    r: () => {
      if (!remarks) return;
      remarks.open = true;
      remarks.querySelector("button").focus();
    },
    s: () => form.requestSubmit(),
    e: press("edit-rubric"),
    f: press("full-marks"),
    g: press("provisional"),
    j: press("next"),
    k: press("previous"),
  };
  criteria.forEach((box, line) => (actions[line + 1] = () => box.click()));

  document.getElementById("shortcuts").hidden = false;
  singleKeys.checked = localStorage.getItem("single-keys") !== "off";
  singleKeys.addEventListener("change", () => localStorage.setItem("single-keys", singleKeys.checked ? "on" : "off"));

  document.addEventListener("keydown", (event) => {
    const typing = event.target.matches("textarea, input[type=text]");
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    // A held key must not mark one answer after another.
    if (event.repeat) {
      return;
    }
    if (event.key === "Enter" && modified) {
      event.preventDefault();
      form.requestSubmit();
    } else if (event.key === "Escape" && typing) {
      event.target.blur();
    } else if (!typing && !modified && singleKeys.checked && Object.hasOwn(actions, event.key)) {
      event.preventDefault();
      actions[event.key]();
    }
  });
})();
