//! Spells LaTeX maths in Unicode.

use super::drawing::Drawing;
use super::{alphabets, matrix};
use crate::render::convert::maths::{self, Class, Kind, Node};

/// A formula on one line.
pub fn formula(latex: &str) -> String {
    flat(&maths::nodes(latex)).trim().to_owned()
}

pub fn flat(nodes: &[Node]) -> String {
    draw(nodes, false).lines.concat()
}

/// Draws a formula. Unless it may be `tall`, matrices are written on one line.
pub fn draw(nodes: &[Node], tall: bool) -> Drawing {
    let mut out = Drawing::text("");
    let mut previous = None;
    for (index, node) in nodes.iter().enumerate() {
        if let Kind::Superscript(script) | Kind::Subscript(script) = &node.kind {
            let raised = matches!(node.kind, Kind::Superscript(_));
            out.push_str(&alphabets::script(&flat(script), raised));
            continue;
        }
        let mut class = maths::class(node);
        let follows_operand =
            matches!(previous, Some(Class::Ordinary | Class::Close | Class::Space));
        if class == Class::Binary && !follows_operand {
            class = Class::Ordinary;
        }
        let mut next = symbol(node, tall);
        if is_fraction(node) && needs_brackets(nodes.get(index + 1)) {
            next = next.bracketed("(", ")");
        }
        let opens = class == Class::Open || matches!(node.kind, Kind::Fenced(..));
        let spaced = match (previous, class) {
            (None, _) | (_, Class::Punctuation | Class::Close) => false,
            (Some(Class::Relation), Class::Relation) | (Some(Class::Open), _) => false,
            (Some(Class::Binary | Class::Relation | Class::Punctuation), _) => true,
            (_, Class::Binary | Class::Relation | Class::Operator) => true,
            (Some(Class::Operator), _) => !opens,
            _ => matches!(node.kind, Kind::Command("pmod" | "pod" | "mod", _)),
        };
        let has_space =
            out.lines[out.baseline].ends_with(' ') || next.lines[next.baseline].starts_with(' ');
        if spaced && !has_space {
            out.push_str(" ");
        }
        out.append(&next);
        if !matches!(node.kind, Kind::Command("hline" | "displaystyle" | "limits" | "!", _)) {
            previous = Some(class);
        }
    }
    out
}

fn is_fraction(node: &Node) -> bool {
    matches!(node.kind, Kind::Command("frac" | "tfrac" | "dfrac" | "cfrac", _))
}

/// Whether what follows a fraction would seem to be part of its denominator.
fn needs_brackets(next: Option<&Node>) -> bool {
    next.is_some_and(|next| {
        matches!(maths::class(next), Class::Ordinary | Class::Open)
            && !matches!(
                next.kind,
                Kind::Character('.') | Kind::Text(..) | Kind::Command("pmod", _)
            )
    })
}

fn symbol(node: &Node, tall: bool) -> Drawing {
    Drawing::text(match &node.kind {
        Kind::Character('-') => "−".to_owned(),
        Kind::Character('\'') => "′".to_owned(),
        Kind::Character('~') => " ".to_owned(),
        Kind::Character(letter) => letter.to_string(),
        Kind::Text("color" | "label", _) => String::new(),
        Kind::Text("hspace", _) => " ".to_owned(),
        Kind::Text(_, text) => words(text),
        Kind::Command(name, arguments) => command(name, arguments),
        Kind::Group(nodes) | Kind::Superscript(nodes) | Kind::Subscript(nodes) => {
            return draw(nodes, tall);
        }
        Kind::Fenced(open, body, close) => {
            let delimiter = |latex: &str| {
                if latex == "." { String::new() } else { formula(latex) }
            };
            return draw(body, tall).bracketed(&delimiter(open), &delimiter(close));
        }
        Kind::Environment(environment) => return matrix::draw(environment, tall),
    })
}

/// The argument of `\text`, without its markup.
fn words(text: &str) -> String {
    let mut out = String::new();
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => {
                let name: String =
                    std::iter::from_fn(|| letters.next_if(char::is_ascii_alphabetic)).collect();
                if name.is_empty() {
                    out.extend(
                        letters.next().map(|next| if ",;:!\\".contains(next) { ' ' } else { next }),
                    );
                }
                out.extend(maths::symbol(&name).map(|found| found.0));
            }
            '~' => out.push(' '),
            '{' | '}' | '$' => {}
            _ => out.push(letter),
        }
    }
    out
}

fn command(name: &str, arguments: &[Vec<Node>]) -> String {
    let arguments: Vec<String> = arguments.iter().map(|nodes| flat(nodes)).collect();
    let arguments: Vec<&str> = arguments.iter().map(|argument| argument.trim()).collect();
    match (name, &arguments[..]) {
        ("," | ";" | ":" | " " | "enspace" | "thinspace", _) => " ".to_owned(),
        ("quad", _) => "  ".to_owned(),
        ("qquad", _) => "    ".to_owned(),
        (
            "!" | "hline" | "limits" | "nolimits" | "mathstrut" | "phantom" | "hphantom"
            | "vphantom",
            _,
        ) => String::new(),
        _ if name.ends_with("style") => String::new(),
        ("colon", _) => ":".to_owned(),
        ("cdot", _) => "·".to_owned(),
        ("over", _) => " / ".to_owned(),
        ("choose", _) => " choose ".to_owned(),
        ("bmod", _) => "mod".to_owned(),
        ("pmod", [modulus]) => format!("(mod {modulus})"),
        ("mod", [modulus]) => format!("mod {modulus}"),
        ("pod", [modulus]) => format!("({modulus})"),
        ("crossed", [formula]) => format!("~~{formula}~~"),
        ("changed" | "boxed", [digit]) => format!("[{digit}]"),
        ("frac" | "tfrac" | "dfrac" | "cfrac", [above, below]) => {
            let is_product = below.starts_with(|first: char| first.is_ascii_digit())
                && !below.chars().all(char::is_numeric);
            let below = if is_product { format!("({below})") } else { operand(below) };
            format!("{}/{below}", operand(above))
        }
        ("binom" | "tbinom" | "dbinom", [above, below]) => format!("C({above}, {below})"),
        ("sqrt", [radicand]) => format!("√{}", operand(radicand)),
        // After a coefficient, a bare raised index would be read as its exponent.
        ("sqrt", [radicand, index]) => match &**index {
            "3" => format!("∛{}", operand(radicand)),
            "4" => format!("∜{}", operand(radicand)),
            _ => format!("({}√{})", alphabets::script(index, true), operand(radicand)),
        },
        ("xrightarrow", labels) => format!("─{}→", arrow_label(labels)),
        ("xleftarrow", labels) => format!("←{}─", arrow_label(labels)),
        ("overset" | "stackrel", [above, base]) => {
            format!("{base}{}", alphabets::script(above, true))
        }
        ("underset", [below, base]) => format!("{base}{}", alphabets::script(below, false)),
        ("not", [relation]) => alphabets::negated(relation),
        (_, ["."]) if maths::is_sized_delimiter(name) => String::new(),
        (_, [.., content]) => alphabets::styled(name, content),
        (_, []) => maths::symbol(name).map_or(name.to_owned(), |found| found.0.to_string()),
    }
}

fn arrow_label(labels: &[&str]) -> String {
    let labels: Vec<&str> = labels.iter().copied().filter(|label| !label.is_empty()).collect();
    if labels.is_empty() { String::new() } else { format!("({})", labels.join("; ")) }
}

/// Brackets anything but a single term.
fn operand(text: &str) -> String {
    if text.contains([' ', '/']) { format!("({text})") } else { text.to_owned() }
}
