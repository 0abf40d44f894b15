//! The elements of a finite ring, and its tables.

use crate::algebra::Poly;
use crate::problem::{Refusal, rings as given};
use crate::solve::Solve;
use crate::trace::rings::{Elements, Tables};

impl Solve for Elements {
    fn solve(given::Elements { ring, tables }: &given::Elements) -> Result<Self, Refusal> {
        let (spelt, elements) = (ring.spelt_out(), ring.elements().collect::<Vec<_>>());
        let table = |operation: &dyn Fn(&Poly, &Poly) -> Poly| {
            elements.iter().map(|a| elements.iter().map(|b| operation(a, b)).collect()).collect()
        };
        let tables = tables.then(|| Tables {
            sums: table(&|a, b| a + b),
            products: table(&|a, b| ring.multiply(a, b)),
        });
        let (choices, coefficients) =
            spelt.domain.size().zip(spelt.dimension()).expect("the ring is finite");
        Ok(Self { choices: choices as u64, coefficients, elements, tables })
    }
}
