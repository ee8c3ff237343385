// The page of all dates: Enter presses the button beside the field instead of Save.
"use strict";

for (const input of document.querySelectorAll("fieldset input")) {
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      input.closest("fieldset").querySelector("button").click();
    }
  });
}
