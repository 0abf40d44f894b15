//! A field of a given size, or why there is none.

use super::{factorised, modulus, prime_field};
use crate::present::prelude::*;
use crate::problem::fields as given;
use crate::trace::fields::ConstructField;

impl Present for ConstructField {
    fn setting(&self, _: &given::ConstructField, _: &Page) -> Option<View> {
        None
    }

    fn statement(&self, given: &given::ConstructField, page: &Page) -> View {
        view!(page, "statement", size = given.size, is_one = given.size == 1)
    }

    fn hint(&self, given: &given::ConstructField, page: &Page) -> View {
        view!(
            page,
            if matches!(self, Self::SizeBelowTwo) { "hint-small" } else { "hint" },
            size = given.size
        )
    }

    fn working(
        &self,
        &given::ConstructField { size }: &given::ConstructField,
        page: &Page,
    ) -> View {
        match self {
            Self::SizeBelowTwo => view!(page, "below-two", is_one = size == 1),
            Self::SizeNotPrimePower { primes } => {
                view!(
                    page,
                    "not-prime-power",
                    size = factorised(size, primes),
                    p = primes[0].prime,
                    q = primes[1].prime
                )
            }
            Self::PrimeSize { primality } => {
                let residues = match size {
                    ..12 => set((0..size).collect::<Vec<_>>()),
                    _ => set((0, 1, symbol("\\dots"), size - 1)),
                };
                let field = definition(Ring::constants(page.ring.domain), residues);
                view!(page, "prime", primality = primality.view(page), field, size)
            }
            Self::PrimePowerSize { field, irreducibility } => {
                let (p, k) = (field.characteristic(), field.degree());
                view!(
                    page,
                    "prime-power",
                    size = equation(size, power(p, k)),
                    p,
                    k,
                    prime_field = prime_field(*field),
                    modulus = definition(symbol("m(x)"), modulus(*field)),
                    proof = irreducibility.view(page, &symbol("m")),
                    form = general(&page.name("a"), &page.name("alpha"), k),
                    count = equation(power(p, k), size),
                    reduction = reduction(page, *field),
                    lattice = super::pictures::lattice(page, *field),
                )
            }
        }
    }

    fn conclusion(
        &self,
        &given::ConstructField { size }: &given::ConstructField,
        page: &Page,
    ) -> View {
        match self {
            Self::SizeBelowTwo | Self::SizeNotPrimePower { .. } => {
                view!(page, "no-field", size, is_one = size == 1)
            }
            Self::PrimeSize { .. } => {
                view!(page, "answer", field = Ring::constants(page.ring.domain), size)
            }
            Self::PrimePowerSize { field, .. } => {
                let field =
                    pattern("#[x]/\\langle # \\rangle", (prime_field(*field), modulus(*field)));
                view!(page, "answer", field, size)
            }
        }
    }
}
