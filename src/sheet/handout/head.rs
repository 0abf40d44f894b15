//! A handout's title, author and date: from its front matter, or from its first heading.

use crate::problem::Entry;
use crate::sheet::Prose;
use crate::sheet::markup::{Attributes, Markup};

const KEYS: [&str; 3] = ["title", "author", "date"];

/// The value of each of [`KEYS`], and the notes that follow.
pub(super) fn read(text: &str) -> ([Option<Prose>; 3], Markup) {
    let (front, end) = front_matter(text).unwrap_or_default();
    let mut lines = KEYS.map(|key| value(&front, key, text));
    let mut notes = Markup::after_front_matter(text, end);
    let first = notes.text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    if let (None, Some(title)) = (&lines[0], first.strip_prefix("# ")) {
        let unclosed = title.trim_end().trim_end_matches('#');
        let title = if unclosed.ends_with(' ') { unclosed } else { title }.trim();
        let is_attributes = |at: &usize| Attributes::at(&title[*at..]).is_some();
        let title =
            title[..title.rfind('{').filter(is_attributes).unwrap_or(title.len())].trim_end();
        lines[0] = Some(prose(title, notes.source_offset(offset(title, &notes.text))));
        notes.cut(0..offset(first, &notes.text) + first.len());
    }
    (lines, notes)
}

/// The lines of YAML between two of `---`, without comments, and where the notes start.
fn front_matter(text: &str) -> Option<(Vec<&str>, usize)> {
    let mut lines = text.lines().skip_while(|line| line.trim().is_empty());
    lines.next().filter(|line| line.trim_end() == "---")?;
    let mut front = Vec::new();
    for line in lines.filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('#'))
    {
        if matches!(line.trim_end(), "---" | "...") {
            return Some((front, offset(line, text) + line.len()));
        }
        // Otherwise the first line is a rule.
        if front.is_empty() {
            line.split_once(':').filter(|(key, _)| !key.trim_end().contains(' '))?;
        }
        front.push(line);
    }
    None
}

/// A key's value, which may be folded over lines or be a list of names. Other keys are for other
/// tools.
fn value(front: &[&str], key: &str, text: &str) -> Option<Prose> {
    let (index, first) = front.iter().enumerate().find_map(|(index, line)| {
        Some((index, line.strip_prefix(key)?.trim_start().strip_prefix(':')?.trim()))
    })?;
    let more = front[index + 1..].iter().take_while(|line| line.starts_with([' ', '\t', '-']));
    let more = more.map(|line| line.trim());
    let value = match first.as_bytes() {
        [] | [b'#', ..] => more.filter_map(name).collect::<Vec<_>>().join(", "),
        [b'>' | b'|'] | [b'>' | b'|', b'-' | b'+'] => more.collect::<Vec<_>>().join(" "),
        [b'[', .., b']'] if key == "author" => {
            let names = first.trim_matches(['[', ']']).split(',');
            names.map(scalar).collect::<Vec<_>>().join(", ")
        }
        _ => scalar(&[first].into_iter().chain(more).collect::<Vec<_>>().join(" ")),
    };
    // A date that is computed would make each build differ.
    let is_computed = value.contains("`r ") || ["today", "now", "last-modified"].contains(&&*value);
    let start = offset(first, text) + usize::from(first.starts_with(['"', '\'']));
    let is_left_out = value.is_empty() || (key == "date" && is_computed);
    (!is_left_out).then(|| prose(&value, start))
}

/// From `- Ada` or `- name: Ada`. An affiliation or an address gives none.
fn name(line: &str) -> Option<String> {
    let item = line.trim_start_matches(['-', ' ']);
    match item.split_once(':') {
        Some(("name", name)) => Some(scalar(name)),
        Some(_) => None,
        None => Some(scalar(item)),
    }
}

/// Without its quotes, and without the comment that a spaced `#` starts.
fn scalar(typed: &str) -> String {
    let typed = typed.trim();
    let Some(quote) = typed.chars().next().filter(|first| matches!(first, '"' | '\'')) else {
        return typed.split(" # ").next().unwrap_or_default().trim_end().into();
    };
    let ends = |after: &str| after.is_empty() || after.trim_start().starts_with('#');
    let inside = &typed[1..];
    match inside.match_indices(quote).find(|(at, _)| ends(&inside[at + 1..])) {
        Some((end, _)) if quote == '"' => inside[..end].replace("\\\\", "\\").replace("\\\"", "\""),
        Some((end, _)) => inside[..end].replace("''", "'"),
        None => typed.into(),
    }
}

fn offset(part: &str, whole: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

fn prose(text: &str, start: usize) -> Prose {
    Prose { text: text.to_owned(), entry: Entry::verbatim(text, start) }
}
