//! Recognises the syntax that is passed on as plain text, so that its author can be told.

use super::definitions::command;
use super::openers::tag;

const IN_MARKDOWN: &str = "write it in plain Markdown, or put it between backticks";
const PASTE: &str = "paste in what it stands for";

/// What starts `line`, and how to mend it. `before` is all the text before it.
pub(super) fn at(line: &str, before: &str, starts_line: bool) -> Option<(String, &'static str)> {
    let starts = |start: &str| line.starts_with(start);
    let encloses = |mark: &str| {
        let inside = line.strip_prefix(mark).and_then(|rest| rest.split_once(mark));
        inside.map(|(inside, _)| inside).filter(|inside| !inside.is_empty())
    };
    let is_script = |mark: &str| {
        encloses(mark).is_some_and(|inside| inside.chars().all(char::is_alphanumeric))
            && before.ends_with(char::is_alphanumeric)
    };
    let is_wordy = |inside: &str| inside.trim() == inside;
    let (what, fix) = match command(line) {
        Some((name, _)) if name.ends_with("ref") && name != "href" => return None,
        Some((name, _)) if name.contains("command") || name.starts_with("Declare") => {
            ("this definition", "write it as `\\newcommand{\\name}[arguments]{meaning}`")
        }
        Some(("end", _)) => return None,
        Some((name, _)) => {
            let fix = "put maths between dollars, and write anything else in Markdown";
            return Some((format!("`\\{name}`, outside maths,"), fix));
        }
        None if let Some((name, ..)) = tag(line) => {
            let is_address = before.ends_with("]: ");
            return (!name.starts_with('/') && !is_address)
                .then(|| (format!("the HTML tag `<{name}>`"), IN_MARKDOWN));
        }
        None if starts("$$") => ("this `$$`", "close the display, and leave no blank line in it"),
        None if starts("$ ") && encloses("$").is_some_and(|inside| inside.ends_with(' ')) => {
            ("this formula", "remove the spaces next to its dollars")
        }
        None if starts("{{<") || starts("{{ ") || starts("{% ") => ("this shortcode", PASTE),
        None if starts("--8<--") || starts("![[") => ("this inclusion", PASTE),
        None if starts("`r ") || starts("`{r} ") || starts("`{python} ") => ("this code", PASTE),
        None if starts("[@") && !line[2..].split(']').next()?.contains(['-', ':']) => {
            ("this citation", "write the reference out")
        }
        None if starts("^[") => ("this footnote", "write `[^1]` here, and `[^1]: text` below"),
        None if encloses("~~").is_some_and(is_wordy) => ("this struck-out text", IN_MARKDOWN),
        None if is_script("^") || is_script("~") => ("this script", "write it as maths"),
        None if starts(":") && is_emoji(line, before) => ("this icon", "type the character itself"),
        None if !starts_line => return None,
        None if starts("+--") => {
            let is_first = !before.trim_end().ends_with('|');
            return is_first.then(|| ("this grid table".into(), "write it as a pipe table"));
        }
        None if starts(": ") && !line.contains("{#") => ("this definition or caption", IN_MARKDOWN),
        None if starts("*[") && line.contains("]:") => ("this abbreviation", IN_MARKDOWN),
        None if starts("#. ")
            || starts("(@")
            || starts("(b) ") && !before.trim_end_matches([' ', '\r']).ends_with("\n\n") =>
        {
            ("this list", "number it `1.`, or leave a blank line between its items")
        }
        None => return None,
    };
    Some((what.into(), fix))
}

/// `:warning:` or `:material-check:`.
fn is_emoji(line: &str, before: &str) -> bool {
    let is_name = |name: &str| {
        name.len() > 2
            && name.bytes().all(|byte| byte.is_ascii_lowercase() || b"_-".contains(&byte))
    };
    (before.is_empty() || before.ends_with(char::is_whitespace))
        && line[1..].split_once(':').is_some_and(|(name, _)| is_name(name))
}
