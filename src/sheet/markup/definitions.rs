//! Takes the definitions of an author's macros out of the text.

use super::Changes;
use super::scan::{Region, line_length, starts_line, walk};

/// How far the end of an argument is looked for.
const LONGEST: usize = 20_000;

const DELIMITERS: [(&str, &str); 5] =
    [("$$", "$$"), ("$`", "`$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];

#[derive(Clone, Debug, Default)]
pub(crate) struct Definition {
    pub(crate) offset: usize,
    /// Without its backslash.
    pub(crate) name: String,
    pub(crate) arguments: usize,
    /// The value of the first argument, if that is optional.
    pub(crate) default: Option<String>,
    pub(crate) body: String,
    /// Whether an earlier definition wins, as with `\providecommand`.
    pub(crate) yields: bool,
    /// Whether it may take a star, which changes nothing here.
    pub(crate) starred: bool,
}

pub(super) fn take(text: &str) -> (Changes, Vec<Definition>) {
    let (mut changes, mut all) = (Changes::default(), Vec::new());
    walk(text, |at, region| {
        let rest = &text[at..];
        // A formula that holds nothing else goes with them.
        let wrapped = || {
            let (open, close) = DELIMITERS.iter().find(|pair| rest.starts_with(pair.0))?;
            let (found, after) = run(&rest[open.len()..])?;
            Some((found, skip_comments(after).strip_prefix(close)?))
        };
        let (found, after) = match rest.as_bytes()[0] {
            b'$' if region != Region::Maths => wrapped()?,
            b'\\' if region != Region::Maths => wrapped().or_else(|| run(rest))?,
            b'\\' => run(rest)?,
            b'%' if starts_line(text, at) => run(rest)?,
            b'%' if region == Region::Maths => {
                // TeX ignores a definition after it. Without a line's end, it is a per cent sign.
                let line = &rest[..line_length(rest)];
                return (!line.contains('$')).then_some(at + line.len());
            }
            _ => return None,
        };
        all.extend(found.into_iter().map(|found| Definition { offset: at, ..found }));
        Some(changes.remove(text, at..text.len() - after.len()))
    });
    (changes, all)
}

/// One or more definitions with TeX's comments among them, and what follows.
fn run(mut text: &str) -> Option<(Vec<Definition>, &str)> {
    let mut found = Vec::new();
    while let Some((definition, after)) = definition(skip_comments(text)) {
        found.push(definition);
        text = after;
    }
    if text.trim_start_matches(' ').starts_with('%') {
        text = &text[text.find('\n').unwrap_or(text.len())..];
    }
    (!found.is_empty()).then_some((found, text))
}

fn skip_comments(mut text: &str) -> &str {
    const MOST_LINES: usize = 50;
    for _ in 0..MOST_LINES {
        text = text.trim_start();
        if !text.starts_with('%') {
            break;
        }
        text = &text[line_length(text)..];
    }
    text
}

fn definition(text: &str) -> Option<(Definition, &str)> {
    let (definer, rest) = command(text)?;
    let (star, rest) = rest.strip_prefix('*').map_or(("", rest), |rest| ("*", rest));
    let (name, mut rest) = match group(rest, '{') {
        Some((inside, rest)) => (command(inside.trim())?.0, rest),
        None => command(rest.trim_start())?,
    };
    let mut found = Definition { name: name.into(), ..Definition::default() };
    let mut next = |open: char| {
        let inside;
        (inside, rest) = group(rest, open)?;
        Some(inside)
    };
    match definer {
        "newcommand" | "renewcommand" | "providecommand" | "DeclareRobustCommand" => {
            let count = next('[').unwrap_or("0").trim().parse().ok();
            found.arguments = count.filter(|count| *count <= 9)?;
            found.default = next('[').map(str::to_owned);
            found.body = next('{')?.into();
            found.yields = definer == "providecommand";
        }
        "DeclareMathOperator" => found.body = format!("\\operatorname{star}{{{}}}", next('{')?),
        "DeclarePairedDelimiter" => {
            found.body = format!("\\left{} #1 \\right{}", next('{')?, next('{')?);
            (found.arguments, found.starred) = (1, true);
        }
        "def" | "gdef" => {
            while let Some(after) = rest.strip_prefix(&format!("#{}", found.arguments + 1)) {
                (found.arguments, rest) = (found.arguments + 1, after);
            }
            let body;
            (body, rest) = group(rest, '{')?;
            found.body = body.into();
        }
        "let" => {
            let other;
            (other, rest) = command(rest.trim_start_matches([' ', '=']))?;
            found.body = format!("\\{other}");
        }
        _ => return None,
    }
    Some((found, rest))
}

/// The name of the command that starts `text`, which is letters or one digit, and what follows.
pub(crate) fn command(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix('\\')?;
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let length = letters.max(text.starts_with(|c: char| c.is_ascii_digit()).into());
    (length > 0).then(|| text.split_at(length))
}

/// What is inside the braces or square brackets that come next, and what follows them.
pub(crate) fn group(text: &str, open: char) -> Option<(&str, &str)> {
    let inside = text.trim_start().strip_prefix(open)?;
    let close = if open == '[' { b']' } else { b'}' };
    let (mut bytes, mut depth) = (inside.bytes().enumerate().take(LONGEST), 0);
    while let Some((at, byte)) = bytes.next() {
        match byte {
            _ if byte == close && depth == 0 => return Some((&inside[..at], &inside[at + 1..])),
            b'\\' => _ = bytes.next(),
            b'{' => depth += 1,
            b'}' => depth -= 1,
            _ => {}
        }
    }
    None
}
