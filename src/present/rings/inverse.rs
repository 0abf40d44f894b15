//! The inverse of an element, or why it has none.

use super::size;
use crate::present::prelude::*;
use crate::problem::rings as given;
use crate::trace::Over;
use crate::trace::rings::{Bezout, Guess, Inverse, Inversion};

impl Present for Inverse {
    fn statement(&self, given: &given::Inverse, page: &Page) -> View {
        view!(page, "statement", f = page.given("f", &given.f))
    }

    fn hint(&self, given: &given::Inverse, page: &Page) -> View {
        let euclid = match &self.argument {
            Inversion::ByBezout { bezout } => bezout.parts().1.euclid.hint(&page.inside(bezout).0),
            Inversion::RuledOutByGcd { euclid } => euclid.parts().1.hint(&page.inside(euclid).0),
            Inversion::RuledOutModulo { .. } | Inversion::ByLifting { .. } => {
                return view!(page, "hint-primes");
            }
            Inversion::ByConjugate { .. } => return view!(page, "hint-conjugate"),
            Inversion::RuledOutByDegree => return view!(page, "hint-degree"),
            Inversion::AtSight | Inversion::OfConstant { .. } => {
                return view!(page, "hint-constant", f = given.f);
            }
        };
        view!(
            page,
            if page.ring.domain == Domain::Integers { "hint-over-q" } else { "hint-coprime" },
            euclid
        )
    }

    fn working(&self, _: &given::Inverse, page: &Page) -> View {
        view!(page, "working", argument = self.view(page))
    }

    fn check_line(&self, given: &given::Inverse, page: &Page) -> Option<View> {
        let inverse = self.inverse.as_ref().filter(|_| {
            !matches!(self.argument, Inversion::AtSight | Inversion::ByConjugate { .. })
                && page.extension().is_none()
        })?;
        let (product, factors) = (
            page.ring.lift(&given.f) * page.ring.lift(inverse),
            times_in_full((Formula::from(&given.f).as_factor(), inverse)),
        );
        let Some(modulus) = &page.ring.modulus else {
            let n = page.ring.domain.modulus().filter(|_| !page.has_letter())?;
            let multiple = times_in_full((product.leading().to_integer()? / &n, n));
            return Some(view!(
                page,
                "check",
                sides = chain((factors, product, sum((multiple, 1))))
            ));
        };
        let product = &given.f * inverse;
        let multiple =
            times((product.div_rem(modulus).filter(|_| product.len() <= 12)?.0, modulus));
        Some(view!(
            &page.without_modulus(),
            "check",
            sides = equalities((factors, product, sum((multiple, 1))))
        ))
    }

    fn conclusion(&self, given::Inverse { f, .. }: &given::Inverse, page: &Page) -> View {
        let Some(inverse) = &self.inverse else { return view!(page, "no-inverse", f) };
        let worked =
            page.extension().filter(|_| !page.has_letter()).map(|_| as_polynomial(inverse));
        view!(page, "answer", inverse = chain((power(f, -1), worked, inverse)))
    }
}

impl Inverse {
    /// f times its inverse is 1.
    pub(super) fn product_is_one(&self) -> Option<Relation> {
        Some(equation(
            times_in_full((Formula::from(&self.f).as_factor(), self.inverse.as_ref()?)),
            1,
        ))
    }

    pub(crate) fn view(&self, page: &Page) -> View {
        let (f, over_integers) = (&self.f, page.ring.domain == Domain::Integers);
        match &self.argument {
            Inversion::AtSight => match self.product_is_one() {
                _ if f.is_zero() => view!(page, "zero"),
                Some(check) => view!(page, "at-sight", inverse = self.inverse, check),
                None if page.has_letter() => view!(page, "common-factor", f, size = size(f)),
                None => view!(page, "integer", f),
            },
            Inversion::RuledOutByDegree => view!(page, "by-degree", f, degree = f.len() - 1),
            Inversion::OfConstant { among_coefficients } => {
                view!(page, "constant", argument = page.within(among_coefficients, Self::view))
            }
            Inversion::ByConjugate { conjugate, norm } => {
                let product =
                    equation(times_in_full((Formula::from(f).as_factor(), conjugate)), norm);
                match &self.inverse {
                    Some(inverse) => view!(
                        page,
                        "by-conjugate",
                        product,
                        inverse = chain((power(f, -1), fraction(conjugate, norm), inverse))
                    ),
                    None => view!(page, "by-norm", product, norm),
                }
            }
            Inversion::ByBezout { bezout } => self.by_bezout(page, bezout),
            Inversion::RuledOutByGcd { euclid } => {
                let (cover, euclid) = page.inside(euclid);
                view!(
                    &cover,
                    "by-gcd",
                    over_integers,
                    f = euclid.f,
                    modulus = euclid.g,
                    euclid = euclid.view(&cover)
                )
            }
            Inversion::RuledOutModulo { prime, reduced } => {
                let (inner, reduced) = page.inside(reduced);
                let f = reduced.f.shown(&inner);
                view!(
                    page,
                    "modulo-prime",
                    prime,
                    f,
                    reduced_ring = inner.ring,
                    argument = reduced.view(&inner)
                )
            }
            Inversion::ByLifting { reduced, guesses } => self.by_lifting(page, reduced, guesses),
        }
    }

    fn by_bezout(&self, outer: &Page, bezout: &Over<Bezout>) -> View {
        let (page, bezout) = outer.inside(bezout);
        let (page, Bezout { p, euclid, .. }) = (&page, bezout);
        let [f, m] = bezout.called(page, ["f", "m"]);
        let heading = if page.has_letter() { "opening-polynomials" } else { "opening-integers" };
        let unknown_root = page.ring.letter == Some(Letter::Root);
        let opening = view!(
            page,
            heading,
            f = definition(&f, &euclid.f),
            m = definition(&m, &euclid.g),
            unknown_root
        );
        let work = bezout.view(page, [&f, &m]);
        let least = self
            .inverse
            .as_ref()
            .filter(|_| !page.has_letter())
            .map(|inverse| outer.ring.lift(inverse));
        let inverse = match least {
            Some(least) => {
                page.confirm(&congruence(p, &least, &m));
                Formula::from(p)
                    .stated()
                    .congruent_to(least)
                    .without_repeats()
                    .supposed()
                    .shown(page)
            }
            None => p.shown(page),
        };
        let exists = self.inverse.is_some();
        let ending = view!(
            page,
            "congruent-to-one",
            congruence = congruence(times((p, f)), 1, m),
            inverse,
            exists
        );
        let over_integers = outer.ring.domain == Domain::Integers;
        view!(page, "by-bezout", over_integers, opening, work, ending, exists)
    }

    fn by_lifting(&self, page: &Page, reduced: &[Over<Self>], guesses: &[Guess]) -> View {
        let parts = paragraphs(reduced.iter().map(|part| {
            page.within(part, |part, page| {
                let is_worked =
                    !page.brief() && matches!(part.argument, Inversion::ByBezout { .. });
                let inverse =
                    part.inverse.as_ref().map(|inverse| entry(inverse, power(&part.f, -1)));
                view!(page, "part", f = part.f, inverse, work = is_worked.then(|| part.view(page)))
            })
        }));
        let (f, u) = (Formula::from(&self.f).as_factor(), page.spare('u'));
        let error = definition(page.spare('e'), minus(1, times((&f, &u))));
        let (start, several) = (definition(&u, &guesses[0].value), reduced.len() > 1);
        if let [first, last] = guesses {
            let (u, e) = (u.meaning(&first.value), page.spare('e').meaning(&first.error));
            let (error, factor) = (minus(1, times((&f, &u))), sum((1, &e)));
            let values = (&first.value, &first.error + page.ring.one());
            return view!(
                page,
                "by-one-correction",
                parts,
                start,
                several,
                error = equalities((&e, error, &first.error)),
                square = equation(power(&e, 2), 0),
                product = equalities((
                    times((&f, &u, &factor)),
                    times((minus(1, &e), &factor)),
                    minus(1, power(&e, 2)),
                    1
                )),
                inverse = chain((times((u, factor)), times_in_full(values), &last.value)),
            );
        }
        let rows = guesses.iter().map(|guess| {
            Some(row![page; guess.value, entry(&guess.error, minus(1, times((&f, &guess.value))))])
        });
        let rows = (guesses.len() > 1).then(|| table(rows));
        view!(page, "by-lifting", parts, start, several, error, rows)
    }
}
