// A button with data-ticks="NAME" ticks every box of that name, or clears them if all are ticked.
"use strict";

for (const button of document.querySelectorAll("button[data-ticks]")) {
  const ticks = [...document.getElementsByName(button.dataset.ticks)];
  button.hidden = false;
  button.addEventListener("click", () => {
    const all = ticks.every((tick) => tick.checked);
    ticks.forEach((tick) => (tick.checked = !all));
  });
}
