//! Replaces each formula, reference and line of a fold with a placeholder that CommonMark leaves
//! alone.

use super::references::Reference;
use crate::render::convert::Source;
use crate::sheet::markup::{Attributes, Markup, ends_paragraph, formula};

/// A piece's index goes between these two.
pub const FORMULA_START: char = '\u{e000}';
pub const FORMULA_END: char = '\u{e001}';
/// Stands for the `:::` of a fold.
pub const FOLD: char = '\u{e002}';

pub struct Lifted<'a> {
    pub text: String,
    pub pieces: Vec<Piece>,
    /// What the text was lifted from, if an author wrote it.
    pub markup: Option<&'a Markup>,
    /// Pairs of offsets, in `text` and before lifting, from which the two run in step.
    anchors: Vec<(usize, usize)>,
}

pub struct Piece {
    /// As it was typed, for places where it turns out to be code.
    pub written: String,
    pub token: Token,
}

pub enum Token {
    Formula(Formula),
    /// With its offset in the source.
    Reference(Reference, usize),
    /// Of a heading, an image or a caption. Only the label is kept.
    Attributes(Option<String>),
}

pub struct Formula {
    pub latex: String,
    pub display: bool,
    pub offset: usize,
    /// From Quarto's `{#eq-name}` after it.
    pub label: Option<String>,
}

impl Lifted<'_> {
    pub fn source_offset(&self, offset: usize) -> usize {
        let index = self.anchors.partition_point(|anchor| anchor.0 <= offset);
        let (lifted, before) = self.anchors[index - 1];
        let offset = before + offset - lifted;
        self.markup.map_or(offset, |markup| markup.source_offset(offset))
    }

    /// Splits text into runs of prose, each with the piece that follows it.
    pub fn runs<'a>(&'a self, text: &'a str) -> impl Iterator<Item = (&'a str, Option<&'a Piece>)> {
        text.split_inclusive(FORMULA_END).map(|run| {
            let found = run.strip_suffix(FORMULA_END).and_then(|run| {
                let (prose, index) = run.rsplit_once(FORMULA_START)?;
                Some((prose, self.pieces.get(index.parse::<usize>().ok()?)))
            });
            found.unwrap_or((run, None))
        })
    }

    /// Puts the pieces back as they were written.
    pub fn restore(&self, text: &str) -> String {
        let parts = self
            .runs(text)
            .flat_map(|(prose, piece)| [prose, piece.map_or("", |piece| &piece.written)]);
        super::printable(&parts.collect::<String>())
    }
}

pub fn lift<'a>(markdown: &str, source: Source, markup: Option<&'a Markup>) -> Lifted<'a> {
    let mut lifted =
        Lifted { text: String::new(), pieces: Vec::new(), markup, anchors: vec![(0, 0)] };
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
        } else if matches!(letter, '$' | '\\' | '@' | '[' | '-' | '{')
            && let Some((token, length)) = token(markdown.split_at(at), source, quoted, || {
                lifted.source_offset(lifted.text.len())
            })
        {
            lifted.text += &format!("{FORMULA_START}{}{FORMULA_END}", lifted.pieces.len());
            lifted.pieces.push(Piece { written: rest[..length].into(), token });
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

/// The token that starts `text`, and its length.
fn token(
    (before, text): (&str, &str),
    source: Source,
    quoted: bool,
    offset: impl Fn() -> usize,
) -> Option<(Token, usize)> {
    let by_author = source == Source::Author;
    if let Some((mut length, latex, display)) = formula(text, by_author) {
        let offset = offset();
        if let Some((reference, whole)) = Reference::at(latex).filter(|_| by_author && !display)
            && whole == latex.len()
        {
            return Some((Token::Reference(reference, offset), length));
        }
        let after = text[length..].trim_start_matches(' ');
        let after = after.strip_prefix("\r\n").or(after.strip_prefix('\n')).unwrap_or(after);
        let mut label = None;
        if let Some((attributes, own)) = Attributes::at(after).filter(|_| by_author && display) {
            (label, length) = (attributes.id, text.len() - after.len() + own);
        }
        let unquoted = |line| str::trim_start_matches(line, ['>', ' ']);
        let latex = match latex.split_once('\n').filter(|_| quoted) {
            Some((first, others)) => [first]
                .into_iter()
                .chain(others.split('\n').map(unquoted))
                .collect::<Vec<_>>()
                .join("\n"),
            None => latex.to_owned(),
        };
        return Some((Token::Formula(Formula { latex, display, offset, label }), length));
    }
    if !by_author {
        return None;
    }
    if let Some((attributes, length)) = Attributes::at(text) {
        let ends_line = text[length..]
            .trim_start_matches([' ', '#', '\r'])
            .bytes()
            .next()
            .is_none_or(|next| next == b'\n');
        return (ends_line || before.ends_with([')', '`']))
            .then_some((Token::Attributes(attributes.id), length));
    }
    // An `@` after a word or a slash is part of an address.
    let is_address =
        text.starts_with(['@', '-']) && before.ends_with(|c: char| c.is_alphanumeric() || c == '/');
    let (reference, length) = Reference::at(text).filter(|_| !is_address)?;
    Some((Token::Reference(reference, offset()), length))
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
