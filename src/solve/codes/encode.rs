//! Encoding by division, by multiplication and by evaluation.

use super::arithmetic::{MOST_TERMS, substitution, values, word_division};
use super::setup::setup;
use crate::problem::{Refusal, codes as given};
use crate::solve::Solve;
use crate::trace::codes::{Encode, Encoding};

impl Solve for Encode {
    fn solve(given: &given::Encode) -> Result<Self, Refusal> {
        let (code, message) = (setup(&given.code)?, given.message());
        let (codeword, encoding) = match &code.generator {
            Some(generator) if given.systematic => {
                let shifted = message.shifted(given.code.checks());
                let division = word_division(&given.code, &shifted, generator);
                (shifted - &division.remainder, Encoding::Division { division })
            }
            Some(generator) => {
                let few = message.weight() <= MOST_TERMS;
                let terms = message.terms().filter(|_| few);
                let rows = terms.map(|(degree, c)| generator.scaled(&c).shifted(degree)).collect();
                (&message * generator, Encoding::Multiplication { rows })
            }
            None => {
                let points = given.code.points().expect("a code has a generator or points");
                let worked = points.iter().map(|point| substitution(&message, point)).collect();
                (values(&message, points), Encoding::Evaluation { values: worked })
            }
        };
        Ok(Self { code, message, encoding, codeword })
    }
}
