//! Replaces each formula, and each line of a fold, with a placeholder that CommonMark leaves alone.

use crate::render::convert::Source;

/// A formula's index goes between these two.
pub const FORMULA_START: char = '\u{e000}';
pub const FORMULA_END: char = '\u{e001}';
/// Stands for the `:::` of a fold.
pub const FOLD: char = '\u{e002}';

/// The environments that are maths without any `$$` round them.
const BARE_ENVIRONMENTS: [&str; 7] =
    ["equation", "align", "gather", "multline", "eqnarray", "displaymath", "alignat"];

pub struct Lifted {
    pub text: String,
    pub formulas: Vec<Formula>,
    /// Pairs of offsets, in `text` and in the source, from which the two run in step.
    anchors: Vec<(usize, usize)>,
}

pub struct Formula {
    /// The formula with its delimiters, for places where it turns out not to be maths.
    pub written: String,
    pub latex: String,
    pub display: bool,
    pub offset: usize,
}

impl Lifted {
    pub fn source_offset(&self, offset: usize) -> usize {
        let index = self.anchors.partition_point(|anchor| anchor.0 <= offset);
        let (lifted, source) = self.anchors[index - 1];
        source + offset - lifted
    }

    /// Splits text into runs of prose, each with the formula that follows it.
    pub fn runs<'a>(
        &'a self,
        text: &'a str,
    ) -> impl Iterator<Item = (&'a str, Option<&'a Formula>)> {
        text.split_inclusive(FORMULA_END).map(|run| {
            let found = run.strip_suffix(FORMULA_END).and_then(|run| {
                let (prose, index) = run.rsplit_once(FORMULA_START)?;
                Some((prose, self.formulas.get(index.parse::<usize>().ok()?)))
            });
            found.unwrap_or((run, None))
        })
    }

    /// Puts the formulas back as they were written.
    pub fn restore(&self, text: &str) -> String {
        let parts = self
            .runs(text)
            .flat_map(|(prose, formula)| [prose, formula.map_or("", |formula| &formula.written)]);
        super::printable(&parts.collect::<String>())
    }
}

pub fn lift(markdown: &str, source: Source) -> Lifted {
    let mut lifted = Lifted { text: String::new(), formulas: Vec::new(), anchors: vec![(0, 0)] };
    let (mut at, mut quoted) = (0, false);
    while let Some(letter) = markdown[at..].chars().next() {
        let rest = &markdown[at..];
        let starts_line = at == 0 || markdown.as_bytes()[at - 1] == b'\n';
        if starts_line {
            quoted = rest.trim_start_matches(' ').starts_with('>');
        }
        if starts_line && source == Source::Template && rest.starts_with(":::") {
            lifted.text.push(FOLD);
            at += 3;
        } else if let Some((length, latex, display)) = formula(rest, source) {
            let unquoted = |line| str::trim_start_matches(line, ['>', ' ']);
            let latex = match latex.split_once('\n').filter(|_| quoted) {
                Some((first, others)) => [first]
                    .into_iter()
                    .chain(others.lines().map(unquoted))
                    .collect::<Vec<_>>()
                    .join("\n"),
                None => latex.to_owned(),
            };
            lifted.text += &format!("{FORMULA_START}{}{FORMULA_END}", lifted.formulas.len());
            lifted.formulas.push(Formula {
                written: rest[..length].into(),
                latex,
                display,
                offset: at,
            });
            at += length;
            lifted.anchors.push((lifted.text.len(), at));
        } else {
            let length = match rest.as_bytes() {
                [b'`', ..] | [b'~', b'~', b'~', ..] => code_length(markdown, at),
                [b'\\', next, ..] if next.is_ascii_punctuation() => 2,
                [b'$', b'$', ..] => 2,
                _ => letter.len_utf8(),
            };
            // The replacement is as long as a placeholder, so offsets stay in step.
            lifted.text.extend(rest[..length].chars().map(|letter| match letter {
                FORMULA_START..=FOLD => char::REPLACEMENT_CHARACTER,
                _ => letter,
            }));
            at += length;
        }
    }
    lifted
}

/// The length of the code span or fenced block at an offset, or of its opening run if it is neither.
fn code_length(markdown: &str, start: usize) -> usize {
    let bytes = &markdown.as_bytes()[start..];
    let run_at = |at: usize| bytes[at..].iter().take_while(|&&byte| byte == bytes[0]).count();
    let opening = run_at(0);
    let before = markdown[..start].trim_end_matches([' ', '>']);
    let fenced = opening >= 3 && (before.is_empty() || before.ends_with('\n'));
    let mut at = opening;
    while at < bytes.len() && (fenced || (bytes[0] == b'`' && !ends_paragraph(&bytes[at..]))) {
        let run = run_at(at);
        at += run.max(1);
        if run == opening || (fenced && run > opening) {
            return at;
        }
    }
    opening
}

fn ends_paragraph(bytes: &[u8]) -> bool {
    bytes[0] == b'\n'
        && bytes[1..].iter().find(|byte| !b" \t\r".contains(byte)).is_none_or(|&byte| byte == b'\n')
}

/// The formula that starts `text`: its length, its LaTeX, and whether it is displayed.
fn formula(text: &str, source: Source) -> Option<(usize, &str, bool)> {
    let between = |open: &str, close: &str, display| {
        let end = closing(text, open, close)?;
        Some((end + close.len(), &text[open.len()..end], display))
    };
    match text.as_bytes() {
        [b'$', b'$', ..] => between("$$", "$$", true),
        [b'\\', b'[', ..] => between("\\[", "\\]", true),
        [b'\\', b'(', ..] => between("\\(", "\\)", false),
        // GitHub's other way to write inline maths.
        [b'$', b'`', ..] if source == Source::Author => between("$`", "`$", false),
        [b'$', ..] => between("$", "$", false).filter(|&(length, latex, _)| {
            // Pandoc's rule, which leaves "from $5 to $10" as prose.
            let before_digit = text[length..].starts_with(|next: char| next.is_ascii_digit());
            let enters_code = latex.contains('`');
            source == Source::Template || (latex.trim() == latex && !before_digit && !enters_code)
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
