// Enter moves to the next part of a paper, and the arrow keys up and down a column. Leaving with unsaved entries asks first.
"use strict";

(() => {
  const form = document.getElementById("paper-grid");
  if (!form) {
    return;
  }
  const cells = [...form.querySelectorAll(".paper-entry")];
  const inputs = (cell) => [...(cell?.querySelectorAll("input:not([type=hidden])") ?? [])];

  // Someone who types points where an answer could go stays with the points.
  function target(field, key) {
    const cell = field.closest(".paper-entry");
    const place = inputs(cell).indexOf(field);
    const row = cell.closest("tr");
    const other = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[key];
    const next = inputs(key === "Enter" ? cells[cells.indexOf(cell) + 1] : other?.cells[cell.closest("td").cellIndex]);
    return next[Math.min(place, next.length - 1)];
  }

  form.addEventListener("keydown", (event) => {
    const next = event.target.matches(".paper-entry input") && target(event.target, event.key);
    if (next) {
      event.preventDefault();
      next.focus();
      next.select();
    }
  });
  form.addEventListener("input", () => (form.dataset.unsaved = ""));
  form.addEventListener("submit", () => delete form.dataset.unsaved);
  addEventListener("beforeunload", (event) => "unsaved" in form.dataset && event.preventDefault());
  form.querySelector("[aria-invalid]")?.focus();
})();
