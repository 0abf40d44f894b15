//! Removes comments, wherever they stand outside code.

use super::Changes;
use super::scan::{Region, line_length, starts_line, walk};

/// HTML's comments, Obsidian's, and those of LaTeX and Jekyll.
const DELIMITERS: [(&str, &str); 5] = [
    ("<!--", "-->"),
    ("%%", "%%"),
    ("\\begin{comment}", "\\end{comment}"),
    ("\\iffalse", "\\fi"),
    ("{% comment %}", "{% endcomment %}"),
];

/// Link definitions that nothing refers to, which is how plain Markdown hides a line.
const HIDDEN_LINES: [&str; 3] = ["[//]:", "[comment]:", "[]:"];

pub(super) fn remove(text: &str) -> Changes {
    let mut changes = Changes::default();
    walk(text, |at, region| {
        let rest = &text[at..];
        if HIDDEN_LINES.iter().any(|start| rest.starts_with(start)) && starts_line(text, at) {
            let line = rest[..line_length(rest)].trim_end();
            let address = line.split_once(':')?.1.split_whitespace().next()?;
            return matches!(address, "#" | "<>")
                .then(|| changes.remove(text, at..at + line.len()));
        }
        let &(open, close) = DELIMITERS.iter().find(|pair| rest.starts_with(pair.0))?;
        if open == "%%" && region == Region::Maths {
            return None;
        }
        // In HTML, `<!-->` is a whole comment.
        let length = end_of(close, &rest[2..]).map(|length| length + 2);
        if length.is_none() && open == "%%" && !starts_line(text, at) {
            let fix = "close it with `%%` if it starts a comment, or else write `\\%\\%`";
            changes.doubt(at, "this `%%` is shown, with what follows it", fix);
            return Some(at + 2);
        }
        if length.is_none() {
            let cause = format!("this comment lacks its `{close}`, so the rest is left out");
            changes.doubt(at, cause, "close the comment");
        }
        Some(changes.remove(text, at..at + length.unwrap_or(rest.len())))
    });
    changes
}

/// The offset after a closing delimiter. `\fi` does not match the start of `\field`.
fn end_of(close: &str, text: &str) -> Option<usize> {
    let is_letter = |letter: char| letter.is_ascii_alphabetic();
    let mut ends = text.match_indices(close).map(|(at, _)| at + close.len());
    ends.find(|&end| !(close.ends_with(is_letter) && text[end..].starts_with(is_letter)))
}
