//! Goes through a text that is not valid TOML. It masks what has one meaning, such as curly quotes
//! and odd spaces, and gives one message for each other slip.

use std::ops::Range;

use toml::de::DeValue;

use super::strings::Quotes;
use super::{MOST_SLIPS, Slip, USUAL_FIX};

pub(super) type Scanned = Result<(), Slip>;

pub(super) struct Scanner<'a> {
    pub(super) text: &'a str,
    pub(super) at: usize,
    masked: Vec<u8>,
}

/// A text of the same length and structure that the TOML parser can take.
pub(super) fn mask(text: &str) -> Result<String, Vec<Slip>> {
    let (mut scanner, mut slips) = (Scanner { text, at: 0, masked: text.into() }, Vec::new());
    while scanner.skip_gap(true) < text.len() && slips.len() < MOST_SLIPS {
        let start = scanner.at;
        if let Err(slip) = scanner.statement() {
            scanner.at = start.max(slip.span.start);
            scanner.skip_to_next_statement();
            slips.push(slip);
        }
    }
    if !slips.is_empty() {
        return Err(slips);
    }
    Ok(String::from_utf8(scanner.masked).expect("whole characters are masked"))
}

pub(super) fn is_space(c: char) -> bool {
    c.is_whitespace() && c != '\n' || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

fn is_bare_key(key: &str) -> bool {
    !key.is_empty()
        && key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte))
}

/// Whether a line is a header or sets a key.
pub(super) fn starts_statement(line: &str) -> bool {
    let line = line.trim_matches(is_space);
    let is_header =
        line.starts_with('[') && (line.contains("exercise") || line.contains("defaults"));
    is_header
        || line.split_once('=').is_some_and(|(key, _)| is_bare_key(key.trim_matches(is_space)))
}

/// A value as a TOML string that needs no escapes.
pub(super) fn in_quotes(value: &str) -> String {
    let marks = ["\"", "'", "'''"]
        .into_iter()
        .find(|mark| !value.contains(mark) && (*mark != "\"" || !value.contains('\\')));
    let (marks, shown) = (marks.unwrap_or("'''"), &value[..value.floor_char_boundary(200)]);
    format!("{marks}{shown}{}{marks}", if shown.len() < value.len() { "…" } else { "" })
}

impl<'a> Scanner<'a> {
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The rest of the line.
    pub(super) fn line(&self) -> &'a str {
        self.rest().split('\n').next().unwrap_or("")
    }

    pub(super) fn span(&self, ahead: &str) -> Range<usize> {
        self.at..self.at + ahead.len()
    }

    fn blank(&mut self, len: usize) {
        self.masked[self.at..self.at + len].fill(b' ');
        self.at += len;
    }

    /// Hides a value of two or more bytes behind a string of spaces.
    pub(super) fn hide(&mut self, len: usize) {
        self.masked[self.at] = b'\'';
        self.at += 1;
        self.blank(len - 1);
        self.masked[self.at - 1] = b'\'';
    }

    /// Passes over spaces and a comment, and if asked over the ends of lines too.
    pub(super) fn skip_gap(&mut self, lines: bool) -> usize {
        loop {
            match self.rest().chars().next() {
                Some('\n') if lines => self.at += 1,
                Some('#') => self.blank(self.line().len()),
                Some(space) if is_space(space) => self.blank(space.len_utf8()),
                _ => return self.at,
            }
        }
    }

    fn skip_to_next_statement(&mut self) {
        loop {
            self.at = self.text.len().min(self.at + self.line().len() + 1);
            if self.rest().is_empty() || starts_statement(self.line()) {
                return;
            }
        }
    }

    fn statement(&mut self) -> Scanned {
        if self.rest().starts_with('[') {
            return self.header();
        }
        let key = self.key()?;
        let start = self.at;
        self.value(key, 0)?;
        self.skip_gap(false);
        let extra = self.line().trim_end();
        let fix = match Quotes::opening(&self.text[start..]) {
            _ if extra.is_empty() => return Ok(()),
            _ if starts_statement(extra.trim_start_matches([',', ';'])) => {
                "put each key on a line of its own".into()
            }
            Some(quotes) if extra.ends_with(quotes.marks) && quotes.count == 1 => {
                let inside =
                    self.text[start + quotes.len..self.at + extra.len()].strip_suffix(quotes.marks);
                format!(
                    "to keep quotes inside a value, write `{key} = {}`",
                    in_quotes(inside.unwrap_or(""))
                )
            }
            _ => "remove it, or move it inside the value; a comment starts with `#`".into(),
        };
        Err(Slip::new(self.span(extra), format!("the value of `{key}` has ended before this"), fix))
    }

    fn header(&mut self) -> Scanned {
        let typed = self.line().split('#').next().unwrap_or("").trim_end_matches(is_space);
        let name: String =
            typed.trim_matches(['[', ']']).chars().filter(|&c| !is_space(c)).collect();
        let opens = typed.len() - typed.trim_start_matches('[').len();
        let closes = typed.len() - typed.trim_end_matches(']').len();
        if opens != closes || opens > 2 || !is_bare_key(&name.replace(['"', '\''], "")) {
            let meant = match () {
                () if name.contains("default") => "[defaults]",
                () if name.contains("part") => "[[exercise.part]]",
                () => "[[exercise]]",
            };
            let fix = format!("write `{meant}` on a line of its own");
            return Err(Slip::new(self.span(typed), "this header is not well formed", fix));
        }
        self.pass(typed);
        Ok(())
    }

    /// Passes over the text ahead, and masks its odd spaces.
    fn pass(&mut self, ahead: &str) {
        for c in ahead.chars() {
            if is_space(c) { self.blank(c.len_utf8()) } else { self.at += c.len_utf8() }
        }
    }

    /// Passes over a key and its `=`.
    pub(super) fn key(&mut self) -> Result<&'a str, Slip> {
        let rest = self.rest();
        let typed = &rest[..rest.find(['=', '\n', ':']).unwrap_or(rest.len())];
        let (key, after) = (typed.trim_matches(is_space), &rest[typed.len()..]);
        let is_key =
            is_bare_key(&key.replace(" .", ".").replace(". ", ".")) || key.ends_with(['"', '\'']);
        if is_key && after.starts_with('=') {
            self.pass(typed);
            self.at += 1;
            self.skip_gap(false);
            return Ok(key);
        }
        let line = self.line().trim_end();
        let value = line.get(typed.len() + 1..).unwrap_or("").trim_start_matches('=').trim();
        let (cause, fix) = match after.chars().next() {
            _ if line.starts_with(['%', ';', '/']) => {
                ("this line sets no key", "start a comment with `#`".into())
            }
            _ if line.starts_with("```") => {
                ("a sheet has no code fences", "remove this line".into())
            }
            Some(':') if is_key => {
                let value =
                    if DeValue::parse(value).is_ok() { value.into() } else { in_quotes(value) };
                ("a key is followed by `=`", format!("write `{key} = {value}`"))
            }
            Some('=') if is_bare_key(&key.replace(' ', "-")) => {
                ("a key has no spaces", format!("write `{}`", key.replace(' ', "-")))
            }
            Some('=') if !key.is_empty() => (
                "a key is made of ASCII letters, digits and `-`",
                format!(
                    "use a key that `workings kinds` lists; in `let`, write a name as {}",
                    in_quotes(key)
                ),
            ),
            _ => ("this line sets no key", USUAL_FIX.into()),
        };
        Err(Slip::new(self.span(line), cause, fix))
    }
}
