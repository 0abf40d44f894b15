//! Respells the inline syntax of each dialect as CommonMark.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

use super::attributes::Attributes;
use super::definitions::{command, group};
use super::openers::tag;
use super::scan::{Region, starts_line, walk};
use super::{Changes, unsupported};

/// The title of an image that Obsidian finds anywhere in its vault.
pub(crate) const EMBED: &str = "\u{e003}";

/// How far along a line a closing mark is looked for.
const LONGEST: usize = 1000;

/// These only steer the layout of another tool.
const IGNORED: [&str; 13] = [
    "\\newpage",
    "\\clearpage",
    "\\pagebreak",
    "\\noindent",
    "\\bigskip",
    "\\medskip",
    "\\smallskip",
    "\\maketitle",
    "\\tableofcontents",
    "\\centering",
    "{{< pagebreak >}}",
    "[TOC]",
    "[[_TOC_]]",
];

pub(super) fn respell(text: &str) -> Changes {
    let mut speller = Speller { text, changes: Changes::default(), closers: Vec::new() };
    let mut code = indented_code(text).into_iter().peekable();
    walk(text, |at, region| {
        while code.next_if(|block| block.end <= at).is_some() {}
        if let Some(block) = code.next_if(|block| block.start <= at) {
            return Some(block.end);
        }
        (region == Region::Prose).then(|| speller.visit(at))?
    });
    speller.changes
}

fn indented_code(text: &str) -> Vec<Range<usize>> {
    if !text.contains("    ") && !text.contains('\t') {
        return Vec::new();
    }
    let events = Parser::new_ext(text, Options::ENABLE_FOOTNOTES).into_offset_iter();
    let code = Event::Start(Tag::CodeBlock(CodeBlockKind::Indented));
    events.filter(|(event, _)| *event == code).map(|(_, range)| range).collect()
}

struct Speller<'a> {
    text: &'a str,
    changes: Changes,
    /// Closing marks ahead that have been respelt already.
    closers: Vec<Range<usize>>,
}

impl Speller<'_> {
    fn visit(&mut self, at: usize) -> Option<usize> {
        if let Some(index) = self.closers.iter().position(|closer| closer.start == at) {
            return Some(self.closers.swap_remove(index).end);
        }
        let (before, rest) = self.text.split_at(at);
        if !rest.starts_with(|first: char| first.is_ascii_punctuation()) {
            return None;
        }
        let line = &rest[..rest.floor_char_boundary(LONGEST)];
        let line = line.split('\n').next().unwrap_or_default().trim_end();
        if let Some(word) = IGNORED.iter().find(|word| line.starts_with(**word))
            && !line[word.len()..].starts_with(|next: char| next.is_alphabetic() || next == '(')
        {
            return Some(self.changes.remove(self.text, at..at + word.len()));
        }
        let after_word = before.ends_with(char::is_alphanumeric);
        let respelt = match line.as_bytes() {
            [b'!', b'[', b'[', ..] => self.embed(at, line),
            [b'[', b'[', ..] if !after_word => self.wiki_link(at, line),
            [b'[', ..] => self.span(at, line),
            [b']', b'(', ..] => line.find(')').map(|end| at + end),
            [b'=', b'=', ..] if !after_word && !before.ends_with('=') => self.highlight(at, line),
            [b'<', b'<', ..] => Some(at + 2),
            [b'<', ..] => self.html(at, rest),
            [b'\\', ..] => self.styled(at, rest),
            [b'~', b'\\', ..]
                if command(&line[1..]).is_some_and(|(name, _)| name.ends_with("ref")) =>
            {
                Some(self.changes.replace(at..at + 1, " "))
            }
            // Obsidian's name for a paragraph.
            [b'^', name @ ..] if before.ends_with([' ', '\n']) && name.len() > 2 => {
                let is_name = name.iter().all(|byte| byte.is_ascii_alphanumeric() || *byte == b'-');
                is_name.then(|| self.changes.remove(self.text, at..at + line.len()))
            }
            _ => None,
        };
        if respelt.is_none()
            && let Some((what, fix)) = unsupported::at(line, before, starts_line(self.text, at))
        {
            self.changes.doubt(at, format!("{what} is shown as it was typed"), fix);
        }
        respelt
    }

    /// Changes an opening and a closing mark. What lies between them is still to be read.
    fn pair(&mut self, open: Range<usize>, close: Range<usize>, mark: &str) -> Option<usize> {
        self.changes.replace(close.clone(), mark);
        self.closers.push(close);
        Some(self.changes.replace(open, mark))
    }

    /// `![[picture.png|300]]`.
    fn embed(&mut self, at: usize, line: &str) -> Option<usize> {
        let inside = line[3..].split_once("]]")?.0;
        let file = inside.split('|').next()?.trim_end_matches('\\');
        let extension = file.rsplit_once('.')?.1.to_lowercase();
        ["png", "jpg", "jpeg", "gif", "webp", "svg"].contains(&&*extension).then(|| {
            self.changes.replace(at..at + inside.len() + 5, format!("![](<{file}> \"{EMBED}\")"))
        })
    }

    /// `[[Note#Heading|text]]`. Another note is not part of the document, so only its name stays.
    fn wiki_link(&mut self, at: usize, line: &str) -> Option<usize> {
        let inside = line[2..].split_once("]]")?.0;
        // Matrices and the parameters of a quantum code have no words.
        let has_word = inside.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 2);
        let end = at + inside.len() + 4;
        if !has_word || inside.contains(['[', ']']) || self.text[end..].starts_with('(') {
            return None;
        }
        if self.text[..at].ends_with('!') {
            return Some(end);
        }
        let (target, alias) = inside.split_once('|').unzip();
        let target = target.unwrap_or(inside).trim_end_matches('\\');
        let name = target.trim_start_matches('#').replace('#', ": ");
        let text = alias.unwrap_or(&name);
        let link = match target.strip_prefix('#').filter(|heading| !heading.starts_with('^')) {
            Some(heading) => format!("[{text}](<#{heading}>)"),
            None => text.to_owned(),
        };
        Some(self.changes.replace(at..end, link))
    }

    /// Pandoc's `[text]{.class}`.
    fn span(&mut self, at: usize, line: &str) -> Option<usize> {
        let (inside, after) = group(line, '[')?;
        let (attributes, length) = Attributes::at(after)?;
        let close = at + 1 + inside.len();
        match attributes.hide() {
            true => Some(self.changes.remove(self.text, at..close + 1 + length)),
            false => self.pair(at..at + 1, close..close + 1 + length, ""),
        }
    }

    /// `==important==`.
    fn highlight(&mut self, at: usize, line: &str) -> Option<usize> {
        let inside = line[2..].split_once("==")?.0;
        let close = at + 2 + inside.len();
        let is_closed = |mark: char| inside.matches(mark).count() % 2 == 0;
        if inside.is_empty() || inside.trim_matches([' ', '=']) != inside {
            return None;
        }
        (is_closed('$') && is_closed('`')).then(|| self.pair(at..at + 2, close..close + 2, "**"))?
    }

    /// An image, or an element that is Markdown's emphasis or code by another name.
    fn html(&mut self, at: usize, rest: &str) -> Option<usize> {
        let (name, attributes, after) = tag(rest)?;
        let end = self.text.len() - after.len();
        let mark = match name {
            "img" => {
                let (alt, address) =
                    (attributes.get("alt").unwrap_or_default(), attributes.get("src")?);
                return Some(self.changes.replace(at..end, format!("![{alt}](<{address}>)")));
            }
            // CommonMark would take a line that starts with it for a block of HTML.
            "br" if starts_line(self.text, at) => {
                return Some(self.changes.remove(self.text, at..end));
            }
            "br" => return Some(end),
            "b" | "strong" | "mark" => "**",
            "i" | "em" | "u" => "*",
            "code" | "kbd" => "`",
            "span" | "font" | "small" => "",
            _ => return None,
        };
        let closer = format!("</{name}>");
        let close = end + after[..after.floor_char_boundary(LONGEST)].find(&closer)?;
        match attributes.hide() {
            true => Some(self.changes.remove(self.text, at..close + closer.len())),
            false => self.pair(at..end, close..close + closer.len(), mark),
        }
    }

    /// LaTeX's commands for emphasis.
    fn styled(&mut self, at: usize, rest: &str) -> Option<usize> {
        let (name, after) = command(rest)?;
        let mark = match name {
            "textbf" => "**",
            "emph" | "textit" => "*",
            _ => return None,
        };
        let (inside, after) = group(after, '{')?;
        let close = self.text.len() - after.len() - 1;
        self.pair(at..close - inside.len(), close..close + 1, mark)
    }
}
