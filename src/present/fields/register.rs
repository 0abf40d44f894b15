//! What the two kinds on shift registers share: the recurrence, the picture and the sequence.

use crate::present::prelude::*;

/// A longer register would not fit across a page.
const MOST_DRAWN: usize = 8;

/// The term s_(n + offset).
fn term(offset: usize) -> Formula {
    symbol("s").sub(sum((symbol("n"), offset)))
}

/// What each cell is multiplied by on its way to the new term, for those that take part.
pub(super) fn taps(f: &Poly) -> Vec<(usize, Scalar)> {
    f.terms().filter(|(cell, _)| cell + 1 < f.len()).map(|(cell, c)| (cell, -c)).collect()
}

pub(super) fn recurrence(f: &Poly) -> Supposition {
    let terms = taps(f).into_iter().rev().map(|(cell, c)| times((c, term(cell)))).collect();
    equation(term(f.len() - 1), sum(with_dots(terms, 24, 8))).supposed()
}

/// The coefficients in the other order.
pub(super) fn connection(f: &Poly) -> Poly {
    Poly::new(f.domain(), f.coefficients().rev())
}

/// Terms as a run of digits where each is one, and otherwise as a list.
pub(super) fn terms(field: Field, terms: &[Scalar]) -> Formula {
    let is_prime = field.degree() == 1;
    let words = Words {
        n: terms.len(),
        is_reversed: false,
        is_digits: is_prime && field.size() <= 10,
        is_prime,
    };
    words.word(&Poly::new(field.domain(), terms.iter().cloned()))
}

/// The cells in a row, which shift to the left. The sum of the taps runs along the top.
pub(super) fn picture(page: &Page, f: &Poly) -> Option<View> {
    let cells =
        Some(f.len() - 1).filter(|cells| (1..=MOST_DRAWN).contains(cells) && !page.brief())?;
    let place = |cell: usize| 1.0 + cell as f64 * (12.0 / cells as f64).min(2.0);
    let mut nodes: Vec<_> =
        (0..cells).map(|cell| (place(cell), 0.0, term(cell).marked_if(true))).collect();
    let mut edges: Vec<_> = (1..cells).map(|cell| (cell, cell - 1)).collect();
    let mut join = |from: &[usize], node| {
        nodes.push(node);
        edges.extend(from.iter().map(|from| (*from, nodes.len() - 1)));
        nodes.len() - 1
    };
    let (taps, mut total) = (taps(f), None);
    let top = if taps.iter().all(|(_, c)| c.is_one()) { 1.3 } else { 2.4 };
    for (cell, c) in taps {
        let scaled = if c.is_one() {
            cell
        } else {
            join(&[cell], (place(cell), 1.2, pattern("\\times #", Formula::from(c).as_factor())))
        };
        let sign = symbol(if total.is_some() { "\\oplus" } else { "\\bullet" });
        total = Some(join(
            &Vec::from_iter(total.into_iter().chain([scaled])),
            (place(cell), top, sign),
        ));
    }
    let corner = join(&[total?], (place(cells), top, symbol("\\bullet")));
    let new = join(&[corner], (place(cells), 0.0, term(cells)));
    edges.push((new, cells - 1));
    Some(view!(page, "picture", figure = diagram(page, nodes, edges, true)))
}
