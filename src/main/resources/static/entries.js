// Enter and the arrow keys move through a column of scores, as in a spreadsheet.
"use strict";

(() => {
  const fields = [...document.querySelectorAll(".typed-scores input.short"), document.getElementById("reason")];
  const steps = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };
  fields.slice(0, -1).forEach((field, position) =>
    field.addEventListener("keydown", (event) => {
      const next = fields[position + steps[event.key]];
      if (next) {
        event.preventDefault();
        next.select();
        next.focus();
      }
    }),
  );
})();
