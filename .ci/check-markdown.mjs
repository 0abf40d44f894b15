// Reads each file as CommonMark, as GitHub does, and parses all the maths that is left with KaTeX.
import { readFileSync } from "node:fs";
import katex from "katex";
import MarkdownIt from "markdown-it";

// An escaped dollar sign is prose, and only the escape tells it from a delimiter.
const markdown = new MarkdownIt({ html: true }).disable("text_join");

function formulas(inline) {
  if (inline.content.startsWith("$$")) {
    const closed = inline.content.length > 2 && inline.content.endsWith("$$");
    return [{ latex: inline.content.slice(2, -2), displayMode: true, closed }];
  }
  // Markup inside a formula breaks it, so it becomes a character that KaTeX refuses.
  const text = ({ type, content }) => {
    if (type === "text_special") return content === "$" ? "\\char36 " : content;
    return type === "text" ? content : "\0";
  };
  const pieces = inline.children.map(text).join("").split("$");
  const formula = (latex, index) => ({ latex, displayMode: false, closed: index + 1 < pieces.length });
  return pieces.map(formula).filter((_, index) => index % 2 === 1);
}

let count = 0;
for (const file of process.argv.slice(2)) {
  const tokens = markdown.parse(readFileSync(file, "utf8"), {});
  for (const { latex, displayMode, closed } of tokens.filter(({ type }) => type === "inline").flatMap(formulas)) {
    count += 1;
    try {
      if (!closed) throw new Error("a formula is not closed");
      katex.renderToString(latex, { displayMode, strict: false, maxExpand: Infinity });
    } catch (error) {
      console.log(`${file}: ${error.message.slice(0, 200)}\n  in: ${latex.slice(0, 200)}`);
      process.exitCode = 1;
    }
  }
}
if (count === 0) process.exitCode = 1;
console.log(`Markdown: KaTeX read ${count} formulas${process.exitCode ? ", and the check fails" : ""}`);
