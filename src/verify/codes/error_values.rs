//! The values of the errors.

use super::{absent, present};
use crate::algebra::{Poly, Scalar};
use crate::problem::codes::{Decode, Zeros};
use crate::trace::codes::{ErrorValues, ForneyRow};
use crate::verify::{Checked, Within, ensure, ensure_all, ensure_items};

/// The polynomial with constant term 1 whose root is the inverse of a position's locator.
pub(super) fn locator_factor(zeros: &Zeros, position: usize) -> Poly {
    Poly::one(zeros.root.domain()) - Poly::monomial(zeros.root.pow(position), 1)
}

/// Returns the only pattern on these positions and the erasures that could have the syndromes.
pub(super) fn check_values(
    values: &Option<ErrorValues>,
    given: &Decode,
    zeros: &Zeros,
    syndromes: &[Scalar],
    mut positions: Vec<usize>,
) -> Checked<Poly> {
    let domain = given.code.domain();
    positions.extend(&given.erasures);
    positions.sort_unstable();
    let found: Vec<Scalar> =
        match positions.is_empty() || given.code.is_binary() && given.erasures.is_empty() {
            true => absent(values, "values").map(|()| vec![domain.one(); positions.len()])?,
            false => present(values, "values")?.check(zeros, syndromes, &positions)?,
        };
    Ok(Poly::zero(domain).plus_terms(&positions.into_iter().zip(found).collect::<Vec<_>>()))
}

impl ErrorValues {
    fn check(
        &self,
        zeros: &Zeros,
        syndromes: &[Scalar],
        positions: &[usize],
    ) -> Checked<Vec<Scalar>> {
        let domain = zeros.root.domain();
        match self {
            Self::SingleValue { position, power, value } => {
                let holds = positions == [*position]
                    && *power == zeros.root.pow(*position).pow(zeros.run.first)
                    && Some(&(value * power)) == syndromes.first();
                ensure(holds, "one error of this value has another first syndrome")?;
                Ok(vec![value.clone()])
            }
            Self::TwoValues { positions: own, values } => {
                ensure_all!("they are at other positions", own[..] == *positions)?;
                let term =
                    |k: usize, j: u64| &values[k] * zeros.root.pow(own[k]).pow(zeros.run.first + j);
                let sums = [0, 1].map(|j| term(0, j) + term(1, j));
                ensure(syndromes.get(..2) == Some(&sums[..]), "these values give other syndromes")?;
                Ok(values.to_vec())
            }
            Self::Forney { locator, derivative, series, evaluator, rows } => {
                let factors: Vec<_> = positions.iter().map(|&i| locator_factor(zeros, i)).collect();
                ensure_all!(
                    "the locator has other roots",
                    *locator == Poly::product(domain, &factors)
                )?;
                ensure_all!("the derivative is wrong", *derivative == locator.derivative())?;
                ensure_all!(
                    "the series is wrong",
                    *series == Poly::new(domain, syndromes.iter().cloned())
                )?;
                ensure_all!(
                    "the evaluator is wrong",
                    *evaluator == (locator * series).truncated(syndromes.len())
                )?;
                ensure_items(
                    rows.iter().map(|row| &row.position),
                    positions,
                    "it needs a row for each position",
                )?;
                for (index, row) in rows.iter().enumerate() {
                    ensure(
                        row.holds(zeros, evaluator, derivative),
                        "it does not follow Forney's formula",
                    )
                    .within_nth("row", index)?;
                }
                Ok(rows.iter().map(|row| row.value.clone()).collect())
            }
        }
    }
}

impl ForneyRow {
    fn holds(&self, zeros: &Zeros, evaluator: &Poly, derivative: &Poly) -> bool {
        let locator = zeros.root.pow(self.position);
        (&self.point * &locator).is_one()
            && self.numerator == evaluator.at(&self.point)
            && self.denominator == derivative.at(&self.point)
            && &self.factor * locator.pow(zeros.run.first) == locator
            && (&self.value * &self.denominator + &self.factor * &self.numerator).is_zero()
    }
}
