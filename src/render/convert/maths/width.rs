//! Estimates widths in ems of Computer Modern, erring on the wide side.

use super::parse::{Environment, Kind, Node, class, nodes};
use super::symbols::{Class, is_operator_name, symbol};
use crate::render::convert::tree::Inline;

const SCRIPT_SCALE: f32 = 0.8;

pub fn width(nodes: &[Node]) -> f32 {
    nodes.iter().map(node_width).sum()
}

pub fn prose_width(inlines: &[Inline]) -> f32 {
    let part = |inline: &Inline| match inline {
        Inline::Text(text) => text_width(text),
        Inline::Code(text) => text_width(text).max(0.53 * text.len() as f32),
        Inline::Maths(latex) => width(&nodes(latex)),
        Inline::Styled(_, content) | Inline::Link { content, .. } => 1.15 * prose_width(content),
        // Too wide to keep its natural size, so that its column bounds it.
        Inline::Image(_) => 40.0,
        Inline::Break | Inline::Anchor(_) => 0.0,
    };
    inlines.iter().map(part).sum()
}

pub fn text_width(text: &str) -> f32 {
    let letter_width = |letter: char| match letter {
        ' ' | 'i' | 'j' | 'l' | 'f' | '.' | ',' | ':' | ';' | '!' | '\'' => 0.34,
        't' | 'r' | 's' | '(' | ')' => 0.42,
        'a' | 'c' | 'e' | 'o' | '0'..='9' => 0.52,
        'm' | 'w' => 0.88,
        'M' | 'W' => 1.1,
        'a'..='z' => 0.58,
        '\0'..='\u{17f}' => 0.84,
        'α'..='ω' => 0.68,
        _ if super::command_for(letter).is_some() => 1.4,
        // It may have to be shown as its code point.
        _ => 4.5,
    };
    text.chars().map(letter_width).sum()
}

pub(super) fn node_width(node: &Node) -> f32 {
    match &node.kind {
        Kind::Character(letter) => glyph_width(*letter, class(node)),
        Kind::Text("hspace", _) => 3.0,
        Kind::Text(_, text) => 1.05 * text_width(text) + 0.2,
        Kind::Group(nodes) => width(nodes),
        Kind::Superscript(nodes) | Kind::Subscript(nodes) => SCRIPT_SCALE * width(nodes) + 0.06,
        Kind::Fenced(_, nodes, _) => width(nodes) + 1.8,
        Kind::Environment(environment) => environment_width(environment),
        Kind::Command(name, arguments) => {
            let widest = arguments.iter().map(|nodes| width(nodes)).fold(0.0, f32::max);
            match *name {
                "," | ";" | ":" | " " | "!" => 0.34,
                "quad" => 1.0,
                "qquad" => 2.0,
                "bmod" => 2.5,
                "pmod" | "mod" | "pod" => widest + 4.1,
                "binom" | "dbinom" | "tbinom" | "xrightarrow" | "xleftarrow" => widest + 1.6,
                "sqrt" | "boxed" => widest + 1.2,
                "changed" | "mathbf" | "boldsymbol" | "mathtt" => widest * 1.2,
                _ if !arguments.is_empty() => widest + 0.25,
                _ => match symbol(name) {
                    Some((letter, class)) => glyph_width(letter, class),
                    None if is_operator_name(name) => text_width(name) + 0.34,
                    None => 1.5,
                },
            }
        }
    }
}

fn glyph_width(letter: char, class: Class) -> f32 {
    match (letter, class) {
        ('0'..='9', _) => 0.5,
        ('⋅' | '·', _) => 0.74,
        ('⟵'..='⟿', _) => 3.0,
        ('→'..='⇿', _) => 1.7,
        ('…' | '⋯' | '⋱', _) => 1.5,
        (_, Class::Binary) => 1.23,
        (_, Class::Relation) => 1.34,
        (_, Class::Operator) => 1.8,
        ('(' | ')' | '[' | ']' | '|', _) => 0.4,
        (_, Class::Open | Class::Close | Class::Punctuation | Class::Space) => 0.5,
        ('m' | 'w' | 'M' | 'W', _) => 1.1,
        ('a'..='z', _) => 0.6,
        ('α'..='ω', _) => 0.66,
        ('\0'..='\u{3ff}', _) => 0.92,
        _ => text_width(letter.encode_utf8(&mut [0; 4])),
    }
}

fn environment_width(environment: &Environment) -> f32 {
    let mut columns: Vec<f32> = Vec::new();
    for row in &environment.rows {
        columns.resize(columns.len().max(row.len()), 0.0);
        for (widest, cell) in columns.iter_mut().zip(row) {
            *widest = widest.max(width(cell));
        }
    }
    let padding = match environment.name {
        "aligned" | "gathered" | "split" => (columns.len().saturating_sub(1) / 2) as f32,
        _ => columns.len() as f32 + 1.0,
    };
    columns.iter().sum::<f32>() + padding
}
