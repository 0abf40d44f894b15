//! Encoding.

use super::arithmetic::{are_terms, are_values};
use crate::algebra::{Poly, Scalar};
use crate::problem::codes as given;
use crate::trace::codes::{Encode, Encoding, Substitution};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all};

impl Check for Encode {
    fn proves(&self, given: &given::Encode) -> Checked {
        let (code, message) = (&given.code, &self.message);
        let generator = self.code.check(code)?;
        ensure_all!("it encodes another message", *message == given.message())?;
        match (&self.encoding, generator, code.points()) {
            (Encoding::Division { division }, Some(generator), _) if given.systematic => {
                division
                    .check(&code.ring(), &message.shifted(code.checks()), generator)
                    .within("division")?;
                ensure_all!(
                    "the codeword is not the shifted message minus its remainder",
                    self.codeword == &division.quotient * generator
                )
            }
            (Encoding::Multiplication { rows }, Some(generator), _) if !given.systematic => {
                let products =
                    message.terms().map(|(degree, c)| Poly::monomial(c, degree) * generator);
                ensure(
                    rows.is_empty() || rows.iter().cloned().eq(products),
                    "a row is not a term times the generator",
                )?;
                ensure_all!("the codeword is not the product", self.codeword == message * generator)
            }
            (Encoding::Evaluation { values }, _, Some(points)) => self.check_values(values, points),
            (
                Encoding::Division { .. }
                | Encoding::Multiplication { .. }
                | Encoding::Evaluation { .. },
                ..,
            ) => Err(Fault::new("it does not encode in the way asked for")),
        }
    }
}

impl Encode {
    fn check_values(&self, values: &[Substitution], points: &[Scalar]) -> Checked {
        ensure_all!("it needs a value for each point", values.len() == points.len())?;
        for (index, (worked, point)) in values.iter().zip(points).enumerate() {
            ensure_all!(
                "it is not the codeword's symbol there",
                worked.point == *point,
                are_terms(&worked.terms, &self.message, point),
                worked.value == self.codeword.coefficient(index)
            )
            .within_nth("value", index)?;
        }
        ensure(are_values(&self.codeword, &self.message, points), "the codeword is not the values")
    }
}
