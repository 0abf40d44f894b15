//! Random values that look like a given one.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::dice::Dice;
use crate::algebra::{Domain, Poly, Scalar};

/// Even among ones and zeros, numbers up to this are no harder.
const SMALL: u8 = 4;

impl Dice {
    /// Any element of a finite ring. Elsewhere an integer no larger than `height`.
    pub(super) fn scalar(&mut self, domain: Domain, height: &UBig) -> Scalar {
        match (domain.size(), domain.modulus()) {
            (Some(size), _) => domain.element(self.below_wide(size)).expect("it is below the size"),
            (None, Some(n)) => domain.integer(self.between(&UBig::ONE, &n.unsigned_abs())),
            (None, None) => {
                domain.integer(IBig::from(self.between(&UBig::ZERO, &(height * 2u8))) - height)
            }
        }
    }

    pub(super) fn non_zero(&mut self, domain: Domain, height: &UBig) -> Scalar {
        std::iter::repeat_with(|| self.scalar(domain, height))
            .find(|scalar| !scalar.is_zero())
            .expect("the draws never end")
    }

    /// An integer with the same sign and number of digits, and at most half as large again. It is
    /// 0 or a unit only if the model is.
    pub(super) fn integer_like(&mut self, model: &IBig) -> IBig {
        let size = model.unsigned_abs();
        if size <= UBig::ONE {
            return model.clone();
        }
        let least = UBig::from(10u8).pow(size.ilog(&UBig::from(10u8)));
        let most = (&size * 3u8 / 2u8 + SMALL).min(&least * 10u8 - 1u8);
        IBig::from(self.between(&least.max(size / 2u8).max(2u8.into()), &most)) * model.signum()
    }

    /// The same degree, monic if the model is, about as sparse, and with no larger numbers.
    pub(super) fn like(&mut self, model: &Poly) -> Poly {
        let (domain, height) = (model.domain(), height(model));
        if let (true, Domain::Integers, Some(integer)) =
            (model.is_constant(), domain, model.leading().to_integer())
        {
            return domain.integer(self.integer_like(&integer)).into();
        }
        // Over Z_2 the gaps are all that can change.
        let keep_gaps = domain.size() != Some(2) && self.one_in(2);
        let sparse = model.len() > 8 && 3 * model.terms().count() < model.len();
        let coefficient = |(degree, old): (usize, Scalar)| {
            let new = match () {
                () if degree + 1 == model.len() && degree > 0 && old.is_one() => return old,
                () if degree + 1 == model.len() && domain.is_finite() => {
                    self.non_zero(domain, &height)
                }
                () if degree + 1 == model.len() => self.with_sign_of(&old, &height),
                () if keep_gaps && old.is_zero() => return old,
                () if keep_gaps || sparse && degree == 0 && !old.is_zero() => {
                    self.non_zero(domain, &height)
                }
                () if sparse && self.below(model.len()) >= model.terms().count() => {
                    return domain.zero();
                }
                () if sparse => self.non_zero(domain, &height),
                () => self.scalar(domain, &height),
            };
            let denominator = old.to_rational().map_or(UBig::ONE, |old| old.into_parts().1);
            new.divided_by(&domain.integer(denominator)).unwrap_or(new)
        };
        Poly::new(domain, model.coefficients().enumerate().map(coefficient).collect::<Vec<_>>())
    }

    fn with_sign_of(&mut self, model: &Scalar, height: &UBig) -> Scalar {
        let size = model.domain().integer(self.between(&UBig::ONE, height));
        if model.to_rational().is_some_and(|value| value < RBig::ZERO) { -size } else { size }
    }
}

/// The largest numerator among the coefficients, or a small number if that is more.
pub(super) fn height(poly: &Poly) -> UBig {
    let numerators =
        poly.coefficients().filter_map(|c| c.to_rational()).map(|c| c.numerator().unsigned_abs());
    numerators.fold(SMALL.into(), Ord::max)
}
