//! Blocks of text that are set side by side on a common baseline.

use unicode_width::UnicodeWidthStr;

use crate::render::convert::tree::Alignment;

#[derive(Clone)]
pub struct Drawing {
    /// Never empty. Lines may differ in width.
    pub lines: Vec<String>,
    pub baseline: usize,
}

pub fn pad(text: &str, width: usize, alignment: Alignment) -> String {
    let spare = width.saturating_sub(text.width());
    let left = match alignment {
        Alignment::Left => 0,
        Alignment::Centre => spare / 2,
        Alignment::Right => spare,
    };
    format!("{}{text}{}", " ".repeat(left), " ".repeat(spare - left))
}

/// Joins lines, without the spaces that end them.
pub fn join(lines: &[String]) -> String {
    lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
}

impl Drawing {
    pub fn text(text: impl Into<String>) -> Self {
        Self { lines: vec![text.into()], baseline: 0 }
    }

    /// Lines whose baseline is the middle one.
    pub fn centred(lines: Vec<String>) -> Self {
        match lines.len() {
            0 => Self::text(""),
            count => Self { lines, baseline: (count - 1) / 2 },
        }
    }

    pub fn width(&self) -> usize {
        self.lines.iter().map(|line| line.width()).max().unwrap_or(0)
    }

    pub fn padded(&self, width: usize, alignment: Alignment) -> Self {
        let own = self.width();
        let lines =
            self.lines.iter().map(|line| pad(&pad(line, own, Alignment::Left), width, alignment));
        Self { lines: lines.collect(), baseline: self.baseline }
    }

    pub fn push_str(&mut self, text: &str) {
        match &mut self.lines[..] {
            [line] => line.push_str(text),
            _ => self.append(&Self::text(text)),
        }
    }

    pub fn append(&mut self, right: &Drawing) {
        if let ([line], [next]) = (&mut self.lines[..], &right.lines[..]) {
            return line.push_str(next);
        }
        let width = self.width();
        let raised = right.baseline.saturating_sub(self.baseline);
        self.lines.splice(0..0, vec![String::new(); raised]);
        self.baseline += raised;
        let top = self.baseline - right.baseline;
        self.lines.resize(self.lines.len().max(top + right.lines.len()), String::new());
        for (line, next) in self.lines[top..].iter_mut().zip(&right.lines) {
            *line = pad(line, width, Alignment::Left) + next;
        }
    }

    /// Puts brackets round it that are as tall as it is.
    pub fn bracketed(self, open: &str, close: &str) -> Self {
        let (height, width) = (self.lines.len(), self.width());
        let part = |bracket: &str, row: usize| {
            let parts = match bracket {
                _ if height == 1 => return bracket.to_owned(),
                "(" => ['⎛', '⎜', '⎜', '⎝'],
                ")" => ['⎞', '⎟', '⎟', '⎠'],
                "[" => ['⎡', '⎢', '⎢', '⎣'],
                "]" => ['⎤', '⎥', '⎥', '⎦'],
                "{" => ['⎧', '⎪', '⎨', '⎩'],
                "}" => ['⎫', '⎪', '⎬', '⎭'],
                "|" => ['│'; 4],
                _ => return bracket.to_owned(),
            };
            let index = match row {
                0 => 0,
                _ if row + 1 == height => 3,
                _ => 1 + usize::from(row == self.baseline),
            };
            parts[index].to_string()
        };
        let gap = |bracket: &str| {
            if height > 1 && !bracket.is_empty() { " " } else { "" }
        };
        let lines = self.lines.iter().enumerate().map(|(row, line)| {
            let line = pad(line, width, Alignment::Left);
            format!("{}{}{line}{}{}", part(open, row), gap(open), gap(close), part(close, row))
        });
        Self { lines: lines.collect(), baseline: self.baseline }
    }

    /// Cuts it into stacked strips, for something too wide that has no better place to break.
    pub fn strips(&self, columns: usize) -> Vec<String> {
        if self.width() <= columns {
            return self.lines.clone();
        }
        let rows: Vec<Vec<&str>> = self.lines.iter().map(|line| cells(line)).collect();
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let is_gap = |at: usize| {
            rows.iter().all(|row| row.get(at).is_none_or(|cell| matches!(*cell, " " | "─")))
        };
        let (mut lines, mut start) = (Vec::new(), 0);
        while start < width {
            let mut end = width;
            if width - start > columns {
                let most = start + columns.saturating_sub(2).max(1);
                end = (start + columns / 2 + 1..=most).rev().find(|&at| is_gap(at)).unwrap_or(most);
            }
            if start > 0 && rows.len() > 1 {
                lines.push(String::new());
            }
            for (index, row) in rows.iter().enumerate() {
                let strip = row[start.min(row.len())..end.min(row.len())].concat();
                let continues = index == self.baseline && end < width;
                lines.push(if continues {
                    pad(&strip, end - start, Alignment::Left) + " ⋯"
                } else {
                    strip
                });
            }
            start = end;
        }
        lines
    }
}

/// Splits a line into its characters, each with its combining marks.
fn cells(line: &str) -> Vec<&str> {
    let is_base = |letter: char| unicode_width::UnicodeWidthChar::width(letter) != Some(0);
    let starts = line.char_indices().filter(|&(at, letter)| at == 0 || is_base(letter));
    let bounds: Vec<usize> = starts.map(|(at, _)| at).chain([line.len()]).collect();
    bounds.windows(2).map(|pair| &line[pair[0]..pair[1]]).collect()
}
