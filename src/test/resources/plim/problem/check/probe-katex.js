// Finds how KaTeX reads each command that its source names, by trying it. TexCommands explains the result.
function probeKatex(source) {
  const error = (tex, displayMode = true) => {
    try {
      katex.__parse(tex, { displayMode, strict: false });
      return "";
    } catch (e) {
      return e.message;
    }
  };
  const found = (pattern) => [...new Set([...source.matchAll(pattern)].map((match) => match[1]))].sort();
  const punctuation = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];
  const commands = [...found(/\\\\([a-zA-Z]+)/g), ...punctuation].map((name) => "\\" + name);
  const fillings = (count) =>
    count ? fillings(count - 1).flatMap((first) => ["{a}", "{1em}"].map((last) => [...first, last])) : [[]];

  function signature(name, inText) {
    const fault = (rest) => error(inText ? `\\text{${name} ${rest}}` : `${name} ${rest}`);
    const fine = (rest) => !fault(rest);
    if (/Undefined control sequence|Can't use function .* mode/.test(fault("{a}{a}"))) return null;
    if (fine("(") && !fine("a")) return "d";
    const given = [0, 1, 2, 3].flatMap(fillings).find((groups) => fine(groups.join("")));
    // A word such as \def needs more than braces. A sign such as \^ is an accent for text alone.
    if (!given) return /[a-zA-Z(]/.test(name) ? "-" : null;
    const all = given.join("");
    const kinds = given.map((group, at) => {
      const takes = (other) => fine(given.map((one, i) => (i === at ? other : one)).join(""));
      const kind = takes("{\\nosuch}") ? "r" : takes("{a^2}") ? "m" : takes("{$a^2$}") ? "t" : "r";
      return takes("\\frac{a}{b}") || takes("\\textbf{a}") ? kind.toUpperCase() : kind;
    });
    const optional = all && (fine("[a]" + all) || fine("[1em]" + all)) && !fine("[" + all);
    const needsBraces = !inText && error(`x^${name} ${all}`);
    return (needsBraces ? "!" : "") + (optional ? "[" : "") + kinds.join("") || "-";
  }

  function environment(name) {
    const fault = (rest, display) => error(`\\begin{${name}}${rest}\\end{${name}}`, display);
    if (/No such environment/.test(fault(""))) return null;
    return (/only in display/.test(fault("{1}", false)) ? "!" : "") + (fault("") ? "r" : "") || "-";
  }

  const lines = [];
  function list(kind, names, describe) {
    const groups = {};
    for (const name of names) {
      const description = describe(name);
      if (description) (groups[description] ??= []).push(name);
    }
    for (const description of Object.keys(groups).sort()) {
      for (const part of groups[description].join(" ").match(/\S.{0,100}(?= |$)/g)) {
        lines.push(`${kind} ${description} ${part}\n`);
      }
    }
  }
  list("math", commands, (name) => signature(name, false));
  list("text", commands, (name) => signature(name, true));
  list("delimiter", [...commands, ...punctuation], (name) => (error(`\\left${name} \\right.`) ? null : "-"));
  list("environment", found(/"([a-zA-Z]+\*?)"/g), environment);
  return `# What KaTeX ${katex.version} reads. TexAgreementTest makes this file.\n` + lines.join("");
}
