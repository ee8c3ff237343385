// Shows uploaded PDFs and code in the page, once they come into view. A PDF is only painted and code only coloured,
// so nothing in either is run.
"use strict";

(() => {
  const PDF_JS = "/webjars/pdfjs-dist/";
  const HIGHLIGHT_JS = "/webjars/highlightjs/";
  const MOST_PAGES = 200;
  const PAGE_PIXELS = 1400;
  const MOST_CHARACTERS = 200000;
  const LANGUAGES = {
    r: "r", rmd: "markdown", qmd: "markdown", md: "markdown", py: "python", do: "stata", ado: "stata", m: "matlab", jl: "julia",
    sas: "sas", gss: "gauss", tex: "latex", sql: "sql", java: "java", c: "c", cpp: "cpp", html: "xml", json: "json", ipynb: "python",
  };
  const scripts = new Map();
  const actions = new WeakMap();
  const nearby = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      nearby.unobserve(target);
      actions.get(target)().catch(() => target.replaceWith(hint("This could not be shown here. Download the file to read it.")));
    }
  }, { rootMargin: "1200px" });

  function whenNear(element, action) {
    actions.set(element, action);
    nearby.observe(element);
  }

  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const hint = (words) => make("p", { className: "hint", textContent: words });

  function load(src) {
    if (!scripts.has(src)) scripts.set(src, new Promise((onload, onerror) => document.head.append(make("script", { src, onload, onerror }))));
    return scripts.get(src);
  }

  async function content(box) {
    const reply = await fetch(box.dataset.source, { redirect: "error" });
    if (!reply.ok) throw new Error(`Status ${reply.status}`);
    return new Uint8Array(await reply.arrayBuffer());
  }

  async function showPdf(box) {
    const pdfjs = await import(`${PDF_JS}legacy/build/pdf.min.mjs`);
    pdfjs.GlobalWorkerOptions.workerSrc = `${PDF_JS}legacy/build/pdf.worker.min.mjs`;
    const pdf = await pdfjs.getDocument({
      data: await content(box), isEvalSupported: false, standardFontDataUrl: `${PDF_JS}standard_fonts/`, cMapUrl: `${PDF_JS}cmaps/`,
    }).promise;
    for (let number = 1; number <= Math.min(pdf.numPages, MOST_PAGES); number++) {
      const canvas = make("canvas", { width: 70, height: 99, role: "img", ariaLabel: `Page ${number} of ${pdf.numPages} of ${box.dataset.name}` });
      box.append(canvas);
      whenNear(canvas, () => paint(pdf, number, canvas));
    }
    if (pdf.numPages > MOST_PAGES) box.after(hint(`These are the first ${MOST_PAGES} of ${pdf.numPages} pages. Download the file for the rest.`));
  }

  async function paint(pdf, number, canvas) {
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: Math.min(PAGE_PIXELS / width, (8 * PAGE_PIXELS) / height) });
    Object.assign(canvas, { width: viewport.width, height: viewport.height });
    await page.render({ canvasContext: canvas.getContext("2d"), viewport }).promise;
    canvas.dataset.painted = "";
  }

  function decode(bytes) {
    const utf16 = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
    try {
      return new TextDecoder(utf16 ?? "utf-8", { fatal: true }).decode(bytes);
    } catch {
      return new TextDecoder("windows-1252").decode(bytes);
    }
  }

  function listing(text, language) {
    const code = make("code", { textContent: text.slice(0, MOST_CHARACTERS) });
    // highlight.js escapes all of the text, and adds only spans.
    if (language) code.innerHTML = hljs.highlight(code.textContent, { language, ignoreIllegals: true }).value;
    const pre = make("pre", { tabIndex: 0 });
    pre.append(code);
    return text.length > MOST_CHARACTERS ? [pre, hint("This is only the start. Download the file for the rest.")] : [pre];
  }

  // A Jupyter notebook's cells, with their printed output and plots.
  function notebook(text, language) {
    const joined = (lines) => [lines ?? ""].flat().join("");
    const output = ({ data, text, evalue }) => data?.["image/png"]
      ? [make("img", { src: `data:image/png;base64,${joined(data["image/png"]).replace(/\s/g, "")}`, alt: "A plot" })]
      : listing(joined(text ?? data?.["text/plain"] ?? evalue ?? "(This output cannot be shown here.)"));
    return JSON.parse(text).cells.flatMap((cell) =>
      [...listing(joined(cell.source), cell.cell_type === "code" && language), ...(cell.outputs ?? []).flatMap(output)]);
  }

  async function showText(box) {
    const ending = box.dataset.name.split(".").pop().toLowerCase();
    const language = Object.hasOwn(LANGUAGES, ending) && LANGUAGES[ending];
    const text = decode(await content(box));
    if (language) {
      await load(`${HIGHLIGHT_JS}highlight.min.js`);
      if (!hljs.getLanguage(language)) await load(`${HIGHLIGHT_JS}languages/${language}.min.js`);
    }
    box.append(...(ending === "ipynb" ? notebook : listing)(text, language));
  }

  function watch() {
    for (const box of document.querySelectorAll("[data-preview]")) {
      if (!actions.has(box)) whenNear(box, () => (box.dataset.preview === "PDF" ? showPdf : showText)(box));
    }
  }

  watch();
  document.addEventListener("htmx:afterSwap", watch);
})();
