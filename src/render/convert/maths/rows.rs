//! Recognises a display that is a stack of equations, which writers lay out row by row.

use super::parse::{Environment, Kind, Node, source};

pub struct Rows<'a> {
    /// An `aligned` or a `gathered` with at least one row.
    pub environment: &'a Environment<'a>,
    /// What ends the sentence after the environment.
    pub punctuation: String,
}

impl<'a> Rows<'a> {
    pub fn of(nodes: &'a [Node<'a>]) -> Option<Self> {
        let (Node { kind: Kind::Environment(environment), .. }, after) = nodes.split_first()?
        else {
            return None;
        };
        let is_stack =
            matches!(environment.name, "aligned" | "gathered") && !environment.rows.is_empty();
        let is_punctuation = |node: &Node| matches!(node.kind, Kind::Character('.' | ',' | ';'));
        (is_stack && after.iter().all(is_punctuation))
            .then(|| Self { environment, punctuation: source(after) })
    }
}
