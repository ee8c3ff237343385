// Pasting into a matrix part. A whole printout takes the grid's place until the server has read it, and then fills the
// grid. One that cannot be read stays in view, to be mended. A smaller block of numbers spreads from the cell.
"use strict";

(() => {
  const NUMBER = /^[-+−]?(\d[\d.,]*|\.\d+)(e[-+]?\d+)?%?$/i;
  const piecesOf = (part) => ({ cells: [...part.querySelectorAll("input")], box: part.querySelector("textarea") });
  const announce = (input) => input.dispatchEvent(new Event("input", { bubbles: true }));
  const squeezed = (text) => text.replace(/\s+/g, "");

  // For each part with a paste in the grid's place: what the grid held, and the text as it was pasted.
  const pastes = new WeakMap();

  function showBox(part, shown) {
    part.querySelector(".scroll").hidden = shown;
    part.querySelector(".pasted").hidden = !shown;
  }

  function fillGrid(part, values) {
    const { cells, box } = piecesOf(part);
    const focused = document.activeElement === box;
    cells.forEach((cell, at) => (cell.value = values[at] ?? ""));
    box.value = "";
    pastes.delete(part);
    showBox(part, false);
    if (focused) cells[0].focus();
    announce(cells[0]);
  }

  // The cells that a block of bare numbers covers from this one, or null if it is no such block or does not fit.
  function covered(part, cell, block) {
    const rows = [...part.querySelectorAll("tr:has(input)")].map((row) => [...row.querySelectorAll("input")]);
    const top = rows.findIndex((row) => row.includes(cell));
    const left = rows[top].indexOf(cell);
    const targets = block.flatMap((line, i) => line.map((_, j) => rows[top + i]?.[left + j]));
    const isBlock = block.every((line) => line.length === block[0].length && line.every((word) => NUMBER.test(word)));
    return isBlock && targets.every(Boolean) ? targets : null;
  }

  document.addEventListener("paste", (event) => {
    const part = event.target.closest?.(".answer-matrix");
    if (!part || !event.target.matches("input")) return;
    const { cells, box } = piecesOf(part);
    const text = event.clipboardData.getData("text/plain");
    const numbers = text.replace(/\[,?\d+,?]/g, "").match(/(?<![\w.^])\d*\.?\d+/g)?.length ?? 0;
    const isOneLine = !/[\n\t]/.test(text.trim());
    if (numbers < 2 || (isOneLine && (numbers < cells.length || !/[\s,;]/.test(text.trim()) || /^-?\d+,\d+$|[*/] /.test(text.trim())))) return;
    event.preventDefault();
    // The tabs and line breaks of a spreadsheet. R's "1 2" above two values is a printout, and goes to the server.
    const block = text.trim().split(/\r?\n/).map((line) => line.split("\t"));
    const targets = covered(part, event.target, block);
    if (targets) {
      targets.forEach((cell, at) => (cell.value = block.flat()[at]));
      announce(event.target);
      return;
    }
    pastes.set(part, { before: cells.map((cell) => cell.value), text });
    cells.forEach((cell) => (cell.value = ""));
    box.value = text;
    showBox(part, true);
    box.focus();
    announce(box);
  });

  document.addEventListener("input", (event) => {
    const part = event.target.closest?.(".answer-matrix");
    if (part && event.target.matches("textarea") && !event.target.value.trim()) fillGrid(part, pastes.get(part)?.before ?? []);
  });

  document.addEventListener("htmx:afterSwap", () => {
    for (const part of document.querySelectorAll(".answer-matrix")) {
      const reading = document.getElementById(part.getAttribute("aria-describedby").split(" ")[0]);
      const fill = reading?.querySelector("[data-pasted]")?.dataset;
      const text = squeezed(piecesOf(part).box.value);
      showBox(part, text !== "");
      // A reading of older text must not fill the grid, nor one that comes while the student mends the paste.
      if (fill && pastes.has(part) && squeezed(fill.pasted) === text && squeezed(pastes.get(part).text) === text) {
        fillGrid(part, fill.values.split(" "));
      }
    }
  });
})();
