//! Reads a TOML string in which a backslash may start LaTeX and not an escape.

use crate::problem::{Entry, Input};

const DOUBLE_QUOTES: [char; 6] = ['"', '“', '”', '„', '«', '»'];
const SINGLE_QUOTES: [char; 4] = ['\'', '‘', '’', '‚'];

/// The commands that TOML would take for a tab or a new line. `\text…` stands for its family.
const T_COMMANDS: &str = "times tfrac theta tau to top tilde tag tan tanh triangle triangleq therefore \
    thinspace tbinom tt tiny tr today";
const N_COMMANDS: &str = "nu ne neq neg not notin ni nmid nabla nleq ngeq nless ngtr ncong nsim nexists \
    nsubseteq nequiv notag nonumber nolimits";
/// Those that are no word's ending, and so are LaTeX outside a formula too.
const N_COMMANDS_IN_PROSE: &str = "newline newpage noindent nicefrac";

/// The marks that a string is quoted with.
#[derive(Clone, Copy)]
pub(super) struct Quotes {
    pub(super) marks: &'static [char],
    /// 1, or 3 for a string of several lines.
    pub(super) count: usize,
    /// The bytes of the opening marks.
    pub(super) len: usize,
}

impl Quotes {
    pub(super) fn opening(text: &str) -> Option<Self> {
        let marks = [&DOUBLE_QUOTES[..], &SINGLE_QUOTES]
            .into_iter()
            .find(|marks| text.starts_with(*marks))?;
        let run: Vec<char> = text.chars().take(3).take_while(|c| marks.contains(c)).collect();
        // A straight mark may open a string that begins with curly ones.
        let triple = run.len() == 3 && (!run[0].is_ascii() || run.iter().all(char::is_ascii));
        let count = if triple { 3 } else { 1 };
        Some(Self { marks, count, len: run[..count].iter().map(|c| c.len_utf8()).sum() })
    }

    pub(super) fn have_escapes(self) -> bool {
        self.marks[0] == '"'
    }
}

/// The entry for a string, number, boolean or date that is typed at `start`.
pub(super) fn entry(typed: &str, start: usize) -> Entry {
    let span = start..start + typed.len();
    let Some(quotes) = Quotes::opening(typed) else {
        let verbatim_at = (!typed.contains('_')).then_some(start);
        return Entry { span, verbatim_at, ..Entry::verbatim(&typed.replace('_', ""), start) };
    };
    let end = typed.char_indices().nth_back(quotes.count - 1).map_or(0, |(at, _)| at);
    let inside = &typed[quotes.len..end];
    let content =
        ["\n", "\r\n"].iter().find_map(|first| inside.strip_prefix(first)).unwrap_or(inside);
    let (text, escapes) = decode(content, quotes.have_escapes());
    Entry {
        input: Input::Text(text),
        span,
        verbatim_at: Some(start + end - content.len()),
        escapes,
    }
}

/// The text, with the pairs of offsets in it and in the content at which each escape ends.
fn decode(content: &str, have_escapes: bool) -> (String, Vec<(usize, usize)>) {
    let (mut text, mut escapes, mut at) = (String::new(), Vec::new(), 0);
    let special = |c| c == '\r' || c == '\\' && have_escapes;
    let habit = if content.contains(special) { Habit::of(content) } else { Habit::default() };
    let mut in_formula = false;
    while let Some(plain) = content[at..].find(special) {
        in_formula ^= toggles_formula(&content[at..at + plain], &text);
        text.push_str(&content[at..at + plain]);
        at += plain;
        let rest = &content[at..];
        // A display often starts with a new line.
        let formula = in_formula && !text.ends_with("$$");
        let (len, meaning) = match rest.as_bytes() {
            [b'\r', ..] => (1, None),
            [_, b'\\', ..] if habit.breaks_line(&rest[2..], &text) => {
                text.push('\\');
                (2, Some('\\'))
            }
            _ if is_latex(&rest[1..], formula && !habit.doubles) => (1, Some('\\')),
            _ => escape(&rest[1..]).map_or((1, Some('\\')), |(len, meaning)| (1 + len, meaning)),
        };
        text.extend(meaning);
        at += len;
        if len > 1 || meaning.is_none() {
            escapes.push((text.len(), at));
        }
    }
    text.push_str(&content[at..]);
    (text, escapes)
}

/// Whether a stretch without backslashes opens or closes a formula, after the text `before`.
fn toggles_formula(stretch: &str, before: &str) -> bool {
    let escaped = before.ends_with('\\');
    let bracket = escaped && stretch.starts_with(['(', ')', '[', ']']);
    let stretch = stretch.strip_prefix('$').filter(|_| escaped).unwrap_or(stretch);
    bracket != (stretch.replace("$$", "$").matches('$').count() % 2 == 1)
}

/// How the author of a string has written its LaTeX.
#[derive(Default)]
struct Habit {
    /// With single backslashes.
    pastes: bool,
    /// With doubled ones, as TOML asks.
    doubles: bool,
}

impl Habit {
    fn of(content: &str) -> Self {
        let (mut habit, mut rest) = (Self::default(), content);
        while let Some((_, after)) = rest.split_once('\\') {
            let doubled = after.strip_prefix('\\');
            habit.doubles |= doubled.is_some_and(|name| !letters(name).is_empty());
            habit.pastes |= is_latex(after, false) || escape(after).is_none();
            rest = doubled.unwrap_or(after);
        }
        Self { doubles: habit.doubles && !habit.pastes, ..habit }
    }

    /// Whether `\\` between these texts is LaTeX's line break, and not one escaped backslash.
    fn breaks_line(&self, after: &str, before: &str) -> bool {
        let starts_command = letters(after).len() > 1
            || after.starts_with([',', ';', '!', '{', '}', '(', ')', ']', '$']);
        self.pastes && !starts_command && !after.starts_with("\\\\") && !before.ends_with('\\')
    }
}

fn letters(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

/// Whether what follows a backslash is the name of a command, though it starts like an escape.
fn is_latex(after: &str, in_formula: bool) -> bool {
    let name = letters(after);
    let among = |names: &str| names.split(' ').any(|known| known == name);
    match name.as_bytes() {
        // Nobody means a backspace, a form feed, an escape or a lone carriage return.
        [b'b' | b'f' | b'e' | b'r', _, ..] => true,
        [b't', ..] => name.starts_with("text") || among(T_COMMANDS),
        [b'n', ..] => in_formula && among(N_COMMANDS) || among(N_COMMANDS_IN_PROSE),
        _ => false,
    }
}

/// The length and the meaning of the TOML escape that follows a backslash, if one does.
fn escape(after: &str) -> Option<(usize, Option<char>)> {
    let code = |digits: usize| {
        let hex =
            after.get(1..=digits).filter(|hex| hex.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
        Some((1 + digits, Some(char::from_u32(u32::from_str_radix(hex, 16).ok()?)?)))
    };
    let meaning = match after.chars().next()? {
        'x' => return code(2),
        'u' => return code(4),
        'U' => return code(8),
        ' ' | '\t' | '\r' | '\n' => {
            let gap = after.len() - after.trim_ascii_start().len();
            return after[..gap].contains('\n').then_some((gap, None));
        }
        same @ ('\\' | '"') => same,
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        'b' => '\u{8}',
        'f' => '\u{c}',
        'e' => '\u{1b}',
        _ => return None,
    };
    Some((1, Some(meaning)))
}
