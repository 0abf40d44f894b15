//! Fractions as decimals.

use dashu_base::Abs;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::Formula;
use crate::notation::latex;

/// The digits that are kept, after any run of zeros or nines.
const SIGNIFICANT: usize = 4;

fn scaled(value: &RBig, places: usize) -> RBig {
    value * UBig::from(10u8).pow(places)
}

fn spelt(value: &RBig, places: usize) -> String {
    let digits =
        format!("{:0>width$}", scaled(value, places).round().to_string(), width = places + 1);
    let (whole, rest) = digits.split_at(digits.len() - places);
    format!("{whole}.{rest}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// A fraction from 0 to 1. It is rounded, so it has no value to check.
pub(crate) fn decimal(value: &RBig) -> Formula {
    let zeros = |value: &RBig| {
        (0..)
            .take_while(|&places| !value.is_zero() && scaled(value, places + 1) < RBig::ONE)
            .count()
    };
    let text = match (zeros(value), zeros(&(RBig::ONE - value))) {
        (zeros @ 6.., _) => format!(
            "{} \\times 10^{{-{}}}",
            spelt(&scaled(value, zeros + 1), SIGNIFICANT - 1),
            zeros + 1
        ),
        (zeros, nines) => spelt(value, zeros + nines.min(20) + SIGNIFICANT),
    };
    Formula::unknown(move |_| text.clone())
}

/// Exactly: as a decimal if that is short.
pub(crate) fn decimal_or_fraction(value: &RBig) -> Formula {
    let Some(places) = (1..=8).find(|&places| scaled(value, places).denominator().is_one()) else {
        return value.into();
    };
    let text = spelt(value, places);
    Formula::unknown(move |_| text.clone()).meaning(value)
}

/// A complex number by its two parts, rounded to some places. A small part gets more of them.
pub(crate) fn approximately([real, imaginary]: &[RBig; 2], places: usize) -> Formula {
    let term = |part: &RBig, unit: &str| {
        let size = part.clone().abs();
        let zeros = (0..40).take_while(|&zeros| scaled(&size, zeros + places) < RBig::ONE).count();
        let digits =
            Some(spelt(&size, places + zeros)).filter(|digits| unit.is_empty() || digits != "1");
        (!part.is_zero()).then(|| {
            [if *part < RBig::ZERO { "-" } else { "" }, &digits.unwrap_or_default(), unit].concat()
        })
    };
    let text =
        latex::sum([term(real, ""), term(imaginary, "i")].iter().flatten().map(String::as_str));
    Formula::unknown(move |_| text.clone())
}
