// What every page needs: typeset mathematics, copy buttons, and the CSRF token on htmx requests.
"use strict";

(() => {
  function typeset(root) {
    for (const element of root.querySelectorAll(".math:not([data-typeset])")) {
      element.dataset.typeset = "";
      const tex = element.textContent;
      try {
        katex.render(tex, element, {
          displayMode: element.classList.contains("display"),
          throwOnError: false,
          errorColor: "currentColor",
          strict: false,
          maxSize: 20,
        });
      } catch {
        element.textContent = tex; // KaTeX ran out of stack. The rest of the page must still work.
      }
    }
    reachFromKeyboard(root);
  }

  // A formula or listing wider than the screen scrolls, and what scrolls must take the focus.
  function reachFromKeyboard(root) {
    for (const element of root.querySelectorAll(".math.display, pre")) {
      element.tabIndex = element.scrollWidth > element.clientWidth ? 0 : -1;
    }
  }

  async function copy(button) {
    const source = document.getElementById(button.dataset.copy);
    getSelection().selectAllChildren(source);
    // Browsers offer the clipboard only over TLS or on loopback. Elsewhere the text stays selected.
    if (navigator.clipboard) {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = "Copy"), 1500);
    }
  }

  typeset(document);
  document.fonts.ready.then(() => reachFromKeyboard(document));
  addEventListener("resize", () => reachFromKeyboard(document));
  document.addEventListener("toggle", (event) => reachFromKeyboard(event.target), true);
  document.addEventListener("htmx:afterSwap", () => typeset(document));
  document.addEventListener("htmx:configRequest", (event) => {
    event.detail.headers["X-CSRF-Token"] = document.querySelector("input[name=csrf]")?.value ?? "";
  });
  for (const button of document.querySelectorAll("button[data-copy]")) {
    button.hidden = false;
    button.addEventListener("click", () => copy(button));
  }
})();
