//! A handout's title, author and date: from its front matter, or from its first heading.

use crate::problem::Entry;
use crate::sheet::Prose;

const KEYS: [&str; 3] = ["title", "author", "date"];

#[derive(Default)]
pub(super) struct Head {
    /// The value of each of [`KEYS`].
    pub(super) lines: [Option<Prose>; 3],
    /// Where the notes themselves start.
    pub(super) end: usize,
}

pub(super) fn read(text: &str) -> Head {
    let mut head = front_matter(text).unwrap_or_default();
    let first =
        text[head.end..].trim_start_matches(['\r', '\n']).lines().next().unwrap_or_default();
    if let (None, Some(title)) = (&head.lines[0], first.strip_prefix("# ")) {
        let unclosed = title.trim_end().trim_end_matches('#');
        let title = if unclosed.ends_with(' ') { unclosed } else { title };
        head.lines[0] = Some(prose(title.trim(), text));
        head.end = offset(first, text) + first.len();
    }
    head
}

/// Lines such as `title: Codes` between two of `---`. Other keys are for other tools.
fn front_matter(text: &str) -> Option<Head> {
    let mut lines = text.lines().peekable();
    lines.next().filter(|line| line.trim_end() == "---")?;
    // Otherwise the first line is a rule.
    lines.peek()?.split_once(':').filter(|(key, _)| !key.contains(' '))?;
    let mut head = Head::default();
    for line in lines {
        if matches!(line.trim_end(), "---" | "...") {
            return Some(Head { end: offset(line, text) + line.len(), ..head });
        }
        if let Some((key, value)) = line.split_once(':')
            && let Some(index) = KEYS.iter().position(|known| *known == key)
        {
            let value = value.trim();
            let unquoted = |quote: char| value.strip_prefix(quote)?.strip_suffix(quote);
            let value = unquoted('"').or_else(|| unquoted('\'')).unwrap_or(value);
            head.lines[index] = (!value.is_empty()).then(|| prose(value, text));
        }
    }
    None
}

fn offset(part: &str, whole: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

fn prose(part: &str, whole: &str) -> Prose {
    Prose { text: part.to_owned(), entry: Entry::verbatim(part, offset(part, whole)) }
}
