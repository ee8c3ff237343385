// The page of all dates: one button for every tick, and Enter presses the button beside the field instead of Save.
"use strict";

{
  const ticks = [...document.getElementsByName("ticked")];
  const toggle = document.getElementById("tick-all");
  if (toggle) {
    toggle.hidden = false;
    toggle.addEventListener("click", () => {
      const all = ticks.every((tick) => tick.checked);
      ticks.forEach((tick) => (tick.checked = !all));
    });
  }

  for (const input of document.querySelectorAll("fieldset input")) {
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter") {
        event.preventDefault();
        input.closest("fieldset").querySelector("button").click();
      }
    });
  }
}
