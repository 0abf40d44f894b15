//! The three layouts of a division.

use crate::algebra::{Poly, Scalar};
use crate::problem::rings::{self as given, DivideMethod};
use crate::trace::rings::{Balance, Divide, Division};
use crate::verify::{Check, Checked, Within, ensure, ensure_all};

impl Check for Divide {
    fn proves(&self, given: &given::Divide) -> Checked {
        self.division().check(&given.ring, &given.f, &given.g).within("division")?;
        let used = match self {
            Self::LongDivision { .. } => DivideMethod::Long,
            Self::BalanceCoefficients { division, equations } => {
                check_balance(division, equations).map(|()| DivideMethod::Balance)?
            }
            Self::SyntheticDivision { division, root, carries, sums } => {
                check_synthetic(division, root, carries, sums).map(|()| DivideMethod::Synthetic)?
            }
        };
        ensure(
            used == DivideMethod::Long || given.ring.letter.is_some(),
            "integers have only long division",
        )?;
        ensure(
            given.method.is_none_or(|method| method == used),
            "it does not use the method asked for",
        )
    }
}

fn check_balance(division: &Division, equations: &[Balance]) -> Checked {
    let Division { dividend, divisor, quotient, remainder, .. } = division;
    ensure_all!("it needs an equation for each degree", equations.len() == dividend.len())?;
    for (degree, Balance { known, unknown }) in equations.iter().rev().enumerate() {
        let holds = match degree.checked_sub(divisor.len() - 1) {
            Some(place) => {
                *unknown == quotient.coefficient(place)
                    && known + unknown * divisor.leading() == dividend.coefficient(degree)
            }
            None => {
                *unknown == remainder.coefficient(degree)
                    && known + unknown == dividend.coefficient(degree)
            }
        };
        ensure(holds, "it does not balance").within(format_args!("equation of degree {degree}"))?;
    }
    Ok(())
}

fn check_synthetic(
    division: &Division,
    root: &Scalar,
    carries: &[Scalar],
    sums: &[Scalar],
) -> Checked {
    let Division { dividend, divisor, .. } = division;
    ensure_all!(
        "the divisor is not a multiple of x - root",
        Poly::linear(root).scaled(&divisor.leading()) == *divisor
    )?;
    ensure_all!(
        "it needs a column for each degree",
        sums.len() == dividend.len(),
        carries.len() == sums.len().saturating_sub(1)
    )?;
    for (index, (sum, coefficient)) in sums.iter().zip(dividend.coefficients().rev()).enumerate() {
        let holds = match index.checked_sub(1) {
            Some(before) => {
                carries[before] == &sums[before] * root && *sum == coefficient + &carries[before]
            }
            None => *sum == coefficient,
        };
        ensure(holds, "the carry or the sum is wrong").within_nth("column", index)?;
    }
    Ok(())
}
