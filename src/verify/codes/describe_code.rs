//! The description of a code.

use super::arithmetic::are_values;
use super::paired;
use crate::algebra::{Poly, Scalar};
use crate::problem::codes::{self as given, Code};
use crate::trace::codes::{DescribeCode, LowerBound};
use crate::verify::{Check, Checked, Within, ensure, ensure_all};

impl Check for DescribeCode {
    fn proves(&self, given: &given::DescribeCode) -> Checked {
        let (code, cyclicity) = (&given.code, &self.cyclicity);
        let (generator, points) = (self.code.check(code)?, code.points().unwrap_or_default());
        let (least, stray) = match generator {
            Some(generator) => self.distance.check(code, generator).map(|()| (generator, None))?,
            None => {
                (&self.distance.witness, self.check_evaluated(code, points).within("distance")?)
            }
        };
        cyclicity.division.check(&code.ring(), &code.cycle(), least).within("cyclicity")?;
        let cyclic = stray.is_none() && cyclicity.division.remainder.is_zero();
        ensure_all!(
            "whether the code is cyclic does not follow from the divisions",
            cyclicity.stray == stray,
            cyclicity.cyclic == cyclic
        )?;
        if let Some((division, degree)) =
            paired(&cyclicity.stray_division, stray, "stray division")?
        {
            let row = values_of_power(code, points, degree);
            division.check(&code.ring(), &row, least).within("stray division")?;
        }
        if let Some(matrices) = &self.matrices {
            matrices.check(code, &self.code, cyclicity).within("matrices")?;
        }
        ensure_all!(
            "it must list a codeword for each message",
            self.codewords.len() == given.listed()
        )?;
        for (index, listed) in self.codewords.iter().enumerate() {
            let encodes = match generator {
                Some(generator) => listed.codeword == &listed.message * generator,
                None => are_values(&listed.codeword, &listed.message, points),
            };
            ensure_all!(
                "it is not that of the next message",
                listed.message == code.numbered_message(index),
                encodes,
                listed.weight == listed.codeword.weight()
            )
            .within_nth("codeword", index)?;
        }
        Ok(())
    }
}

fn values_of_power(code: &Code, points: &[Scalar], degree: usize) -> Poly {
    Poly::new(code.domain(), points.iter().map(|a| a.pow(degree)))
}

impl DescribeCode {
    /// The witness must be the monic codeword of least degree. Returns the first power of x whose
    /// values it does not divide.
    fn check_evaluated(&self, code: &Code, points: &[Scalar]) -> Checked<Option<usize>> {
        let (distance, singleton) = (&self.distance, code.checks() + 1);
        ensure(matches!(distance.argument, LowerBound::FewRoots), "it must count roots")?;
        ensure_all!("it is not n - k + 1", distance.lower == singleton)?;
        distance.check_numbers()?;
        let factors: Vec<_> = points.iter().skip(singleton).map(Poly::linear).collect();
        let vanishing = Poly::product(code.domain(), &factors);
        let scaled = distance.witness.scaled(&vanishing.at(&points[code.checks()]));
        ensure(
            are_values(&scaled, &vanishing, points),
            "the witness is not the monic codeword that is zero at the last k - 1 points",
        )?;
        let row = |degree| values_of_power(code, points, degree);
        Ok((0..code.k).find(|&degree| !row(degree).modulo(&distance.witness).is_zero()))
    }
}
