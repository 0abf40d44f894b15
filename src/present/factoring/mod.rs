//! Views of roots, factorisation and irreducibility.

mod cantor_zassenhaus;
mod common_factor;
mod coset_split;
mod cyclotomic;
mod eisenstein;
mod factor;
mod factorisation;
mod hensel;
mod identities;
mod irreducibility;
mod irreducible;
mod irreducibles;
mod modular;
mod quartic;
mod rabin;
mod rational_roots;
mod root_lifting;
mod roots;
mod sieve;
mod split;
mod square_free;
mod trial;

use super::prelude::*;
use crate::trace::factoring::Power;

/// The polynomial that an argument is about. In a view it is `f(x)`, or its value if it has no name.
#[derive(Clone, Copy)]
pub(super) struct Named<'a> {
    letter: Option<&'a Formula>,
    poly: &'a Poly,
}

impl<'a> Named<'a> {
    fn new(letter: &'a Formula, poly: &'a Poly) -> Self {
        Self { letter: Some(letter), poly }
    }

    /// `f`, with no argument.
    fn letter(self) -> Formula {
        self.letter.map_or_else(
            || Formula::elided(self.poly).bracketed(),
            |letter| letter.meaning(self.poly),
        )
    }

    fn formula(self) -> Formula {
        let x = Poly::x(self.poly.domain());
        self.letter
            .map_or_else(|| Formula::elided(self.poly), |letter| letter.at(x).meaning(self.poly))
    }

    fn at(self, point: impl Into<Formula>) -> Formula {
        value_at(&self.letter(), self.poly, point)
    }

    /// `f(x) = ...`, to introduce the name.
    fn definition(self) -> Supposition {
        definition(self.formula(), Formula::elided(self.poly))
    }

    /// `f'(x) = ...`.
    fn derivative_is(self, derivative: &Poly) -> Relation {
        let name = pattern("#'", self.letter()).at(Poly::x(self.poly.domain()));
        equation(name.meaning(self.poly.derivative()), Formula::elided(derivative))
    }

    fn degree(self) -> usize {
        self.poly.len().saturating_sub(1)
    }

    /// The leading coefficient, unless it is 1.
    fn lead(self) -> Option<Scalar> {
        Some(self.poly.leading()).filter(|leading| !leading.is_one())
    }
}

impl Shown for Named<'_> {
    fn shown(&self, page: &Page) -> Slot {
        self.formula().shown(page)
    }
}

/// The name of a polynomial's reduction modulo a prime.
fn barred(f: Named) -> Formula {
    pattern("\\bar{#}", f.letter())
}

/// g, or h if g is taken.
fn next_letter(page: &Page, taken: &Formula) -> Formula {
    page.name(if page.prints_alike(taken, page.name("g")) { "h" } else { "g" })
}

/// A unit times powers of factors, with a power of x first.
fn product_of<'a>(
    unit: Option<&Scalar>,
    parts: impl IntoIterator<Item = &'a Power>,
    form: fn(&Poly) -> Formula,
) -> Formula {
    let mut parts: Vec<_> = parts.into_iter().collect();
    parts.sort_by_key(|part| part.factor != Poly::x(part.factor.domain()));
    times((
        unit,
        parts.into_iter().map(|part| power(form(&part.factor), part.power)).collect::<Vec<_>>(),
    ))
}

/// The same, with long factors shortened.
pub(super) fn factored<'a>(
    unit: Option<&Scalar>,
    parts: impl IntoIterator<Item = &'a Power>,
) -> Formula {
    product_of(unit, parts, Formula::elided)
}

/// A product of two, or a square.
fn pair(factor: &Poly, cofactor: &Poly) -> Formula {
    if factor == cofactor { power(factor, 2) } else { times((factor, cofactor)) }
}

/// The number of elements of the field of coefficients.
fn field_size(page: &Page) -> u128 {
    page.ring.domain.size().expect("the argument is for a finite field")
}
