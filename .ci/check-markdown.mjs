// Reads each file as CommonMark, as GitHub does, and parses all the maths that is left with KaTeX.
import { readFileSync } from "node:fs";
import katex from "katex";
import MarkdownIt from "markdown-it";

// An escaped dollar sign is prose, and only the escape tells it from a delimiter.
const markdown = new MarkdownIt({ html: true }).disable("text_join");

function formulas(block) {
  if (block.type === "fence") {
    return block.info === "math" ? [{ latex: block.content, displayMode: true, closed: true }] : [];
  }
  if (block.type !== "inline") return [];
  if (block.content.startsWith("$$")) {
    const closed = block.content.length > 2 && block.content.endsWith("$$");
    return [{ latex: block.content.slice(2, -2), displayMode: true, closed }];
  }
  // Markup inside a formula breaks it, so it becomes a character that KaTeX refuses.
  const text = ({ type, content }, index, tokens) => {
    if (type === "text_special") return content === "$" ? "\\char36 " : content;
    // In GitHub's other spelling, $`x`$, the formula is code and Markdown leaves it alone.
    const isFormula = tokens[index - 1]?.content.endsWith("$") && tokens[index + 1]?.content.startsWith("$");
    if (type === "code_inline" && isFormula) return content.replaceAll("\\$", "\\char36 ");
    return type === "text" ? content : "\0";
  };
  const pieces = block.children.map(text).join("").split("$");
  const formula = (latex, index) => ({ latex, displayMode: false, closed: index + 1 < pieces.length });
  return pieces.map(formula).filter((_, index) => index % 2 === 1);
}

let count = 0;
for (const file of process.argv.slice(2)) {
  const tokens = markdown.parse(readFileSync(file, "utf8"), {});
  for (const { latex, displayMode, closed } of tokens.flatMap(formulas)) {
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
