//! Formulas at places on the page, with lines or arrows between them.

use super::Formula;
use crate::present::{Page, Slot};

/// Each node has its place in centimetres. An edge joins two nodes by their indices.
pub(crate) fn diagram(
    page: &Page,
    nodes: Vec<(f64, f64, Formula)>,
    edges: Vec<(usize, usize)>,
    has_arrows: bool,
) -> Slot {
    let (ink, kind) = (page.ink(), if has_arrows { "arrow" } else { "line" });
    let nodes =
        nodes.iter().map(|(x, y, label)| format!("node {x:.2} {y:.2} {}\n", label.print(&ink)));
    let edges = edges.iter().map(|(from, to)| format!("{kind} {from} {to}\n"));
    Slot::markup(format!("```diagram\n{}```", nodes.chain(edges).collect::<String>()))
}
