//! Tells prose from maths and from code.

use super::fences::{Fences, Line, margin};

/// The environments that are maths without any `$$` round them.
const BARE_ENVIRONMENTS: [&str; 7] =
    ["equation", "align", "gather", "multline", "eqnarray", "displaymath", "alignat"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Region {
    Prose,
    /// The first character of a formula's delimiter.
    MathsStart,
    Maths,
}

/// Visits each character that is neither escaped nor in code. `visit` may give an offset to skip to.
pub(super) fn walk(text: &str, mut visit: impl FnMut(usize, Region) -> Option<usize>) {
    let (mut fences, mut at, mut maths_end, mut in_latex) = (Fences::default(), 0, 0, false);
    while let Some(letter) = text[at..].chars().next() {
        let rest = &text[at..];
        if at == 0 || text.as_bytes()[at - 1] == b'\n' {
            let (line, following) = rest.split_at(line_length(rest));
            match fences.step(line, following) {
                Line::Prose => {}
                Line::Code if in_latex => maths_end = at + line.len(),
                other => {
                    in_latex = matches!(other, Line::OpensCode("math" | "{=latex}" | "{=tex}"));
                    at += line.len();
                    continue;
                }
            }
        }
        let opened = if at < maths_end { None } else { formula(rest, true) };
        let region = match opened {
            Some(_) => Region::MathsStart,
            None if at < maths_end => Region::Maths,
            None => Region::Prose,
        };
        maths_end = opened.map_or(maths_end, |(length, ..)| at + length);
        at = visit(at, region).unwrap_or_else(|| match rest.as_bytes() {
            [b'`', ..] if region == Region::Prose => at + code_span(rest),
            [b'\\', next, ..] if next.is_ascii_punctuation() => at + 2,
            [b'$', b'$', ..] if region == Region::Prose => at + 2,
            _ => at + letter.len_utf8(),
        });
    }
}

/// The length of the first line, with its end.
pub(super) fn line_length(text: &str) -> usize {
    text.find('\n').map_or(text.len(), |end| end + 1)
}

/// Whether only indentation and the marks of a quote come before an offset on its line.
pub(super) fn starts_line(text: &str, at: usize) -> bool {
    let before = text[..at].trim_end_matches([' ', '\t', '>']);
    before.is_empty() || before.ends_with('\n')
}

/// The length of the code span that starts `text`, or of its backticks if they open none.
fn code_span(text: &str) -> usize {
    let bytes = text.as_bytes();
    let run_at = |at: usize| bytes[at..].iter().take_while(|&&byte| byte == b'`').count();
    let starts_block = |line: &str| {
        ["<!--", "%%", "```"].iter().any(|start| line[margin(line)..].starts_with(start))
    };
    let opening = run_at(0);
    let mut at = opening;
    while at < bytes.len() && !ends_paragraph(&bytes[at..]) {
        if bytes[at] == b'\n' && starts_block(&text[at + 1..]) {
            break;
        }
        let run = run_at(at);
        at += run.max(1);
        if run == opening {
            return at;
        }
    }
    opening
}

pub(crate) fn ends_paragraph(bytes: &[u8]) -> bool {
    bytes[0] == b'\n'
        && bytes[1..].iter().find(|byte| !b" \t\r".contains(byte)).is_none_or(|&byte| byte == b'\n')
}

/// The formula that starts `text`: its length, its LaTeX, and whether it is displayed.
pub(crate) fn formula(text: &str, by_author: bool) -> Option<(usize, &str, bool)> {
    let between = |open: &str, close: &str, display| {
        let end = closing(text, open, close)?;
        Some((end + close.len(), &text[open.len()..end], display))
    };
    match text.as_bytes() {
        [b'$', b'$', ..] => between("$$", "$$", true),
        [b'\\', b'[', ..] => between("\\[", "\\]", true),
        [b'\\', b'(', ..] => between("\\(", "\\)", false),
        // GitHub's other way to write inline maths.
        [b'$', b'`', ..] if by_author => between("$`", "`$", false),
        [b'$', ..] => between("$", "$", false).filter(|&(length, latex, _)| {
            // Pandoc's rule, which leaves "from $5 to $10" as prose.
            let before_digit = text[length..].starts_with(|next: char| next.is_ascii_digit());
            let enters_code = latex.contains('`');
            !by_author || (latex.trim() == latex && !before_digit && !enters_code)
        }),
        _ => {
            let inside = text.strip_prefix("\\begin{")?;
            let name = &inside[..inside.bytes().take(16).position(|byte| byte == b'}')?];
            if !BARE_ENVIRONMENTS.contains(&name.trim_end_matches('*')) {
                return None;
            }
            let (length, ..) =
                between(&format!("\\begin{{{name}}}"), &format!("\\end{{{name}}}"), true)?;
            Some((length, &text[..length], true))
        }
    }
}

/// Where a formula closes within its paragraph.
///
/// A delimiter inside braces, as in `\text{if $x$}`, counts only if there is no other. Then the
/// braces are unbalanced, and the author is told so.
fn closing(text: &str, open: &str, close: &str) -> Option<usize> {
    const MOST_INNER_DELIMITERS: usize = 64;
    let bytes = text.as_bytes();
    let (mut at, mut depth, mut inner) = (open.len(), 0, Vec::new());
    while at < bytes.len() && !ends_paragraph(&bytes[at..]) && inner.len() < MOST_INNER_DELIMITERS {
        if bytes[at..].starts_with(close.as_bytes()) {
            if depth <= 0 {
                return Some(at);
            }
            inner.push(at);
        } else if bytes[at..].starts_with(open.as_bytes()) {
            break;
        }
        match bytes[at] {
            b'\\' => at += 1,
            b'{' => depth += 1,
            b'}' => depth -= 1,
            _ => {}
        }
        at += 1;
    }
    inner.first().copied()
}
