// Turns a proof's numbered selects into two lists, between which lines move by button, mouse or finger.
// The selects stay the inputs, in their first order, since that is how the server knows the lines.
(() => {
  const element = (tag, className, text = "") => Object.assign(document.createElement(tag), { className, textContent: text });

  function enhance(proof) {
    const spare = proof.querySelector("ul");
    const chosen = element("ol", "proof-lines");
    const status = element("p", "visually-hidden");
    const inputs = Object.assign(element("div", ""), { hidden: true });
    const selects = new Map([...spare.children].map((line) => [line, line.querySelector("select")]));
    const editable = !("disabled" in proof.dataset);

    proof.dataset.enhanced = "";
    status.setAttribute("role", "status");
    proof.querySelector(".hint").textContent = "Add lines to your proof and order them, by the buttons or by dragging. Leave out any that do not belong.";
    spare.before(element("p", "proof-heading", "Lines"));
    spare.after(element("p", "proof-heading", "Your proof"), chosen, status, inputs);
    inputs.append(...selects.values());

    function label() {
      for (const line of selects.keys()) {
        const used = line.parentElement === chosen;
        line.querySelectorAll("button").forEach((button) => (button.hidden = used === (button.dataset.move === "add")));
      }
    }

    function show() {
      const place = (line) => Number(selects.get(line).value);
      const lines = [...selects.keys()];
      spare.append(...lines.filter((line) => !place(line)));
      chosen.append(...lines.filter(place).sort((a, b) => place(a) - place(b)));
      label();
    }

    function store(line) {
      const order = [...chosen.children];
      selects.forEach((select, each) => (select.value = order.includes(each) ? order.indexOf(each) + 1 : ""));
      label();
      status.textContent = order.includes(line) ? `Now line ${order.indexOf(line) + 1} of ${order.length}.` : "Removed from your proof.";
      selects.get(line).dispatchEvent(new Event("input", { bubbles: true }));
    }

    function button(line, move, text, name, act) {
      const control = Object.assign(element("button", "small", text), { type: "button" });
      control.dataset.move = move;
      control.setAttribute("aria-label", name);
      control.setAttribute("aria-describedby", line.querySelector(".proof-text").id);
      control.addEventListener("click", () => {
        const neighbour = line.nextElementSibling ?? line.previousElementSibling;
        act();
        store(line);
        // A line that changes lists leaves the focus behind, on the next line of the list that it came from.
        (control.hidden ? (neighbour ?? line).querySelector("button:not([hidden])") : control).focus();
      });
      return control;
    }

    function drag(line, start) {
      start.preventDefault();
      line.classList.add("dragged");
      const listening = new AbortController();
      const options = { signal: listening.signal };
      document.addEventListener("pointermove", ({ clientY }) => {
        const list = clientY > spare.getBoundingClientRect().bottom ? chosen : spare;
        const below = [...list.children].find((other) => {
          const box = other.getBoundingClientRect();
          return other !== line && clientY < box.top + box.height / 2;
        });
        list.insertBefore(line, below ?? null);
      }, options);
      for (const end of ["pointerup", "pointercancel"]) {
        document.addEventListener(end, () => {
          listening.abort();
          line.classList.remove("dragged");
          store(line);
        }, options);
      }
    }

    for (const line of editable ? selects.keys() : []) {
      const grip = element("span", "proof-grip", "⋮⋮");
      const moves = element("span", "proof-moves");
      grip.setAttribute("aria-hidden", "true");
      line.addEventListener("pointerdown", (event) => {
        // A finger on the text scrolls the page, so it drags only by the grip.
        const byMouse = event.pointerType === "mouse" && event.button === 0 && !event.target.closest("button");
        if (event.target === grip || byMouse) drag(line, event);
      });
      moves.append(
        button(line, "add", "Add", "Add to the proof", () => chosen.append(line)),
        button(line, "up", "↑", "Move up", () => line.previousElementSibling?.before(line)),
        button(line, "down", "↓", "Move down", () => line.nextElementSibling?.after(line)),
        button(line, "remove", "Remove", "Remove from the proof", () => spare.append(line)));
      line.prepend(grip);
      line.append(moves);
    }
    show();
  }

  const enhanceAll = () => document.querySelectorAll(".answer-proof:not([data-enhanced])").forEach(enhance);
  document.addEventListener("DOMContentLoaded", enhanceAll);
  document.addEventListener("htmx:load", enhanceAll);
})();
