//! A remark in brackets after a value, as in `15 (-11)`, which must not be read as a product.

use crate::mark::text;

/// Where an aside starts in a clause, if it ends with one that follows a value and a space.
fn start(clause: &str) -> Option<usize> {
    let at = clause
        .match_indices(" (")
        .map(|(at, _)| at)
        .find(|at| text::group(&clause[at + 1..]).is_some_and(|(_, rest)| rest.is_empty()))?;
    let is_value = clause[..at].ends_with(|c: char| c.is_alphanumeric() || c == '}');
    (is_value && text::modulo(clause).1.is_none()).then_some(at)
}

/// The text with each aside changed by `put`, which gets what comes before the aside and what it holds.
pub(in crate::mark) fn rewritten(typed: &str, put: fn(&str, &str) -> String) -> String {
    let (mut out, mut done) = (String::new(), 0);
    for clause in text::clauses(typed) {
        if let Some(at) = start(clause) {
            out.push_str(&typed[done..text::offset(typed, clause)]);
            out.push_str(&put(&clause[..at], text::unwrapped(&clause[at + 1..])));
            done = text::offset(typed, clause) + clause.len();
        }
    }
    out + &typed[done..]
}
