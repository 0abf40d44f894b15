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
    let kind = if has_arrows { "arrow" } else { "line" };
    block(page, &nodes, edges.iter().map(|(from, to)| format!("{kind} {from} {to}\n")))
}

/// Nodes among circles that have one radius.
pub(crate) fn venn(
    page: &Page,
    nodes: Vec<(f64, f64, Formula)>,
    centres: &[(f64, f64)],
    radius: f64,
) -> Slot {
    block(page, &nodes, centres.iter().map(|(x, y)| format!("circle {x:.2} {y:.2} {radius:.2}\n")))
}

fn block(page: &Page, nodes: &[(f64, f64, Formula)], shapes: impl Iterator<Item = String>) -> Slot {
    let ink = page.ink();
    let nodes =
        nodes.iter().map(|(x, y, label)| format!("node {x:.2} {y:.2} {}\n", label.print(&ink)));
    Slot::markup(format!("```diagram\n{}```", nodes.chain(shapes).collect::<String>()))
}
