//! The conjugates of an element over the subfield with `over` elements, and their product.

use std::iter::successors;

use super::powers::primitive_powers;
use crate::algebra::{Field, Poly, Scalar};
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::solve::choice::table_pays;
use crate::trace::Over;
use crate::trace::fields::{ConjugateProduct, Conjugates, Multiplication, Orbit};

/// Past this degree nobody would write a power out before reducing it.
const MOST_UNREDUCED_DEGREE: u128 = 32;

pub(crate) fn orbit(field: Field, element: &Scalar, over: u64) -> Orbit {
    let next = |conjugate: &Scalar| Some(conjugate.pow(over)).filter(|next| next != element);
    let conjugates: Vec<_> = successors(Some(element.clone()), next).collect();
    let degree = u128::from(over) * (field.degree() as u128 - 1);
    let unreduced = (1..=MOST_UNREDUCED_DEGREE).contains(&degree).then(|| {
        let power = Poly::monomial(field.prime_field().one(), over as usize);
        let spread = conjugates.iter().map(|c| c.lifted().composed_with(&power));
        Over::new(&field.domain().cover(), spread.collect())
    });
    Orbit { over, conjugates, unreduced }
}

/// The minimal polynomial. For one over Z_p, pass p and use `polynomial.moved_to(prime_field)`.
pub(crate) fn conjugate_product(field: Field, element: &Scalar, over: u64) -> ConjugateProduct {
    let orbit = orbit(field, element, over);
    let factors: Vec<_> = orbit.conjugates.iter().map(Poly::linear).collect();
    let (mut polynomial, mut multiplications) = (factors[0].clone(), Vec::new());
    for factor in &factors[1..] {
        let scaled = polynomial.scaled(&factor.coefficient(0));
        polynomial = polynomial.shifted(1) + &scaled;
        multiplications.push(Multiplication { scaled, product: polynomial.clone() });
    }
    ConjugateProduct { orbit, factors, multiplications, polynomial }
}

impl Solve for Conjugates {
    fn solve(given: &given::Conjugates) -> Result<Self, Refusal> {
        let (field, element) = (given.field, &given.element.value);
        let orbit = orbit(field, element, given.over);
        let table =
            (element.index() >= field.characteristic()).then(|| primitive_powers(field)).flatten();
        // With the Frobenius identity a conjugate takes about as long as one product.
        let table = table.filter(|table| {
            given.element.is_high_power(field) || table_pays(field, table, orbit.conjugates.len())
        });
        Ok(Self { table, orbit })
    }
}
