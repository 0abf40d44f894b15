//! Puts a template's output into a normal form, changing nothing but white space.
//!
//! Each paragraph, list item, table row and `$$display$$` gets one line. Blocks are one blank line
//! apart, and only what belongs to a list is indented.

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Prose,
    Item,
    Row,
    /// A line that nothing continues, such as a heading.
    Alone,
}

struct Tidy {
    out: String,
    /// What the last line holds.
    last: Kind,
    after_blank: bool,
    in_maths: bool,
    /// The indentation of the content of the list item being written, or 0 outside lists.
    item_indent: usize,
    /// The indentation of a line that was cut at a display, which the rest of the line keeps.
    carried_indent: usize,
}

pub fn tidy(source: &str) -> String {
    let out = String::with_capacity(source.len());
    let mut tidy = Tidy {
        out,
        last: Kind::Alone,
        after_blank: false,
        in_maths: false,
        item_indent: 0,
        carried_indent: 0,
    };
    let mut rest = source;
    while !rest.is_empty() {
        rest = tidy.take_line(rest);
    }
    tidy.out
}

/// The length of the list marker that starts a line, with its space.
pub fn list_marker(line: &str) -> Option<usize> {
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    match (digits, &line.as_bytes()[digits..]) {
        (0, [b'-' | b'*' | b'+', b' ', ..]) | (1..=9, [b'.' | b')', b' ', ..]) => Some(digits + 2),
        _ => None,
    }
}

fn split_line(text: &str) -> (&str, &str) {
    memchr::memchr(b'\n', text.as_bytes()).map_or((text, ""), |at| (&text[..at], &text[at + 1..]))
}

fn starts_with_table_rule(text: &str) -> bool {
    let line = split_line(text.trim_ascii_start()).0;
    line.contains('-') && line.bytes().all(|byte| b"|-: \r".contains(&byte))
}

impl Tidy {
    /// Writes the first line of `text`, or the block that it opens, and returns what is left.
    fn take_line<'a>(&mut self, text: &'a str) -> &'a str {
        let (raw, rest) = split_line(text);
        let line = raw.trim_ascii();
        let carried = std::mem::take(&mut self.carried_indent);
        if line.is_empty() {
            self.after_blank = true;
            return rest;
        }
        let indent = raw.len() - raw.trim_ascii_start().len();
        let depth = indent.max(carried);
        let continues = !self.after_blank && matches!(self.last, Kind::Prose | Kind::Item);
        if continues && self.in_maths {
            self.out.push(' ');
        } else if line.starts_with("```") {
            return self.take_fence(line, indent, rest);
        } else if let Some((maths, after)) =
            text[indent..].strip_prefix("$$").and_then(|inside| inside.split_once("$$"))
        {
            self.start(Kind::Alone, depth, false);
            self.carried_indent = self.item_indent;
            self.out.push_str("$$");
            for (index, word) in maths.split_ascii_whitespace().enumerate() {
                self.out.push_str(if index == 0 { "" } else { " " });
                self.out.push_str(word);
            }
            self.out.push_str("$$");
            return after;
        } else if line.starts_with('|') {
            let same_table = self.last == Kind::Row && !starts_with_table_rule(rest);
            self.start(Kind::Row, indent, same_table);
        } else if line.starts_with(":::") || line.starts_with('#') || line == "---" {
            self.start(Kind::Alone, 0, false);
        } else if let Some(marker) = list_marker(line).filter(|_| {
            // As in CommonMark, a wrapped sentence that ends "... is\n7. So" starts no list.
            !continues
                || self.item_indent > 0
                || line.starts_with(['-', '*'])
                || line.starts_with("1. ")
        }) {
            let indent = if self.item_indent > 0 { indent } else { 0 };
            self.separate(self.last == Kind::Item, indent);
            (self.last, self.item_indent) = (Kind::Item, indent + marker);
        } else if continues && !line.starts_with('>') {
            self.out.push(' ');
        } else {
            self.start(Kind::Prose, depth, continues && self.last_line().starts_with('>'));
        }
        self.after_blank = false;
        let taken = self.push_words(line);
        if taken == line.len() {
            return rest;
        }
        self.carried_indent = self.item_indent;
        &text[indent + taken..]
    }

    fn take_fence<'a>(&mut self, opening: &str, indent: usize, mut rest: &'a str) -> &'a str {
        self.start(Kind::Alone, indent, false);
        self.out.push_str(opening);
        while !rest.is_empty() {
            let line;
            (line, rest) = split_line(rest);
            let closes = line.trim_ascii() == "```";
            let spaces = line.bytes().take_while(|&byte| byte == b' ').count();
            self.separate(true, self.item_indent);
            self.out.push_str(
                line[if closes { spaces } else { spaces.min(indent) }..].trim_ascii_end(),
            );
            if closes {
                break;
            }
        }
        rest
    }

    fn last_line(&self) -> &str {
        self.out.rsplit('\n').next().unwrap_or_default()
    }

    fn start(&mut self, kind: Kind, indent: usize, tight: bool) {
        self.item_indent = if indent < 2 { 0 } else { self.item_indent.min(indent) };
        self.separate(tight, self.item_indent);
        self.last = kind;
    }

    fn separate(&mut self, tight: bool, indent: usize) {
        if !self.out.is_empty() {
            self.out.push_str(if tight { "\n" } else { "\n\n" });
        }
        self.out.extend(std::iter::repeat_n(' ', indent));
        self.in_maths = false;
    }

    /// Copies a line with single spaces, up to any display in it. Returns the length copied.
    fn push_words(&mut self, line: &str) -> usize {
        let bytes = line.as_bytes();
        let splits = matches!(self.last, Kind::Prose | Kind::Item);
        let (mut copied, mut at) = (0, 0);
        while at < bytes.len() {
            match bytes[at] {
                b'\\' => at += 1,
                b'$' if splits && at > 0 && !self.in_maths && bytes.get(at + 1) == Some(&b'$') => {
                    self.out.push_str(line[copied..at].trim_ascii_end());
                    return at;
                }
                b'$' => self.in_maths = !self.in_maths,
                b' ' if bytes.get(at + 1) == Some(&b' ') => {
                    self.out.push_str(&line[copied..at]);
                    copied = at + 1;
                }
                _ => {}
            }
            at += 1;
        }
        self.out.push_str(&line[copied..]);
        line.len()
    }
}

#[cfg(test)]
mod tests {
    use super::tidy;

    #[test]
    fn joins_lines_even_where_they_look_like_lists() {
        assert_eq!(tidy("\n\n     So  $x\n- 1$ is\n7. Done.\n\n\n"), "So $x - 1$ is 7. Done.");
    }

    #[test]
    fn gives_a_display_its_own_line() {
        assert_eq!(tidy("So $$\na\n\n+ b\n$$ and"), "So\n\n$$a + b$$\n\nand");
    }

    #[test]
    fn closes_gaps_in_a_table_but_not_between_tables() {
        assert_eq!(tidy("|a|\n\n|-|\n\n|1|\n\n|b|\n|-|"), "|a|\n|-|\n|1|\n\n|b|\n|-|");
    }

    #[test]
    fn keeps_a_display_in_the_item_whose_line_it_is_on() {
        assert_eq!(tidy("- a $$x$$ b\n\nc"), "- a\n\n  $$x$$\n\n  b\n\nc");
    }

    #[test]
    fn keeps_what_belongs_to_an_item_indented() {
        assert_eq!(tidy("- a\nb\n\n- c\n\n  $$x$$\n\nd"), "- a b\n- c\n\n  $$x$$\n\nd");
    }
}
