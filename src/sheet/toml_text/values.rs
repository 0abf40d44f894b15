//! Scans the values of a text that is not valid TOML.

use std::ops::Range;

use toml::de::DeValue;

use super::Slip;
use super::scan::{Scanned, Scanner, in_quotes, is_space, starts_statement};
use super::strings::Quotes;

/// How deep lists and tables may lie in one value.
const DEPTH: usize = 16;

impl Scanner<'_> {
    pub(super) fn value(&mut self, key: &str, depth: usize) -> Scanned {
        if let Some(quotes) = Quotes::opening(self.rest()) {
            return self.string_len(quotes, key, depth > 0).map(|len| self.hide(len));
        }
        if !self.rest().starts_with(['[', '{']) {
            return self.bare(key, depth > 0);
        }
        if depth == DEPTH {
            let cause = format!("this value is nested past the limit of {DEPTH} levels");
            return Err(Slip::new(self.span("["), cause, "put mathematics in quotes"));
        }
        let start = self.at;
        self.collection(key, depth + 1).map_err(|slip| {
            // A list that is typed as mathematics is best quoted whole.
            let line = self.text[start..].split(['\n', '#']).next().unwrap_or("").trim_end();
            let is_maths =
                depth == 0 && line.ends_with([']', '}']) && !line.contains(['"', '\'', '=']);
            if is_maths { unquoted(start..start + line.len(), key, line) } else { slip }
        })
    }

    fn collection(&mut self, key: &str, depth: usize) -> Scanned {
        let (open, is_table) = (self.span("["), self.rest().starts_with('{'));
        let close = if is_table { '}' } else { ']' };
        let mut separated = true;
        self.at += 1;
        loop {
            let gap = self.at..self.skip_gap(true);
            let fresh_line = self.text[gap].contains('\n');
            let here = self.at..self.text.ceil_char_boundary(self.at + 1);
            let moved_on = fresh_line && !(is_table && separated) && starts_statement(self.line());
            match self.rest().chars().next() {
                Some(c) if c == close => break,
                Some(c) if !moved_on && !"]}".contains(c) => match (c, separated) {
                    (',', true) => {
                        return Err(Slip::new(
                            here,
                            "an item is missing here",
                            "remove the extra comma",
                        ));
                    }
                    (',', false) => self.at += 1,
                    (_, false) => {
                        return Err(Slip::new(here, "a comma is missing before this", "add it"));
                    }
                    (_, true) if is_table => self.key().and_then(|key| self.value(key, depth))?,
                    (_, true) => self.value(key, depth)?,
                },
                _ => {
                    return Err(Slip::new(
                        open,
                        "this bracket is never closed",
                        format!("add its `{close}`"),
                    ));
                }
            }
            separated = !separated;
        }
        self.at += 1;
        Ok(())
    }

    /// The length of the string ahead, with its quotes.
    fn string_len(&self, quotes: Quotes, key: &str, is_item: bool) -> Result<usize, Slip> {
        let rest = self.rest();
        let straight = quotes.marks[0].to_string().repeat(quotes.count);
        let ends: &[char] = if is_item { &['\n', '#', ',', ']', '}'] } else { &['\n', '#'] };
        let (mut characters, mut curly_end) = (rest.char_indices().skip(quotes.count), None);
        while let Some((at, c)) = characters.next().filter(|(_, c)| *c != '\n' || quotes.count > 1)
        {
            if c == '\\' && quotes.have_escapes() && rest[at + 1..].starts_with(['\\', '"']) {
                characters.next();
            } else if rest.starts_with(&straight) && rest[at..].starts_with(&straight) {
                // Up to two more marks before three closing ones belong to the text.
                let run =
                    rest[at..].chars().take(2 * quotes.count - 1).take_while(|&mark| mark == c);
                return Ok(at + run.count());
            } else if let Some(closing) = Quotes::opening(&rest[at..])
                .filter(|closing| closing.marks == quotes.marks && closing.count >= quotes.count)
            {
                // A curly mark closes the string only where the value can end.
                let end = at + if quotes.count == 1 { c.len_utf8() } else { closing.len };
                let after = rest[end..].trim_start_matches(is_space);
                curly_end =
                    curly_end.or((after.is_empty() || after.starts_with(ends)).then_some(end));
                if curly_end.is_some() && !rest.starts_with(&straight) {
                    break;
                }
            }
        }
        curly_end.ok_or_else(|| self.unclosed(quotes, key, is_item))
    }

    fn unclosed(&self, quotes: Quotes, key: &str, is_item: bool) -> Slip {
        let mut later = self.rest().lines().skip(1).take_while(|line| !starts_statement(line));
        let mark = quotes.marks[0].to_string().repeat(quotes.count);
        let fix = match self.line()[quotes.len..].trim_end() {
            _ if quotes.count > 1 || is_item => format!("add its closing `{mark}`"),
            _ if later.any(|line| line.trim_end().ends_with(quotes.marks)) => {
                "for a text of several lines, open and close it with `'''`".into()
            }
            text => format!("write `{key} = {}`", in_quotes(text.trim_end_matches(['"', '\'']))),
        };
        Slip::new(self.span(&self.rest()[..quotes.len]), "this quote is never closed", fix)
    }

    /// A value without quotes. Digits keep their leading zeros, since they may be a word.
    fn bare(&mut self, key: &str, is_item: bool) -> Scanned {
        let ends: &[char] = if is_item { &['\n', '#', ',', ']', '}'] } else { &['\n', '#'] };
        let typed = self.rest().split(ends).next().unwrap_or("").trim_end_matches(is_space);
        match typed {
            "" => {
                return Err(Slip::new(
                    self.span(""),
                    format!("`{key}` has no value"),
                    "add one, or remove the key",
                ));
            }
            _ if typed.len() > 1 && typed.bytes().all(|byte| byte.is_ascii_digit()) => {
                self.hide(typed.len())
            }
            _ if DeValue::parse(typed).is_ok() => self.at += typed.len(),
            _ if is_item => {
                return Err(Slip::new(
                    self.span(typed),
                    "this item needs quotes",
                    format!("write `{}`", in_quotes(typed)),
                ));
            }
            _ => return Err(unquoted(self.span(typed), key, typed)),
        }
        Ok(())
    }
}

fn unquoted(span: Range<usize>, key: &str, typed: &str) -> Slip {
    let lower = typed.to_ascii_lowercase();
    let value = match lower.as_str() {
        "true" | "false" => lower,
        _ => in_quotes(typed.trim_matches(['"', '”', '`'])),
    };
    Slip::new(span, "TOML cannot read this value as it stands", format!("write `{key} = {value}`"))
}
