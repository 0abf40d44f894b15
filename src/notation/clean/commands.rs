//! The plain forms of LaTeX's commands.

use super::{Change, Context, GREEK};

/// Each plain form, after the commands that stand for it.
const COMMANDS: [(&str, &str); 26] = [
    ("cdot times ast centerdot bullet otimes", "*"),
    ("div slash", "/"),
    ("oplus", "+"),
    ("in", "∈"),
    ("equiv cong coloneqq", "="),
    ("langle lt", "<"),
    ("rangle gt", ">"),
    ("lparen", "("),
    ("rparen", ")"),
    ("lbrack", "["),
    ("rbrack", "]"),
    ("lbrace", "("),
    ("rbrace", ")"),
    ("mid vert", "|"),
    ("dots ldots cdots dotsb dotsc", "..."),
    ("square Box bot", "?"),
    ("frac dfrac tfrac cfrac nicefrac sfrac", "\\frac "),
    ("mod bmod pmod", " mod "),
    ("sqrt surd", "sqrt"),
    ("chi", "x"),
    ("imath", "i"),
    ("top intercal", "T"),
    ("quad qquad enspace thinspace medspace thickspace space newline", " "),
    ("displaystyle textstyle scriptstyle nonumber notag allowbreak negthinspace", ""),
    ("rm bf it sf tt cal", ""),
    ("mathopen mathclose mathbin", ""),
];
const SIZES: &str =
    "left right middle big bigl bigr bigm Big Bigl Bigr Bigm bigg biggl biggr Bigg Biggl Biggr";
const FONTS: &str = "mathbb mathbf mathrm mathit mathsf mathtt mathcal mathbbm mathds mathnormal \
    Bbb bm boldsymbol text textrm textbf textit textsf texttt mbox operatorname ensuremath boxed \
    underline vec";
/// Commands that show nothing of their argument.
const SILENT: &str = "begin end hspace phantom label tag color textcolor";
/// The macros that authors define for the usual rings.
const RINGS: &str = "Z ZZ Q QQ R RR C CC F FF GF";

fn lists(names: &str, name: &str) -> bool {
    names.split(' ').any(|listed| listed == name)
}

fn letters(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

/// The content of a short group in braces that starts `text` and holds no other.
fn argument(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('{')?;
    let end = inside.bytes().take(80).position(|byte| matches!(byte, b'{' | b'}'))?;
    inside[end..].starts_with('}').then(|| &inside[..end])
}

fn greek(name: &str) -> Option<&'static str> {
    let name = name.strip_prefix("var").or_else(|| name.strip_prefix("up")).unwrap_or(name);
    GREEK.iter().map(|(_, greek)| *greek).find(|greek| *greek == name)
}

/// The change for the backslash that starts `rest`, after the clean text `before`.
pub(super) fn change(rest: &str, before: &str, context: &mut Context) -> Option<Change> {
    let after = &rest[1..];
    let plain = match after.chars().next()? {
        'a'..='z' | 'A'..='Z' => return command(after, before, context),
        // A backslash that was doubled for a string that did not need it.
        '\\' if after[1..].starts_with([',', ';', '!', '{', '}'])
            || command(&after[1..], before, &mut Context::default()).is_some() =>
        {
            return Some((1, "".into()));
        }
        '\\' if context.matrix => ",",
        '[' => return mathematica_letter(after).or(Some((2, " ".into()))),
        '\\' | ',' | ';' | ':' | '>' | ' ' | '\n' | '(' | ')' | ']' => " ",
        '!' => "",
        '{' => "(",
        '}' => ")",
        '_' => "_",
        '|' => "|",
        _ => return None,
    };
    Some((2, plain.into()))
}

/// A letter such as `\[Alpha]`.
fn mathematica_letter(after: &str) -> Option<Change> {
    let name = letters(&after[1..]);
    let plain = if name == "ImaginaryI" { "i" } else { greek(&name.to_ascii_lowercase())? };
    after[1 + name.len()..].starts_with(']').then(|| (name.len() + 3, plain.into()))
}

/// The change for a command whose name starts `text`, counting its backslash.
fn command(text: &str, before: &str, context: &mut Context) -> Option<Change> {
    let name = letters(text);
    let (len, after) = (1 + name.len(), &text[name.len()..]);
    let with_argument =
        |inside: &str, plain: &str| (len + inside.len() + 2, plain.to_owned().into());
    Some(match argument(after) {
        // The index of a root must not be taken for a factor in square brackets.
        _ if name == "sqrt" && after.trim_start().starts_with('[') => return None,
        _ if lists(SIZES, name) => (len + usize::from(after.starts_with('.')), "".into()),
        Some(inside) if lists(SILENT, name) => {
            context.matrix =
                context.matrix && name != "end" || name == "begin" && inside.ends_with("matrix");
            with_argument(inside, if name.contains("color") { "" } else { " " })
        }
        // A bar marks a residue class, but after a point it marks recurring digits.
        Some(inside) if lists("bar overline", name) => {
            let class = inside == "x" || inside.bytes().all(|byte| byte.is_ascii_digit());
            let recurring = before.ends_with(|c: char| c == '.' || c.is_ascii_digit());
            (class && !recurring).then(|| with_argument(inside, &format!("{{{inside}}}")))?
        }
        Some(inside) if lists(FONTS, name) && is_one_symbol(inside) => {
            with_argument(inside, inside)
        }
        _ if lists(FONTS, name) => (len, "".into()),
        _ if lists(RINGS, name) => (len, name.to_owned().into()),
        _ => {
            let listed = COMMANDS.iter().find(|(names, _)| lists(names, name));
            (len, listed.map(|(_, plain)| *plain).or_else(|| greek(name))?.into())
        }
    })
}

/// Whether a text keeps its meaning without the braces round it.
fn is_one_symbol(text: &str) -> bool {
    text.trim().bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'?')
}
