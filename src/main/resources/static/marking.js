// Keyboard shortcuts for marking. Single keys can be turned off, since they get in the way of speech input.
"use strict";

(() => {
  const form = document.getElementById("mark");
  const singleKeys = document.getElementById("single-keys");
  const criteria = form.querySelectorAll("input[name=criterion]");
  const actions = {
    p: () => { form.elements.points.focus(); form.elements.points.select(); },
    c: () => form.elements.remark.focus(),
    s: () => form.requestSubmit(),
    j: () => document.getElementById("next")?.click(),
    k: () => document.getElementById("previous")?.click(),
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
