//! All the monic irreducibles of one degree.

use super::common_factor::shortened;
use super::field_size;
use super::sieve::{degree_name, sieve_place};
use crate::present::prelude::*;
use crate::problem::factoring::{Irreducibles as Given, IrreduciblesMethod};
use crate::trace::factoring::{FieldPolynomial, Irreducibles, Listing};

impl Present for Irreducibles {
    fn statement(&self, given: &Given, page: &Page) -> View {
        let method = given.method.map(|method| match method {
            IrreduciblesMethod::FieldPolynomial => view!(page, "use-field-polynomial"),
            IrreduciblesMethod::Sieve => view!(page, "use-sieve"),
        });
        view!(page, "statement", kind = degree_name(page, given.degree, 2), method)
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        match &self.listing {
            Listing::FieldPolynomial(work) => {
                view!(page, "hint-field-polynomial", polynomial = work.polynomial)
            }
            Listing::Sieves { .. } => {
                view!(page, "hint-sieve", kind = degree_name(page, given.degree, 2))
            }
            Listing::AllLinear => view!(page, "hint-linear"),
        }
    }

    fn working(&self, &Given { degree, .. }: &Given, page: &Page) -> View {
        match &self.listing {
            Listing::AllLinear => {
                view!(page, "all-linear", power = power(page.x(), field_size(page)))
            }
            Listing::Sieves { lower, sieve } => {
                let lower = paragraphs(lower.iter().map(|sieve| sieve.view(page, false)));
                view!(
                    page,
                    "sieves",
                    kind = degree_name(page, degree, 2),
                    lower,
                    half = degree / 2,
                    sieve = sieve.view(page, true)
                )
            }
            Listing::FieldPolynomial(work) => work.view(page, degree, &self.polynomials),
        }
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        let count = self.polynomials.len();
        view!(page, if count == 1 { "answer-one" } else { "answer" }, count, all = self.polynomials)
    }
}

impl FieldPolynomial {
    fn view(&self, page: &Page, degree: usize, all: &[Poly]) -> View {
        let (Self { polynomial, trials, quotient, .. }, kind) =
            (self, degree_name(page, degree, 2));
        sieve_place(page, degree);
        let size = polynomial.len() - 1;
        let q =
            equation(page.spare('q').meaning(size), power(field_size(page), degree)).equals(size);
        let whole = chain((minus(power(page.x(), size), page.x()), polynomial));
        let sieves = self.sieves.iter().filter(|sieve| degree.is_multiple_of(sieve.degree));
        let sieves = paragraphs(sieves.map(|sieve| sieve.view(page, false)));
        let divided = equation(polynomial, times((&self.lower[..], Formula::elided(quotient))));
        let abridged = page.excerpt(trials.len());
        let rest = match trials.is_empty() {
            true => view!(page, "only-one", kind, degree),
            false => {
                let note = shortened(
                    page,
                    [quotient].into_iter().chain(trials.iter().flat_map(|trial| &trial.quotient)),
                );
                let rows = table(abridged.map(|i| {
                    let left = trials[..i].iter().rev().find_map(|trial| trial.quotient.as_ref()).unwrap_or(quotient);
                    let (this, exact) = (&trials[i], trials[i].quotient.as_ref());
                    let remainder = congruence(&this.remainder, left, &this.divisor).first_side_only();
                    row![page; this.divisor, remainder, exact.map(|exact| entry(Formula::elided(exact), over(left, &this.divisor)))]
                }));
                let altogether =
                    (all.len() <= 12).then(|| equation(polynomial, times((&self.lower[..], all))));
                view!(page, "trials", kind, degree, abridged, note, rows, altogether)
            }
        };
        view!(page, "field-polynomial", q, whole, degree, sieves, divided, rest)
    }
}
