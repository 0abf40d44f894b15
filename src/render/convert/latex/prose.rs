//! Running text in LaTeX.

use super::{Result, characters, formula};
use crate::render::convert::ConvertError;
use crate::render::convert::image::{Image, percent_decoded};
use crate::render::convert::maths::text_width;
use crate::render::convert::tree::{Inline, Style};

/// The widest thing, in ems, that a paragraph can always place with the preamble's tolerance.
pub const WIDEST_UNBROKEN: f32 = 12.0;

pub fn inlines(content: &[Inline], room: f32) -> Result<String> {
    let mut out = String::new();
    for inline in content {
        out += &match inline {
            Inline::Text(plain) => text(plain, room),
            Inline::Code(plain) => format!("\\texttt{{{}}}", code(plain, room)),
            // Two formulas that touch would open a display.
            Inline::Maths(latex) if out.ends_with('$') => {
                format!("\\allowbreak{}", formula::inline(latex, room))
            }
            Inline::Maths(latex) => formula::inline(latex, room),
            Inline::Styled(Style::Emphasis, inner) => {
                format!("\\emph{{{}}}", inlines(inner, room)?)
            }
            Inline::Styled(Style::Strong, inner) => {
                format!("\\textbf{{{}}}", inlines(inner, room / 1.15)?)
            }
            Inline::Link { url, content } if url.starts_with('#') => {
                format!("\\hyperref[{}]{{{}}}", label(&url[1..]), inlines(content, room)?)
            }
            Inline::Link { url, content } => {
                let url = url
                    .replace('%', "\\%")
                    .replace('#', "\\#")
                    .replace('&', "\\&")
                    .replace('~', "\\%7E");
                format!("\\href{{{url}}}{{{}}}", inlines(content, room)?)
            }
            Inline::Image(image) => {
                format!("\\fitinline{{\\includegraphics{{{}}}}}", image_path(image)?)
            }
            Inline::Anchor(id) => format!("\\phantomsection\\label{{{}}}", label(id)),
            Inline::Break => "\\leavevmode\\newline\n".to_owned(),
        };
    }
    Ok(out)
}

/// The label for an id, or for a link to it. Different ids get different labels.
pub fn label(id: &str) -> String {
    let spell = |letter: char| match letter {
        'a'..='z' | 'A'..='Z' | '0'..='9' | '-' => letter.to_string(),
        _ => format!(".{:x}.", u32::from(letter)),
    };
    percent_decoded(id).chars().map(spell).collect()
}

fn image_path(image: &Image) -> Result<String> {
    let refuse = |why: &str| {
        ConvertError::new(image.offset, format!("LaTeX cannot include `{}`; {why}", image.address))
    };
    let path = image
        .for_tex
        .as_ref()
        .ok_or_else(|| refuse("put a PDF or PNG copy with the same name beside it"))?;
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    if path.contains(['%', '#', '{', '}', '\\', '^', '"', '|']) || path.contains(char::is_control) {
        return Err(refuse("rename it so that its path has none of % # { } \\ ^ \" |"));
    }
    Ok(path)
}

/// Plain text, with curly quotes and with breaks in any word too wide for the line.
pub fn text(plain: &str, room: f32) -> String {
    let mut out = String::with_capacity(plain.len());
    for word in plain.split_inclusive(' ') {
        write_word(word, room, false, &mut out);
    }
    out
}

pub fn code(plain: &str, room: f32) -> String {
    let mut out = String::new();
    for word in plain.replace('\t', "    ").split_inclusive(' ') {
        write_word(word, room / 1.6, true, &mut out);
    }
    out
}

fn write_word(word: &str, room: f32, verbatim: bool, out: &mut String) {
    let limit = room.min(WIDEST_UNBROKEN);
    let too_wide = text_width(word.trim_end()) > limit;
    let mut run = 0.0;
    for letter in word.chars() {
        if too_wide && letter != ' ' {
            let width = text_width(letter.encode_utf8(&mut [0; 4]));
            run += width;
            if run > limit.min(4.0) {
                out.push_str("\\wrap ");
                run = width;
            }
        }
        let opens = out.is_empty() || out.ends_with([' ', '(', '[']);
        match letter {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', letter]),
            '\\' => out.push_str("\\textbackslash{}"),
            '^' => out.push_str("\\textasciicircum{}"),
            '~' => out.push_str("\\textasciitilde{}"),
            '<' => out.push_str("\\textless{}"),
            '>' => out.push_str("\\textgreater{}"),
            '`' => out.push_str("\\textasciigrave{}"),
            '"' if verbatim => out.push_str("\\textquotedbl{}"),
            '\'' if verbatim => out.push_str("\\textquotesingle{}"),
            '-' | ',' if verbatim && out.ends_with(letter) => out.extend(['{', '}', letter]),
            ' ' if verbatim && word == " " => out.push_str("\\ "),
            '"' => out.push_str(
                if opens && word.trim_end_matches(|end: char| !end.is_alphanumeric()).len() > 1 {
                    "``"
                } else {
                    "''"
                },
            ),
            '\'' if out.ends_with([' ', '(']) => out.push('`'),
            _ if letter.is_ascii() => out.push(letter),
            _ => out.push_str(&characters::in_text(letter)),
        }
    }
}
