//! A coefficient, which knows its ring.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use dashu_base::{Abs, BitTest};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Domain, Radical, budget, integers, operator};

/// An element of a [`Domain`]. Mixing two domains in one operation is a bug, and panics.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scalar {
    domain: Domain,
    repr: Repr,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Repr {
    Word(u64),
    Integer(IBig),
    Rational(Box<RBig>),
    Radical(Radical),
}

impl Scalar {
    pub(super) fn new(domain: Domain, repr: Repr) -> Self {
        Self { domain, repr }
    }

    pub(crate) fn domain(&self) -> Domain {
        self.domain
    }

    pub(crate) fn is_zero(&self) -> bool {
        match &self.repr {
            Repr::Word(a) => *a == 0,
            Repr::Integer(a) => a.is_zero(),
            Repr::Rational(a) => a.is_zero(),
            Repr::Radical(a) => a.is_zero(),
        }
    }

    pub(crate) fn is_one(&self) -> bool {
        *self == self.domain.one()
    }

    /// The number whose base-p digits are this element of a ring with a size.
    pub(crate) fn index(&self) -> u64 {
        match self.repr {
            Repr::Word(index) => index,
            _ => panic!("only the elements of a small finite ring are numbered"),
        }
    }

    /// The value as a rational number: in Z_n and in a prime subfield, the least residue.
    pub(crate) fn to_rational(&self) -> Option<RBig> {
        match &self.repr {
            Repr::Word(a) => (*a < self.domain.characteristic()?).then(|| RBig::from(*a)),
            Repr::Integer(a) => Some(a.clone().into()),
            Repr::Rational(a) => Some((**a).clone()),
            Repr::Radical(a) => a.to_rational(),
        }
    }

    pub(crate) fn to_integer(&self) -> Option<IBig> {
        let (numerator, denominator) = self.to_rational()?.into_parts();
        denominator.is_one().then_some(numerator)
    }

    pub(crate) fn as_radical(&self) -> Option<&Radical> {
        match &self.repr {
            Repr::Radical(value) => Some(value),
            _ => None,
        }
    }

    /// The same number in another domain: reduced, lifted to its least residue, or included.
    pub(crate) fn moved_to(&self, domain: Domain) -> Option<Self> {
        if domain == self.domain {
            return Some(self.clone());
        }
        match self.to_rational() {
            Some(value) if value.is_int() => Some(domain.integer(value.into_parts().0)),
            Some(value) => domain.fraction(&value),
            None => domain.radical(self.as_radical()?.clone()),
        }
    }

    /// The size of the number in bits, as a measure of work and of ugliness.
    pub(crate) fn bits(&self) -> usize {
        match &self.repr {
            Repr::Word(a) => a.bit_len(),
            Repr::Integer(a) => a.bit_len(),
            Repr::Rational(a) => a.numerator().bit_len() + a.denominator().bit_len() - 1,
            Repr::Radical(a) => a.bits(),
        }
    }

    pub(crate) fn inverse(&self) -> Option<Self> {
        let repr = match (&self.repr, self.domain) {
            (Repr::Word(a), Domain::Words(ring)) => Repr::Word(ring.inverse(*a)?),
            (Repr::Integer(a), Domain::BigModular(n)) => {
                budget::spend(20 * (8 + n.bit_len() as u64 / 64).pow(2));
                Repr::Integer(integers::inverse_mod(a, n)?)
            }
            (Repr::Integer(a), _) if a.abs().is_one() => self.repr.clone(),
            (Repr::Rational(a), _) if !a.is_zero() => Repr::Rational(Box::new(RBig::ONE / &**a)),
            (Repr::Radical(a), _) => Repr::Radical(a.inverse()?),
            _ => return None,
        };
        Some(Self::new(self.domain, repr))
    }

    /// The quotient, if `divisor` has an inverse.
    pub(crate) fn divided_by(&self, divisor: &Self) -> Option<Self> {
        Some(self * divisor.inverse()?)
    }

    pub(crate) fn pow(&self, exponent: impl Into<UBig>) -> Self {
        let exponent: UBig = exponent.into();
        (0..exponent.bit_len()).rev().fold(self.domain.one(), |power, bit| {
            let square = &power * &power;
            if exponent.bit(bit) { square * self } else { square }
        })
    }

    /// Charges for a multiplication, or for an addition when `additive`.
    fn charge(&self, other: &Self, additive: bool) {
        assert!(self.domain == other.domain, "operands from different rings");
        if let Domain::Words(ring) = self.domain {
            return budget::spend(8 + ring.cost());
        }
        let (a, b) = (1 + self.bits() as u64 / 64, 1 + other.bits() as u64 / 64);
        let plain = if additive { 0 } else { a * b };
        budget::spend(match (&self.repr, &other.repr) {
            (Repr::Integer(_), _) if self.domain == Domain::Integers => 30 + 3 * (a + b) + plain,
            (Repr::Integer(_), _) => 100 + 3 * (a + b) + 3 * plain,
            (Repr::Rational(x), Repr::Rational(y)) if x.is_int() && y.is_int() => {
                90 + 5 * (a + b) + plain
            }
            // Fractions are kept in lowest terms, and the gcd costs far more than the product.
            _ => 200 + 150 * (a + b) + 3 * a * b,
        });
    }

    fn combine_integers(&self, result: IBig) -> Repr {
        match self.domain {
            Domain::Integers => Repr::Integer(result),
            Domain::Rationals
            | Domain::Reals
            | Domain::Complex
            | Domain::Words(_)
            | Domain::BigModular(_) => self.domain.integer(result).repr,
        }
    }
}

fn add(left: &Scalar, right: &Scalar) -> Scalar {
    left.charge(right, true);
    let repr = match (&left.repr, &right.repr, left.domain) {
        (Repr::Word(a), Repr::Word(b), Domain::Words(ring)) => Repr::Word(ring.add(*a, *b)),
        (Repr::Integer(a), Repr::Integer(b), _) => left.combine_integers(a + b),
        (Repr::Rational(a), Repr::Rational(b), _) => Repr::Rational(Box::new(&**a + &**b)),
        (Repr::Radical(a), Repr::Radical(b), _) => Repr::Radical(a + b),
        _ => unreachable!("a domain has one representation"),
    };
    Scalar::new(left.domain, repr)
}

fn multiply(left: &Scalar, right: &Scalar) -> Scalar {
    left.charge(right, false);
    let repr = match (&left.repr, &right.repr, left.domain) {
        (Repr::Word(a), Repr::Word(b), Domain::Words(ring)) => Repr::Word(ring.multiply(*a, *b)),
        (Repr::Integer(a), Repr::Integer(b), _) => left.combine_integers(a * b),
        (Repr::Rational(a), Repr::Rational(b), _) => Repr::Rational(Box::new(&**a * &**b)),
        (Repr::Radical(a), Repr::Radical(b), _) => Repr::Radical(a * b),
        _ => unreachable!("a domain has one representation"),
    };
    Scalar::new(left.domain, repr)
}

operator!(Scalar, Add, add, add);
operator!(Scalar, Sub, sub, |a, b: &Scalar| add(a, &-b));
operator!(Scalar, Mul, mul, multiply);

impl std::ops::Neg for &Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        let repr = match (&self.repr, self.domain) {
            (Repr::Word(a), Domain::Words(ring)) => Repr::Word(ring.negate(*a)),
            (Repr::Word(_), _) => unreachable!("a domain has one representation"),
            (Repr::Integer(a), _) => self.combine_integers(-a),
            (Repr::Rational(a), _) => Repr::Rational(Box::new(-&**a)),
            (Repr::Radical(a), _) => Repr::Radical(a.scaled(&RBig::NEG_ONE)),
        };
        Scalar::new(self.domain, repr)
    }
}

impl std::ops::Neg for Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        -&self
    }
}

/// Numeric order in Z and Q, and base-p order in a finite ring.
impl Ord for Scalar {
    fn cmp(&self, other: &Self) -> Ordering {
        self.repr.cmp(&other.repr)
    }
}

impl PartialOrd for Scalar {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Scalar {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.repr.hash(state);
    }
}
