//! The cube roots in a [`Radical`]. Only those of rational numbers are written.

use dashu_base::{Abs, UnsignedAbs};
use dashu_ratio::RBig;

use super::radical::Surd;
use super::{Radical, budget, integers};

/// ∛n, as a whole number times the root of a cube-free one.
pub(super) fn simplified(n: u128) -> (u64, u64) {
    let n = u64::try_from(n).unwrap_or_else(|_| budget::exhaust());
    let parts =
        |(outside, inside), (p, k): (u64, u32)| (outside * p.pow(k / 3), inside * p.pow(k % 3));
    integers::factorise(n).into_iter().fold((1, 1), parts)
}

impl Radical {
    /// A cube root of a rational multiple of 1, √m or i√m. That of a real number is real.
    pub(crate) fn cbrt(&self) -> Option<Self> {
        let (surd, coefficient) = match self.terms() {
            [] => return Some(self.clone()),
            [(surd, c)] if surd.nested.is_empty() && surd.cubic == 1 => (surd, c),
            _ => return None,
        };
        // The cube of the surd is itself times its square, which is rational.
        let square =
            RBig::from(surd.radicand) * if surd.imaginary { RBig::NEG_ONE } else { RBig::ONE };
        let rest = coefficient / square;
        let whole =
            u64::try_from(rest.numerator().unsigned_abs() * rest.denominator().sqr()).ok()?;
        let (outside, cubic) = simplified(whole.into());
        let outside = RBig::from_parts(outside.into(), rest.denominator().clone());
        Some(
            Self::of(Surd { cubic, ..surd.clone() })
                .scaled(&(outside * &rest / rest.clone().abs())),
        )
    }

    /// A root of a real number, where a cube root and square roots give it.
    pub(crate) fn root(&self, index: u32) -> Option<Self> {
        match index {
            1 => Some(self.clone()),
            3 if self.is_real() => self.cbrt(),
            _ if index.is_multiple_of(2) => self.sqrt()?.root(index / 2),
            _ => None,
        }
    }

    /// The square root of a positive c∛m, which is √(c/m) times the square of ∛m.
    pub(super) fn sqrt_of_cube_root(&self) -> Option<Self> {
        let [(surd, c)] = self.terms() else { return None };
        let root = Self::of(Surd { cubic: surd.cubic, ..Surd::ONE });
        let is_plain = root.terms()[0].0 == *surd;
        is_plain.then(|| Some(Self::from(c / RBig::from(surd.cubic)).sqrt()? * &root * &root))?
    }

    /// For a real number with only cube roots in it: a multiplier that is not negative, and that
    /// clears the roots of one prime. With a + b + c sorted by the power of that root,
    /// (a + b + c)(a² + b² + c² - ab - bc - ca) = a³ + b³ + c³ - 3abc.
    pub(super) fn cubic_cofactor(&self) -> Option<Self> {
        let largest = self.terms().iter().map(|(surd, _)| surd.cubic).max()?;
        let (p, _) = *integers::factorise(largest).first()?;
        let power = |n: u64| {
            u8::from(n.is_multiple_of(p))
                + u8::from(n.is_multiple_of(p) && (n / p).is_multiple_of(p))
        };
        let part =
            |k| Self::collect(self.terms().iter().filter(|(s, _)| power(s.cubic) == k).cloned());
        let [a, b, c] = [0, 1, 2].map(part);
        Some(&a * &a + &b * &b + &c * &c - &a * &b - &b * &c - &c * &a)
    }
}
