//! The fast path from a template's Markdown to GitHub's: line by line, with no tree.

use super::figures;
use super::github::{self, MathsWriter};
use crate::render::convert::division::Division;
use crate::render::convert::register::Register;
use crate::render::convert::{ConvertError, Options, read};

pub fn from_template(markdown: &str, options: &Options) -> Result<String, ConvertError> {
    let tidied = read::tidy(markdown);
    let mut writer =
        Writer { out: String::with_capacity(tidied.len() * 9 / 8), folds: 0, blank_at: None };
    let mut lines = tidied.split('\n');
    while let Some(line) = lines.next() {
        let text = line.trim_ascii_start();
        let indent = &line[..line.len() - text.len()];
        if text.is_empty() {
            writer.blank_at = Some(writer.folds);
        } else if let Some(summary) = text.strip_prefix(":::") {
            writer.fold_line(summary.trim_start_matches([':', ' ']));
        } else if let Some(latex) = text.strip_prefix("$$").and_then(|rest| rest.strip_suffix("$$"))
        {
            writer.lines(&github::display(latex), indent);
        } else if let Some(info) = text.strip_prefix("```") {
            let body = lines.by_ref().map(|line| line.strip_prefix(indent).unwrap_or(line));
            let body: Vec<&str> = body.take_while(|line| *line != "```").collect();
            let block = fenced(info.trim(), &body.join("\n")).map_err(|message| {
                let offset = text.as_ptr().addr() - tidied.as_ptr().addr();
                read::locate(ConvertError::new(offset, message), &tidied, markdown)
            })?;
            writer.lines(&block, indent);
        } else {
            writer.start_line(indent);
            let level = text.bytes().take_while(|&byte| byte == b'#').count();
            if level > 0 && text[level..].starts_with(' ') {
                let shift = usize::from(options.heading_shift).min(6usize.saturating_sub(level));
                writer.out.extend(std::iter::repeat_n('#', shift));
            }
            writer.prose(text);
        }
    }
    Ok(writer.out)
}

fn fenced(info: &str, body: &str) -> Result<String, String> {
    Ok(match info {
        "long-division" => figures::division(&Division::parse(body, false)?),
        "long-division bits" => figures::division(&Division::parse(body, true)?),
        "shift-register" => figures::register(&Register::parse(body)?),
        _ => format!("```{info}\n{body}\n```"),
    })
}

struct Writer {
    out: String,
    /// How many folds are open. Each is written as a quote.
    folds: usize,
    /// The number of folds round the blank line that is due, if one is.
    blank_at: Option<usize>,
}

impl Writer {
    fn start_line(&mut self, indent: &str) {
        let blank_at = self.blank_at.take();
        if !self.out.is_empty() {
            self.out.push('\n');
            if let Some(folds) = blank_at {
                self.out.push_str("> ".repeat(folds).trim_end());
                self.out.push('\n');
            }
        }
        self.out.extend(std::iter::repeat_n("> ", self.folds));
        self.out.push_str(indent);
    }

    fn lines(&mut self, block: &str, indent: &str) {
        for line in block.split('\n') {
            self.start_line(indent);
            self.out.push_str(line);
        }
    }

    fn fold_line(&mut self, summary: &str) {
        if summary.is_empty() {
            self.folds = self.folds.saturating_sub(1);
            return;
        }
        self.folds += 1;
        self.start_line("");
        let mark = if summary.contains("**") { "" } else { "**" };
        self.out.push_str(mark);
        self.prose(summary);
        self.out.push_str(mark);
    }

    fn prose(&mut self, mut text: &str) {
        let is_row = text.starts_with('|');
        let mut maths = MathsWriter::default();
        while let Some((before, rest)) = split_at_dollar(text)
            && let Some((latex, after)) = split_at_dollar(rest)
        {
            if is_row && before.contains('|') {
                maths = MathsWriter::default();
            }
            self.out.push_str(before);
            if !latex.trim_ascii().is_empty() {
                maths.inline(latex, &mut self.out);
            }
            text = after;
        }
        self.out.push_str(text);
    }
}

/// Splits at the first `$` that is not escaped.
fn split_at_dollar(text: &str) -> Option<(&str, &str)> {
    let at = memchr::memchr_iter(b'$', text.as_bytes()).find(|at| !text[..*at].ends_with('\\'))?;
    Some((&text[..at], &text[at + 1..]))
}
