//! Recognises what opens a titled block, in each dialect.

use super::attributes::Attributes;
use super::definitions::group;
use super::kinds::{Audience, BlockKind, Counting, Opening};
use super::scan::line_length;

/// What ends a block.
#[derive(Clone, PartialEq)]
pub(super) enum End {
    /// A line of three or more of a sign.
    Run(char),
    /// A closing tag or command.
    Text(String),
    /// A line that is not indented.
    Outdent,
    Fence,
    /// The end of the quote that it starts.
    Quote,
}

pub(super) struct Opener<'a> {
    pub(super) opening: Opening,
    pub(super) title: String,
    pub(super) end: End,
    /// The text after it.
    pub(super) rest: &'a str,
    /// Whether it is hidden only because its condition is unknown.
    pub(super) is_conditional: bool,
}

impl<'a> Opener<'a> {
    /// The opener at the start of `text`, which runs on to the end of the document.
    pub(super) fn at(text: &'a str, quoted: bool) -> Option<Self> {
        let (line, rest) = text.split_at(text[..line_length(text)].trim_end().len());
        match line.as_bytes() {
            [b':', b':', b':', ..] => Self::div(line.trim_matches(':').trim(), End::Run(':'), rest),
            [b'/', b'/', b'/', b' ', ..] => Self::div(line[3..].trim(), End::Run('/'), rest),
            [b'!', b'!', b'!', ..] | [b'?', b'?', b'?', ..] | [b'=', b'=', b'=', ..] => {
                Self::admonition(line, rest)
            }
            [b'[', b'!', ..] if quoted => Self::callout(line, rest),
            [b'<', ..] => Self::html(text),
            _ => Self::environment(text),
        }
    }

    fn new(opening: Opening, title: &str, end: End, rest: &'a str) -> Self {
        Self { opening, title: title.trim().into(), end, rest, is_conditional: false }
    }

    /// `{#thm-a name="Title"}`, `{note} Title` or `tip Title`, after colons or a fence.
    pub(super) fn div(header: &str, end: End, mut rest: &'a str) -> Option<Self> {
        let (mut attributes, title) = Attributes::of_chunk(header).or_else(|| {
            let (class, title) = header.split_once(' ').unwrap_or((header, ""));
            let title = title.trim_start_matches([' ', '|']);
            let (own, title) =
                Attributes::of_chunk(title).unwrap_or((Attributes::default(), title));
            let mut attributes = own;
            attributes.classes.insert(0, class.into());
            class.starts_with(char::is_alphabetic).then_some((attributes, title))
        })?;
        let mut title =
            attributes.get("name").or(attributes.get("title")).unwrap_or(title).to_owned();
        if end == End::Fence {
            attributes.id = attributes.id.take().or(attributes.classes.get(1).cloned());
        }
        // MyST and Obsidian's plug-in give options on the next lines.
        while let Some(next) = rest.split_once('\n').map(|split| split.1)
            && let line = next[..line_length(next)].trim_end()
            && let Some((key, value)) = line.trim_start_matches([' ', ':']).split_once(": ")
            && ["label", "name", "title", "class", "collapse"].contains(&key)
        {
            match key {
                "title" => title = value.into(),
                "label" | "name" => attributes.id = Some(value.into()),
                _ => {}
            }
            rest = &next[line.len()..];
        }
        let opener = Self::new(Opening::of_div(&attributes), &title, end, rest);
        Some(Self { is_conditional: attributes.has_unknown_condition(), ..opener })
    }

    /// MkDocs' `!!! note "Title"`, and its tab, `=== "Title"`.
    fn admonition(line: &str, rest: &'a str) -> Option<Self> {
        let header = line[3..].trim_start_matches('+').trim();
        let (words, title) = match header.strip_suffix('"').and_then(|open| open.split_once('"')) {
            Some((words, title)) => (words, Some(title)),
            None => (header, None),
        };
        let (kind, others) = words.split_once(' ').unwrap_or((words, ""));
        let is_valid = match line.starts_with('=') {
            true => words.is_empty() && title.is_some(),
            false => kind.starts_with(char::is_alphabetic),
        };
        let mut opening = Opening::of_kind(if title == Some("") { "" } else { kind });
        if Attributes::parse(kind).hide() {
            opening.audience = Audience::Nobody;
        }
        let title =
            title.unwrap_or(others.trim_start_matches("inline end").trim_start_matches("inline"));
        is_valid.then(|| Self::new(opening, title, End::Outdent, rest))
    }

    /// `[!tip]- Title`, in a quote of Obsidian's or GitHub's.
    fn callout(line: &str, rest: &'a str) -> Option<Self> {
        let (kind, title) = line[2..].split_once(']')?;
        let kind = kind.split('|').next().filter(|kind| kind.starts_with(char::is_alphabetic))?;
        let title = title.strip_prefix(['+', '-']).unwrap_or(title);
        Some(Self::new(Opening::of_kind(kind), title, End::Quote, rest))
    }

    /// `<details>` with its summary, or an element that only groups its content.
    fn html(text: &'a str) -> Option<Self> {
        let (name, attributes, mut rest) = tag(text)?;
        let (mut opening, mut title) = (Opening::of_div(&attributes), String::new());
        match name {
            "details" => {
                opening.kind = Some(BlockKind::any(name));
                if let Some(("summary", _, inside)) =
                    tag(rest.trim_start_matches([' ', '\t', '\r', '\n', '>']))
                    && let Some((summary, after)) = inside.split_once("</summary>")
                {
                    (title, rest) = (without_tags(summary), after);
                }
            }
            "style" | "script" => opening.audience = Audience::Nobody,
            "div" | "center" | "p" | "aside" | "section" => {
                opening.kind = attributes.classes.iter().find_map(|class| BlockKind::named(class));
            }
            _ => return None,
        }
        opening.takes_heading = false;
        let end = format!("</{name}>");
        // One that is never closed is more likely a mention of the tag.
        rest.contains(&end).then(|| Self::new(opening, &title, End::Text(end), rest))
    }

    /// LaTeX's `\begin{theorem}[Title]\label{a}`.
    fn environment(text: &'a str) -> Option<Self> {
        let (name, rest) = group(text.strip_prefix("\\begin")?, '{')?;
        let mut kind = BlockKind::named(name.trim_end_matches('*'));
        if kind.is_none() && name != "center" {
            return None;
        }
        if let Some(kind) = kind.as_mut().filter(|_| name.ends_with('*')) {
            kind.counting = Counting::Labelled;
        }
        let titled = group(rest, '[').filter(|_| rest.starts_with('['));
        let (title, rest) = titled.unwrap_or(("", rest));
        let labelled = rest.trim_start().strip_prefix("\\label").and_then(|rest| group(rest, '{'));
        let opening =
            Opening { kind, label: labelled.map(|found| found.0.into()), ..Opening::default() };
        let end = End::Text(format!("\\end{{{name}}}"));
        Some(Self::new(opening, title, end, labelled.map_or(rest, |found| found.1)))
    }
}

/// The name and attributes of the HTML tag that starts `text`, and what follows it.
pub(super) fn tag(text: &str) -> Option<(&str, Attributes, &str)> {
    const LONGEST: usize = 1000;
    let inside = text.strip_prefix('<')?;
    let end = inside.bytes().take(LONGEST).position(|byte| matches!(byte, b'>' | b'<'))?;
    let (inside, rest) = (inside[..end].trim_end_matches('/'), inside[end..].strip_prefix('>')?);
    let (name, attributes) = inside.split_once(char::is_whitespace).unwrap_or((inside, ""));
    let bare = name.strip_prefix('/').unwrap_or(name);
    let is_name = bare.starts_with(|c: char| c.is_ascii_alphabetic())
        && bare.bytes().all(|byte| byte.is_ascii_alphanumeric());
    is_name.then(|| (name, Attributes::parse(attributes), rest))
}

fn without_tags(mut html: &str) -> String {
    let mut text = String::new();
    while let Some(letter) = html.chars().next() {
        html = tag(html).map(|tag| tag.2).unwrap_or_else(|| {
            text.push(letter);
            &html[letter.len_utf8()..]
        });
    }
    text
}
