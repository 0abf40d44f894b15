//! The rings that coefficients come from.
//!
//! Every match here names every domain, so that the compiler asks each question of a new one.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

use std::collections::BTreeMap;
use std::sync::RwLock;

use dashu_base::RemEuclid;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::galois::Galois;
use super::scalar::Repr;
use super::words::{WordRing, intern};
use super::{Poly, Radical, Scalar, integers};

/// Z, Q, R, C, Z_n or GF(q). R and C hold the numbers that square roots can write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Domain {
    Integers,
    Rationals,
    Reals,
    Complex,
    Words(&'static WordRing),
    /// Z_n for an n of 2^64 or more.
    BigModular(&'static IBig),
}

impl Domain {
    /// Z_n, for n >= 2.
    pub(crate) fn modular(n: impl Into<UBig>) -> Self {
        static SMALL: RwLock<BTreeMap<u64, &WordRing>> = RwLock::new(BTreeMap::new());
        static BIG: RwLock<BTreeMap<UBig, &IBig>> = RwLock::new(BTreeMap::new());
        let n: UBig = n.into();
        assert!(n > UBig::ONE, "Z_n needs n >= 2");
        match u64::try_from(&n) {
            Ok(n) => Self::Words(intern(&SMALL, n, || WordRing::Modular {
                n,
                prime: integers::is_prime(n),
            })),
            Err(_) => Self::BigModular(intern(&BIG, n.clone(), || n.into())),
        }
    }

    /// The field of a monic irreducible modulus of degree 2 or more over Z_p.
    pub(super) fn galois(p: u64, modulus: &Poly) -> Self {
        static KNOWN: RwLock<BTreeMap<(u64, Vec<u64>), &WordRing>> = RwLock::new(BTreeMap::new());
        let digits: Vec<u64> = modulus.coefficients().map(|c| c.index()).collect();
        Self::Words(intern(&KNOWN, (p, digits.clone()), || {
            WordRing::Galois(Galois::new(p, digits))
        }))
    }

    pub(super) fn as_galois(self) -> Option<&'static Galois> {
        match self {
            Self::Words(WordRing::Galois(field)) => Some(field),
            Self::Words(WordRing::Modular { .. })
            | Self::Integers
            | Self::Rationals
            | Self::Reals
            | Self::Complex
            | Self::BigModular(_) => None,
        }
    }

    /// Whether this is GF(p^k) with k >= 2.
    pub(crate) fn is_extension(self) -> bool {
        self.as_galois().is_some()
    }

    /// The n of Z_n.
    pub(crate) fn modulus(self) -> Option<IBig> {
        match self {
            Self::Words(WordRing::Modular { n, .. }) => Some(IBig::from(*n)),
            Self::BigModular(n) => Some(n.clone()),
            Self::Words(WordRing::Galois(_))
            | Self::Integers
            | Self::Rationals
            | Self::Reals
            | Self::Complex => None,
        }
    }

    /// Whether this is known to be a field. Past 2^64 no modulus is proved prime.
    pub(crate) fn is_field(self) -> bool {
        match self {
            Self::Rationals | Self::Reals | Self::Complex | Self::Words(WordRing::Galois(_)) => {
                true
            }
            Self::Words(WordRing::Modular { prime, .. }) => *prime,
            Self::Integers | Self::BigModular(_) => false,
        }
    }

    /// The smallest field that holds this domain, if it is known to have no zero divisors.
    pub(crate) fn fractions(self) -> Option<Self> {
        match self {
            Self::Integers => Some(Self::Rationals),
            Self::Rationals
            | Self::Reals
            | Self::Complex
            | Self::Words(_)
            | Self::BigModular(_) => self.is_field().then_some(self),
        }
    }

    pub(crate) fn is_finite(self) -> bool {
        match self {
            Self::Words(_) | Self::BigModular(_) => true,
            Self::Integers | Self::Rationals | Self::Reals | Self::Complex => false,
        }
    }

    /// Whether this is Z or Q.
    pub(crate) fn is_within_rationals(self) -> bool {
        match self {
            Self::Integers | Self::Rationals => true,
            Self::Reals | Self::Complex | Self::Words(_) | Self::BigModular(_) => false,
        }
    }

    /// Whether this is R or C, whose numbers are written with square roots.
    pub(crate) fn has_radicals(self) -> bool {
        match self {
            Self::Reals | Self::Complex => true,
            Self::Integers | Self::Rationals | Self::Words(_) | Self::BigModular(_) => false,
        }
    }

    fn as_words(self) -> Option<&'static WordRing> {
        match self {
            Self::Words(ring) => Some(ring),
            Self::Integers
            | Self::Rationals
            | Self::Reals
            | Self::Complex
            | Self::BigModular(_) => None,
        }
    }

    /// The number of elements, where it is at most 2^64.
    pub(crate) fn size(self) -> Option<u128> {
        self.as_words().map(WordRing::size)
    }

    /// The characteristic of a ring that has a [`size`](Self::size).
    pub(crate) fn characteristic(self) -> Option<u64> {
        self.as_words().map(WordRing::characteristic)
    }

    pub(crate) fn zero(self) -> Scalar {
        self.small(0)
    }

    pub(crate) fn one(self) -> Scalar {
        self.small(1)
    }

    fn small(self, bit: u64) -> Scalar {
        match self {
            Self::Words(_) => Scalar::new(self, Repr::Word(bit)),
            Self::Integers
            | Self::Rationals
            | Self::Reals
            | Self::Complex
            | Self::BigModular(_) => self.integer(bit),
        }
    }

    /// An integer as a multiple of 1.
    pub(crate) fn integer(self, n: impl Into<IBig>) -> Scalar {
        let n: IBig = n.into();
        let repr = match self {
            Self::Integers => Repr::Integer(n),
            Self::Rationals => Repr::Rational(Box::new(n.into())),
            Self::Reals | Self::Complex => Repr::Radical(Radical::from(RBig::from(n))),
            Self::BigModular(modulus) => Repr::Integer(n.rem_euclid(modulus).into()),
            Self::Words(ring) => {
                let residue = n.rem_euclid(IBig::from(ring.characteristic()));
                Repr::Word(u64::try_from(residue).expect("a residue is below its modulus"))
            }
        };
        Scalar::new(self, repr)
    }

    /// A fraction, if its denominator has an inverse here.
    pub(crate) fn fraction(self, value: &RBig) -> Option<Scalar> {
        let denominator = self.integer(value.denominator().clone());
        Some(self.integer(value.numerator().clone()) * denominator.inverse()?)
    }

    /// A number of R or C.
    pub(crate) fn radical(self, value: Radical) -> Option<Scalar> {
        let belongs = match self {
            Self::Complex => true,
            Self::Reals => value.is_real(),
            Self::Integers | Self::Rationals | Self::Words(_) | Self::BigModular(_) => false,
        };
        belongs.then(|| Scalar::new(self, Repr::Radical(value)))
    }

    /// The element of a ring with a [`size`](Self::size) whose base-p digits spell `index`.
    pub(crate) fn element(self, index: u64) -> Option<Scalar> {
        (u128::from(index) < self.size()?).then(|| Scalar::new(self, Repr::Word(index)))
    }

    /// Every element of a ring with a [`size`](Self::size), in base-p order.
    pub(crate) fn elements(self) -> impl Iterator<Item = Scalar> + Clone {
        (0..=u64::MAX).map_while(move |index| self.element(index))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::algebra::{Field, Letter, Ring};

    fn domains() -> Vec<Domain> {
        let gf8 = |bits| {
            Field::with_modulus(&Poly::numbered(Domain::modular(2u8), bits)).unwrap().domain()
        };
        let big = |offset: u8| Domain::modular((UBig::ONE << 70) + offset);
        let infinite = [Domain::Integers, Domain::Rationals, Domain::Reals, Domain::Complex];
        let finite =
            [Domain::modular(7u8), Domain::modular(8u8), gf8(0b1011), gf8(0b1101), big(0), big(1)];
        infinite.into_iter().chain(finite).collect()
    }

    #[test]
    fn a_domain_ring_or_field_is_found_again_by_its_hash_and_equals_no_other() {
        let twice = || domains().into_iter().chain(domains());
        let rings = twice()
            .flat_map(|domain| [Ring::constants(domain), Ring::polynomials(domain, Letter::X)]);
        assert_eq!(twice().collect::<HashSet<_>>().len(), 10);
        assert_eq!(rings.collect::<HashSet<_>>().len(), 20);
        assert_eq!(twice().filter_map(Field::of).collect::<HashSet<_>>().len(), 3);
    }

    #[test]
    fn only_a_domain_without_zero_divisors_has_fractions() {
        let known: Vec<_> = domains().iter().map(|domain| domain.fractions().is_some()).collect();
        assert_eq!(known, [true, true, true, true, true, false, true, true, false, false]);
        assert!(domains().into_iter().filter_map(Domain::fractions).all(Domain::is_field));
    }
}
