//! Respells maths so that it survives GitHub, which reads it as Markdown first.

use crate::render::convert::maths;

/// Writes the formulas of one paragraph or table cell.
#[derive(Default)]
pub struct MathsWriter {
    /// Whether an earlier `_` could open emphasis, which a later one must then not close.
    open_underscore: bool,
}

/// What surrounds an inline formula.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub in_table: bool,
    pub in_italics: bool,
    pub in_link: bool,
    /// It touches a letter or a mark that hides it from GitHub.
    pub is_crowded: bool,
}

/// A block with a row on each line: between `$$` lines if it is safe there, and otherwise fenced.
pub fn display(latex: &str) -> String {
    let mut rows = String::with_capacity(latex.len() + 16);
    rows.push('\n');
    MathsWriter::default().write(latex, true, &mut rows);
    let rows = rows.trim_end();
    if looks_like_markup(rows) { format!("```math{rows}\n```") } else { format!("$${rows}\n$$") }
}

/// Whether Markdown would still change a formula that has been respelt.
fn looks_like_markup(latex: &str) -> bool {
    let mut rest = latex.as_bytes();
    loop {
        rest = match rest {
            [] => return false,
            [b'\\', b'\\'] | [b'\\', b'\\', b'\n', ..] => &rest[2..],
            [b'\\', next, ..] if next.is_ascii_punctuation() => return true,
            [b'~' | b'*' | b'@', ..] | [b':', b'/', b'/', ..] => return true,
            [b'&', name @ ..] if is_entity(name) => return true,
            [_, rest @ ..] => rest,
        };
    }
}

fn is_entity(name: &[u8]) -> bool {
    let length = name.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    length > 1 && name.get(length) == Some(&b';')
}

impl MathsWriter {
    /// Writes `$x$` where that works, and otherwise ``$`x`$``, which fewer other programs read.
    pub fn inline(&mut self, latex: &str, place: Place, out: &mut String) {
        out.push('$');
        let start = out.len();
        self.write(maths::trim(latex), false, out);
        if out.ends_with("\\ ") || out.len() == start {
            out.push_str("{}");
        }
        // Only the columns of an array can still hold a bar.
        if place.in_table && out[start..].contains('|') {
            let escaped = out.split_off(start).replace('|', "\\|");
            out.push_str(&escaped);
        }
        let written = &out[start..];
        let has_outer_space = written.starts_with(' ') || written.ends_with(' ');
        if place.in_italics || place.is_crowded || has_outer_space || looks_like_markup(written) {
            out.insert(start, '`');
            out.push('`');
        }
        out.push('$');
    }

    fn write(&mut self, latex: &str, display: bool, out: &mut String) {
        let mut rest = latex;
        loop {
            if display && out.ends_with('\n') {
                rest = rest.trim_ascii_start();
                // This would start a list, a heading or a quote.
                if rest.starts_with(['+', '='])
                    || rest.starts_with("- ")
                    || super::super::read::list_marker(rest).is_some()
                {
                    out.push_str(if rest.starts_with('-') { "-" } else { "{}" });
                    rest = rest.strip_prefix("- ").unwrap_or(rest);
                }
            }
            let special =
                |byte| matches!(byte, b'\\' | b'|' | b'<' | b'>' | b'*' | b'_' | b']' | b'`');
            let Some(at) = rest.bytes().position(special) else {
                return out.push_str(rest);
            };
            out.push_str(&rest[..at]);
            let byte = rest.as_bytes()[at];
            rest = &rest[at + 1..];
            match byte {
                b'\\' => rest = self.command(rest, display, out),
                b'|' => push_command("\\vert", rest, out),
                b'<' => push_command("\\lt", rest, out),
                b'>' => push_command("\\gt", rest, out),
                b'*' => push_command("\\ast", rest, out),
                b'`' => out.push('\''),
                b']' => out.push_str(if rest.starts_with(['(', '[']) { "] " } else { "]" }),
                _ => self.underscore(rest, out),
            }
        }
    }

    fn underscore(&mut self, rest: &str, out: &mut String) {
        if self.open_underscore && !rest.starts_with(char::is_alphanumeric) {
            out.push(' ');
        }
        self.open_underscore |= !out.ends_with(char::is_alphanumeric);
        out.push('_');
    }

    /// Writes the command whose name starts `text`, and returns what follows it.
    fn command<'a>(&mut self, text: &'a str, display: bool, out: &mut String) -> &'a str {
        let (name, rest) = text.split_at(name_length(text));
        match name {
            "{" => push_command("\\lbrace", rest, out),
            "}" => push_command("\\rbrace", rest, out),
            "|" => push_command("\\Vert", rest, out),
            "," => push_command("\\thinspace", rest, out),
            "!" => {}
            ";" | ":" => out.push_str("\\ "),
            "\\" if !display => push_command("\\cr", rest, out),
            "\\" => {
                let spacing =
                    if rest.starts_with('[') { rest.find(']').map_or(0, |end| end + 1) } else { 0 };
                out.push_str("\\\\\n");
                return &rest[spacing..];
            }
            "crossed" => out.push_str("\\cancel"),
            // The star only matters where TeX breaks a line, and it is no product.
            "hspace" => {
                out.push_str("\\hspace");
                return rest.trim_start_matches('*');
            }
            "changed" | "operatorname" => {
                let (argument, rest) = braced(rest.trim_start_matches('*'));
                let (open, close) = match name {
                    "changed" if argument.bytes().all(|byte| byte.is_ascii_digit()) => {
                        ("\\underline{\\mathbf{", "}}")
                    }
                    "changed" => ("\\underline{\\boldsymbol{", "}}"),
                    _ if rest.starts_with(['(', '_', '^']) => ("\\mathrm{", "}"),
                    _ => ("\\mathop{\\mathrm{", "}}"),
                };
                out.push_str(open);
                self.write(argument, false, out);
                out.push_str(close);
                return rest;
            }
            "phantom" | "hphantom" => {
                let (argument, rest) = braced(rest);
                *out += &format!("\\hspace{{{:.2}em}}", maths::width(&maths::nodes(argument)));
                return rest;
            }
            "vphantom" => {
                let rest = braced(rest).1;
                push_command("\\mathstrut", rest, out);
                return rest;
            }
            "begin" | "end" => return environment(name, rest, display, out),
            _ if name.starts_with("text") && name != "textstyle" && rest.starts_with('{') => {
                let (argument, rest) = braced(rest);
                // No command can stand for these in text, but a space stops a tag or a link.
                let argument = argument
                    .replace('<', "< ")
                    .replace("](", "] (")
                    .replace('`', "'")
                    .replace('|', "∣");
                for (index, part) in argument.split('$').enumerate() {
                    if index % 2 == 1 && !argument.contains("\\$") {
                        self.write(part, false, out);
                    } else if !part.is_empty() {
                        out.extend(["\\", name, "{", part.trim_end_matches('\\'), "}"]);
                    }
                }
                return rest;
            }
            _ => out.extend(["\\", name]),
        }
        rest
    }
}

fn environment<'a>(command: &str, text: &'a str, display: bool, out: &mut String) -> &'a str {
    let (name, mut rest) = braced(text);
    let own_line = display && !name.ends_with("matrix");
    if own_line && command == "end" {
        out.truncate(out.trim_end().len() + usize::from(out.ends_with("\\ ")));
        out.push('\n');
    }
    out.extend(["\\", command, "{", name, "}"]);
    if command == "begin" && name == "array" {
        let columns;
        (columns, rest) = braced(rest);
        out.push('{');
        out.extend(columns.chars().filter(|letter| "lcr|:".contains(*letter)));
        out.push('}');
    }
    if own_line && command == "begin" {
        out.push('\n');
    }
    rest
}

fn push_command(command: &str, rest: &str, out: &mut String) {
    out.push_str(command);
    if rest.starts_with(char::is_alphanumeric) {
        out.push(' ');
    }
}

/// The length of the command's name that starts `text`.
fn name_length(text: &str) -> usize {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    letters.max(text.chars().next().map_or(0, char::len_utf8))
}

/// Splits off an argument: a group in braces, or else one command or character.
fn braced(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    if let Some(name) = text.strip_prefix('\\') {
        return text.split_at(1 + name_length(name));
    }
    if !text.starts_with('{') {
        return text.split_at(text.chars().next().map_or(0, char::len_utf8));
    }
    let (mut depth, mut escaped) = (0, false);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'{' if !escaped => depth += 1,
            b'}' if !escaped && depth == 1 => return (&text[1..at], &text[at + 1..]),
            b'}' if !escaped => depth -= 1,
            _ => {}
        }
        escaped = byte == b'\\' && !escaped;
        // Callers recurse into the argument, so one nested this deeply is left as it stands.
        if depth > 32 {
            break;
        }
    }
    ("", text)
}
