//! A complete factorisation.

use super::{Named, factored, next_letter};
use crate::algebra::divisors;
use crate::present::prelude::*;
use crate::trace::factoring::{Decomposition, Factorisation, Irreducibility, Power};

/// Whether a constant factor is an integer that is not a unit of the page's ring.
pub(super) fn has_primes(page: &Page, constant: &Scalar) -> bool {
    page.ring.domain == Domain::Integers && !constant.is_one() && !(-constant).is_one()
}

/// Such a constant as a product of primes, if they can be found.
pub(super) fn prime_factors(page: &Page, constant: &Scalar) -> Option<Formula> {
    let n = constant.to_integer().filter(|_| has_primes(page, constant))?;
    let (primes, is_complete) = divisors::prime_factors(&n);
    let product = dotted(primes.into_iter().map(|(prime, k)| power(prime, k)).collect::<Vec<_>>());
    is_complete.then(|| if n < 0.into() { negative(product) } else { product })
}

/// Writes f as `constant` times g.
pub(super) fn take_out_constant(
    page: &Page,
    f: Named,
    constant: &Scalar,
    g: Named,
    over_integers: bool,
) -> View {
    let heading = match constant.to_rational().filter(|_| !page.ring.domain.is_finite()) {
        Some(value) if value == (-1).into() => "take-sign",
        Some(value) if !value.is_int() && [1.into(), (-1).into()].contains(value.numerator()) => {
            "clear-denominators"
        }
        Some(value) if !value.is_int() => "clear-and-take-gcd",
        Some(value) if over_integers || !g.poly.is_monic() => {
            if value < 0.into() {
                "take-gcd-and-sign"
            } else {
                "take-gcd"
            }
        }
        _ => "take-leading",
    };
    let product = equation(f.formula(), times((constant, g.formula())));
    view!(page, "constant-factor", action = view!(page, heading), product, g = g.definition())
}

impl Factorisation {
    /// The whole working, for the polynomial that `letter` names. If it is `for_roots`, linear
    /// factors are taken to be irreducible.
    pub(crate) fn view(&self, page: &Page, letter: &Formula, for_roots: bool) -> View {
        let (over_integers, (inner, working)) =
            (page.ring.domain == Domain::Integers, page.inside(&self.working));
        let (f, several) = (Named::new(letter, &self.f), self.factors.len() > 1);
        let work = match self.factors.is_empty() {
            true => {
                view!(page, "constant", over_integers, has_primes = has_primes(page, &self.unit))
            }
            false => working.view(&inner, f, over_integers, for_roots),
        };
        let is_rescaled = working.pieces.iter().any(|piece| !piece.factor.is_monic())
            && self.unit != working.constant;
        let ending = self.factors.first().and_then(|first| match over_integers {
            true => (!for_roots).then(|| {
                let constant = has_primes(page, &self.unit)
                    .then(|| chain((&self.unit, prime_factors(page, &self.unit))));
                view!(
                    page,
                    "over-integers",
                    several,
                    only = Formula::elided(&first.factor),
                    constant
                )
            }),
            false => is_rescaled.then(|| {
                view!(
                    page,
                    "make-monic",
                    several,
                    product = equation(f.formula(), factored(Some(&self.unit), &self.factors))
                )
            }),
        });
        view!(page, "factorisation", work, ending)
    }
}

impl Decomposition {
    fn view(&self, page: &Page, f: Named, over_integers: bool, for_roots: bool) -> View {
        let (Self { constant, splits, pieces, .. }, own) = (self, f.letter());
        let letter = if constant.is_one() { own.clone() } else { next_letter(page, &own) };
        let start = Named::new(&letter, &self.start);
        let scaling = (!constant.is_one())
            .then(|| take_out_constant(page, f, constant, start, over_integers));
        let is_free = |usual| {
            [&own, &letter].iter().all(|taken| !page.prints_alike(*taken, page.name(usual)))
        };
        let (searches, mut named) =
            (splits.iter().skip(1).filter(|split| split.is_search()).count(), 0);
        let steps = paragraphs(splits.iter().enumerate().map(|(index, split)| {
            if index == 0 || !split.is_search() {
                return split.view(page, (index == 0).then_some(&letter), true);
            }
            named += 1;
            let h = if searches == 1 && is_free("h") {
                page.name("h")
            } else {
                page.name("h").sub(named)
            };
            view!(
                page,
                "next",
                h = Named::new(&h, &split.whole).definition(),
                split = split.view(page, Some(&h), true)
            )
        }));
        let is_final = over_integers || pieces.iter().all(|piece| piece.factor.is_monic());
        let together =
            (splits.len() > 1 && (2..=12).contains(&pieces.len()) && is_final).then(|| {
                let parts: Vec<_> = pieces
                    .iter()
                    .map(|piece| Power { factor: piece.factor.clone(), power: piece.power })
                    .collect();
                // Over R or C a primitive polynomial may have monic factors.
                let unit = (!over_integers).then(|| self.start.leading());
                equation(start.formula(), factored(unit.as_ref(), &parts))
            });
        let linear: Vec<_> =
            pieces.iter().filter(|piece| piece.factor.degree() == Some(1)).collect();
        let linear = match linear[..] {
            [] => None,
            _ if for_roots => None,
            // The split has then shown every factor to be irreducible.
            _ if linear.len() < pieces.len()
                && pieces.iter().all(|piece| piece.proof.is_none()) =>
            {
                None
            }
            [only] => Some(view!(page, "one-linear", factor = only.factor, over_integers)),
            _ => Some(view!(
                page,
                if linear.len() == pieces.len() { "all-linear" } else { "some-linear" },
                over_integers
            )),
        };
        let proofs: Vec<_> = pieces.iter().filter_map(|piece| piece.proof.as_ref()).collect();
        let proofs = match proofs[..] {
            [] => None,
            [proof] if splits.is_empty() => Some(proof.view(page, &letter)),
            _ => Some(irreducible_factors(page, &proofs, is_free("g"))),
        };
        view!(page, "decomposition", scaling, steps, together, linear, proofs)
    }
}

fn irreducible_factors(page: &Page, proofs: &[&Irreducibility], g_is_free: bool) -> View {
    let count = proofs.len();
    if page.brief() || count > 6 && !page.full() {
        let rows = proofs
            .iter()
            .map(|proof| Some(row![page; Formula::elided(&proof.f), proof.summary(page)]));
        return view!(page, "summary", rows = table(rows));
    }
    let letter = |index: usize| {
        if count == 1 && g_is_free { page.name("g") } else { page.name("g").sub(index + 1) }
    };
    let names: Vec<_> =
        (0..count).map(|index| Named::new(&letter(index), &proofs[index].f).definition()).collect();
    let each = paragraphs((0..count).map(|index| proofs[index].view(page, &letter(index))));
    view!(page, if count == 1 { "one-proof" } else { "proofs" }, names, each)
}
