//! Whether a code is linear, cyclic, perfect, MDS or self-dual.

use super::linear_code::{grid, multiples, vector, word};
use crate::algebra::{Word, vectors};
use crate::present::prelude::*;
use crate::problem::linear::{LinearCode, Source};
use crate::trace::linear::{Escape, Model, SelfDuality, Shifts};

/// `1 + 7 + 21`, for the words within `radius` of a word.
pub(super) fn ball(q: u128, n: usize, radius: usize) -> Formula {
    let sizes: Vec<_> = crate::algebra::spheres::sphere_sizes(2, n).take(radius + 1).collect();
    let term = |(i, size): (usize, _)| match i {
        0 => Formula::from(1),
        _ => dotted((
            pattern("\\binom{#}{#}", (n, i)).meaning(size),
            (q > 2).then(|| power(q - 1, i)),
        )),
    };
    let terms: Vec<_> = sizes.into_iter().enumerate().map(term).collect();
    match &terms[..] {
        [first, second, _, _, _, .., last] => {
            pattern("# + # + \\cdots + #", (first, second, last)).meaning(sum_in_full(&terms[..]))
        }
        _ => sum_in_full(terms),
    }
}

impl Escape {
    pub(super) fn view(&self, page: &Page, words: &[Word]) -> View {
        let (pair, factors) = (
            [&words[self.first], &words[self.second]],
            [page.ring.domain.one(), self.factor.clone()],
        );
        let lacks_zero = !words.iter().any(|word| vectors::is_zero(word));
        let sum = equation(multiples(&factors, |i| word(page, pair[i])), word(page, &self.result));
        view!(page, if lacks_zero { "no-zero" } else { "not-closed" }, sum)
    }
}

/// Why a list whose basis has been found is linear.
pub(super) fn closed(page: &Page, code: &LinearCode) -> View {
    let count = equation(power(code.space().q(), code.k().unwrap_or(0)), code.size());
    view!(page, "closed", count)
}

impl Shifts {
    pub(super) fn view(
        &self,
        page: &Page,
        code: &LinearCode,
        model: &Model,
        wants_generator: bool,
    ) -> View {
        let (rows, checks) = (model.generator(code).rows(), model.checks(code));
        let test = match self.stray {
            Some(index) => {
                let shift = vectors::rotated(&rows[index]);
                let syndrome = vector(page, &checks.times(code.domain(), &shift));
                view!(
                    page,
                    "stray",
                    row = word(page, &rows[index]),
                    shift = word(page, &shift),
                    syndrome
                )
            }
            None => {
                let shifts = with_dots(
                    rows.iter().map(|row| word(page, &vectors::rotated(row))).collect(),
                    6,
                    2,
                );
                view!(page, "cyclic", shifts)
            }
        };
        let is_found = wants_generator && (code.is_modified() || !code.has_generator_polynomial());
        let generator =
            self.generator.as_ref().filter(|_| is_found).map(|g| definition(symbol("g(x)"), g));
        view!(page, "shifts", test, generator, degree = code.n() - rows.len())
    }
}

pub(super) fn perfect(page: &Page, code: &LinearCode, d: usize, holds: bool) -> View {
    let (space, radius) = (code.space(), (d - 1) / 2);
    let (size, all) = (space.ball(radius), power(space.q(), code.n()));
    let covered = equation(dotted((code.size(), &size)), code.size() * &size);
    let name = match (space.q(), code.n(), d) {
        _ if !holds || code.k().is_none() => None,
        (2, 23, 7) | (3, 11, 5) => Some(view!(page, "golay")),
        (_, 4.., 3) if !matches!(code.source, Source::Hamming(_)) => Some(view!(page, "hamming")),
        _ => None,
    };
    let covered = if holds { covered.equals(all) } else { covered.less_than(all) };
    view!(
        page,
        "perfect",
        radius,
        ball = chain((ball(space.q(), code.n(), radius), size)),
        covered,
        holds,
        name
    )
}

pub(super) fn mds(page: &Page, code: &LinearCode, d: usize, holds: bool) -> View {
    let (n, d) = (code.n(), symbol("d").meaning(d));
    let (own, bound) = match code.k() {
        Some(k) => (d, sum_in_full((minus(symbol("n").meaning(n), symbol("k").meaning(k)), 1))),
        None => (
            symbol("|C|").meaning(code.size()),
            power(code.space().q(), sum((minus(symbol("n").meaning(n), d), 1))),
        ),
    };
    let value = bound.clone();
    let numbers = code.k().map(|k| equation(value, n - k + 1));
    view!(page, "mds", bound = own.stated().at_most(bound), numbers, holds)
}

impl SelfDuality {
    pub(super) fn view(&self, page: &Page, code: &LinearCode) -> View {
        let (n, k) = (code.n(), code.k().unwrap_or(0));
        match &self.products {
            None => view!(page, "other-dimension", dual = equation(minus(n, k), n - k), k),
            Some(products) => view!(
                page,
                "products",
                k,
                products = definition(symbol("GG^T"), grid(page, products, 0)),
                holds = self.holds
            ),
        }
    }
}
