//! The prime factors of a positive integer.

use crate::algebra::integers;
use crate::present::fields::factorised;
use crate::present::prelude::*;
use crate::trace::fields::PrimePower;
use crate::trace::numbers::{IntegerSplit, PrimeFactors};

/// A reader knows the primes below this.
const FAMILIAR: u64 = 100;

impl PrimeFactors {
    /// n as the product of its prime powers.
    pub(crate) fn equation(&self) -> Relation {
        factorised(self.n, &self.primes)
    }

    pub(super) fn hint(&self, page: &Page) -> View {
        match self.splits.first() {
            Some(&IntegerSplit::FermatSquares { n, .. }) => {
                view!(page, "hint-fermat", n, first = integers::ceiling_root(n))
            }
            Some(&IntegerSplit::PollardRho { n, c, .. }) => {
                view!(page, "hint-pollard", n, map = rho_map(c))
            }
            Some(IntegerSplit::LeastPrimes { .. }) | None => view!(page, "hint"),
        }
    }

    /// The whole working, for an n of 2 or more.
    pub(super) fn view(&self, page: &Page) -> View {
        let is_shown = |n: u64| n > FAMILIAR || n == self.n;
        let proofs =
            self.proofs.iter().filter(|proof| is_shown(proof.n)).map(|proof| proof.view(page));
        view!(
            page,
            "factors",
            splits = paragraphs(self.splits.iter().map(|split| split.view(page))),
            proofs = paragraphs(proofs)
        )
    }

    /// As a step of other work, where what can be seen at sight is only stated.
    pub(crate) fn aside(&self, page: &Page) -> View {
        let is_worked =
            page.full() || !page.brief() && self.primes.iter().any(|part| part.prime > FAMILIAR);
        match (self.splits.is_empty(), is_worked) {
            (true, true) => self.view(page),
            (true, false) => view!(page, "is-prime", n = self.n),
            (false, true) => {
                view!(page, "worked", n = self.n, work = self.view(page), product = self.equation())
            }
            (false, false) => view!(
                page,
                if self.n > FAMILIAR { "by-trial" } else { "stated" },
                product = self.equation()
            ),
        }
    }
}

fn rho_map(c: u64) -> Formula {
    pattern("t \\mapsto t^2 + #", c)
}

impl IntegerSplit {
    fn view(&self, page: &Page) -> View {
        match *self {
            Self::LeastPrimes { n, ref divided, .. } => {
                let row = |whole: &mut u64, &PrimePower { prime, power: k }: &PrimePower| {
                    let (before, rest) = (*whole, *whole / prime.pow(k));
                    *whole = rest;
                    Some(Some(
                        equation(before, dotted((power(prime, k), (rest > 1).then_some(rest))))
                            .row(),
                    ))
                };
                view!(page, "least-primes", n, rows = aligned(page, divided.iter().scan(n, row)))
            }
            Self::FermatSquares { n, a, b } => {
                let first = integers::ceiling_root(n);
                let abridged = page.excerpt_of((a - first + 1) as usize, 12, 100);
                let cells = |index: usize| {
                    let base = first + index as u64;
                    let excess = entry(
                        Formula::from(u128::from(base).pow(2) - u128::from(n)).marked_if(base == a),
                        minus(power(base, 2), n),
                    );
                    row![page; base, excess]
                };
                let product = chain((
                    n,
                    minus(power(a, 2), power(b, 2)),
                    dotted((minus(a, b), sum_in_full((a, b)))),
                    dotted((a - b, a + b)),
                ));
                view!(
                    page,
                    "fermat",
                    n,
                    first,
                    abridged,
                    rows = table(abridged.map(cells)),
                    square = equation(u128::from(b).pow(2), power(b, 2)),
                    product
                )
            }
            Self::PollardRho { n, c, rounds, factor } => {
                let walk: Vec<_> = integers::rho_walk(n, c).take(rounds as usize).collect();
                let abridged = page.excerpt_of(walk.len(), 16, 100);
                let cells = |index: usize| {
                    let ([x, y, common], [last_x, last_y, _]) =
                        (walk[index], index.checked_sub(1).map_or([2; 3], |before| walk[before]));
                    let step = |t: Formula| sum((power(t, 2), c));
                    let walker =
                        |value: u64, formula| congruence(value, formula, n).first_side_only();
                    row![page; index + 1, walker(x, step(last_x.into())), walker(y, step(step(last_y.into()))), entry(common, gcd(x.abs_diff(y), n))]
                };
                view!(
                    page,
                    "pollard",
                    n,
                    map = rho_map(c),
                    is_retry = c > 1,
                    abridged,
                    rows = table(abridged.map(cells)),
                    product = equation(n, dotted((factor, n / factor)))
                )
            }
        }
    }
}
