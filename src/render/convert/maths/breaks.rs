//! Cuts a formula into the pieces between which a line may break.

use std::ops::Range;

use super::blocks::column_blocks;
use super::parse::{Kind, Node, class};
use super::symbols::Class;
use super::width::{node_width, text_width, width};

/// A fraction is worth keeping whole until it is about as wide as a page.
const WIDEST_FRACTION: f32 = 28.0;
/// A run with no natural break is cut this fine, so that it fills its lines.
const CHUNK: f32 = 5.0;

/// Sound LaTeX in itself. The pieces of a formula, joined, mean the same as the formula.
pub struct Fragment {
    pub latex: String,
    pub width: f32,
    /// The class of its first symbol.
    pub class: Class,
    /// How bad a break before it is: least at a relation outside all brackets.
    pub cost: usize,
}

impl Fragment {
    fn new(latex: impl Into<String>, width: f32, class: Class) -> Self {
        Self { latex: latex.into(), width, class, cost: 0 }
    }

    pub fn starts_with_sign(&self) -> bool {
        matches!(self.class, Class::Binary | Class::Relation)
    }

    pub fn append(&mut self, next: &Fragment) {
        self.latex += &next.latex;
        self.width += next.width;
    }
}

/// Cuts before signs and after commas and spaces, and elsewhere only to keep within `limit` ems.
///
/// A piece is wider than that only if it cannot be cut at all, like a matrix.
pub fn pieces(nodes: &[Node], limit: f32) -> Vec<Fragment> {
    let mut atoms = Vec::new();
    flatten(nodes, limit, &mut atoms);
    let mut runs: Vec<Vec<Fragment>> = Vec::new();
    let (mut depth, mut previous) = (0usize, Class::Open);
    for mut atom in atoms {
        if atom.class == Class::Binary
            && !matches!(previous, Class::Ordinary | Class::Close | Class::Space)
        {
            atom.class = Class::Ordinary;
        }
        let cost = match (previous, atom.class) {
            (Class::Open | Class::Relation | Class::Binary, _) => None,
            (_, Class::Space | Class::Punctuation | Class::Close) => None,
            (_, Class::Relation) => Some(0),
            (_, Class::Binary) | (Class::Punctuation | Class::Space, _) => Some(1),
            (Class::Close, Class::Open) => Some(2),
            _ => None,
        };
        atom.cost = 3 * depth + cost.unwrap_or(6);
        previous = atom.class;
        match atom.class {
            Class::Open => depth += 1,
            Class::Close => depth = depth.saturating_sub(1),
            _ => {}
        }
        match runs.last_mut() {
            Some(run) if cost.is_none() => run.push(atom),
            _ => runs.push(vec![atom]),
        }
    }
    let mut pieces: Vec<Fragment> = Vec::new();
    for run in runs {
        let fits = run.iter().map(|atom| atom.width).sum::<f32>() <= limit;
        let start = pieces.len();
        for atom in run {
            let clings = atom.latex == "."
                || matches!(atom.class, Class::Punctuation | Class::Space) && atom.width < 1.0;
            match pieces[start..].last_mut() {
                Some(last) if fits || clings || last.width + atom.width <= CHUNK.min(limit) => {
                    last.append(&atom);
                }
                _ => pieces.push(atom),
            }
        }
    }
    pieces
}

/// Lists the symbols of a formula with their scripts, opening up whatever is too wide.
fn flatten(nodes: &[Node], limit: f32, atoms: &mut Vec<Fragment>) {
    // These act on the rest of their group, which must therefore stay in one piece.
    let binds_group = |node: &Node| {
        matches!(node.kind, Kind::Command("over" | "choose" | "atop", _) | Kind::Text("color", _))
    };
    if nodes.iter().any(binds_group) {
        let latex = format!("{{{}}}", super::source(nodes));
        return atoms.push(Fragment::new(latex, width(nodes), Class::Ordinary));
    }
    let start = atoms.len();
    for node in nodes {
        let atom = Fragment::new(node.source, node_width(node), class(node));
        let attaches = matches!(
            node.kind,
            Kind::Superscript(_)
                | Kind::Subscript(_)
                | Kind::Character('\'')
                | Kind::Command("limits" | "nolimits", _)
        );
        if attaches
            && atom.width <= WIDEST_FRACTION
            && let Some(last) = atoms[start..].last_mut()
        {
            last.append(&atom);
        } else if atom.width <= limit || !open_up(node, atom.width, limit, atoms) {
            atoms.push(atom);
        }
    }
}

/// Rewrites a wide node as something breakable, if it can.
fn open_up(node: &Node, node_width: f32, limit: f32, atoms: &mut Vec<Fragment>) -> bool {
    let bracket = |open: &str, body: &[Node], close: &str, atoms: &mut Vec<Fragment>| {
        atoms.push(Fragment::new(open, 0.6, Class::Open));
        flatten(body, limit, atoms);
        atoms.push(Fragment::new(close, 0.6, Class::Close));
    };
    if let Some(blocks) = column_blocks(node) {
        let share = node_width / blocks.len() as f32;
        atoms.extend(blocks.into_iter().map(|block| Fragment::new(block, share, Class::Ordinary)));
        return true;
    }
    let is_huge = node_width > WIDEST_FRACTION;
    match &node.kind {
        Kind::Group(body) => flatten(body, limit, atoms),
        Kind::Fenced(open, body, close) => {
            let tall = ["\\begin", "\\middle"].iter().any(|name| node.source.contains(name));
            if tall {
                return false;
            }
            bracket(&format!("\\bigl{open} "), body, &format!("\\bigr{close} "), atoms);
        }
        Kind::Command("pmod", arguments) => {
            atoms.push(Fragment::new("\\quad ", 1.0, Class::Space));
            atoms.push(Fragment::new("(\\mathrm{mod}\\ ", 2.7, Class::Open));
            flatten(&arguments[0], limit, atoms);
            atoms.push(Fragment::new(")", 0.4, Class::Close));
        }
        Kind::Command("frac" | "tfrac" | "dfrac", arguments) if is_huge => {
            bracket("(", &arguments[0], ")", atoms);
            atoms.push(Fragment::new("/", 0.5, Class::Ordinary));
            bracket("(", &arguments[1], ")", atoms);
        }
        Kind::Command("sqrt", arguments) if is_huge && arguments.len() == 1 => {
            bracket("\\surd(", &arguments[0], ")", atoms);
        }
        Kind::Superscript(body) if is_huge => bracket("\\mathbin{\\uparrow}(", body, ")", atoms),
        Kind::Command(
            name @ ("mathbf" | "mathtt" | "mathrm" | "changed" | "overline" | "underline"),
            arguments,
        ) => {
            for piece in pieces(&arguments[0], limit / 1.2) {
                let latex = format!("\\{name}{{{{}}{}}}", piece.latex);
                atoms.push(Fragment::new(latex, piece.width * 1.2, Class::Ordinary));
            }
        }
        Kind::Text(name, text) if name.starts_with("text") && !text.contains(['$', '{', '\\']) => {
            for word in text.split_inclusive(' ').flat_map(|word| short_runs(word, limit)) {
                let latex = format!("\\{name}{{{word}}}");
                atoms.push(Fragment::new(latex, 1.05 * text_width(&word) + 0.2, Class::Ordinary));
            }
        }
        _ => return false,
    }
    true
}

/// A word, or runs of its letters if it is wider than `limit`.
fn short_runs(word: &str, limit: f32) -> Vec<String> {
    if text_width(word) <= limit {
        return vec![word.to_owned()];
    }
    word.chars().collect::<Vec<_>>().chunks(8).map(String::from_iter).collect()
}

/// Fills lines of width `room` with pieces of the given widths, breaking where it costs least.
pub fn fill(pieces: &[Fragment], widths: &[f32], room: f32) -> Vec<Range<usize>> {
    let mut lines = Vec::new();
    let mut start = 0;
    while start < pieces.len() {
        let (mut end, mut used, mut best) = (start + 1, widths[start], None::<usize>);
        while end < pieces.len() {
            let full = used + widths[end] > room;
            if (full || used >= room / 2.0)
                && best.is_none_or(|best| pieces[end].cost <= pieces[best].cost)
            {
                best = Some(end);
            }
            if full {
                end = best.unwrap_or(end);
                break;
            }
            used += widths[end];
            end += 1;
        }
        lines.push(start..end);
        start = end;
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::super::nodes;

    fn cut(latex: &str) -> Vec<String> {
        super::pieces(&nodes(latex), 8.0)
            .into_iter()
            .map(|piece| piece.latex.trim().into())
            .collect()
    }

    #[test]
    fn cuts_at_binary_signs_commas_and_products() {
        assert_eq!(cut("f = -x^{n+1} + (a, b)(c)"), ["f", "= -x^{n+1}", "+ (a,", "b)", "(c)"]);
    }

    #[test]
    fn cuts_a_long_number_but_not_a_short_one() {
        assert_eq!(cut("123456789012"), ["123456789012"]);
        assert_eq!(cut("12345678901234567890123"), ["1234567890", "1234567890", "123"]);
    }
}
