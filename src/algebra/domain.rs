//! The rings that coefficients come from.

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
#[derive(Clone, Copy, Debug)]
pub(crate) enum Domain {
    Integers,
    Rationals,
    Reals,
    Complex,
    Words(&'static WordRing),
    /// Z_n for an n of 2^64 or more.
    BigModular(&'static IBig),
}

impl PartialEq for Domain {
    fn eq(&self, other: &Self) -> bool {
        match (*self, *other) {
            (Self::Words(a), Self::Words(b)) => std::ptr::eq(a, b),
            (Self::BigModular(a), Self::BigModular(b)) => a == b,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

impl Eq for Domain {}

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
            _ => None,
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
            _ => None,
        }
    }

    /// Whether this is known to be a field. Past 2^64 no modulus is proved prime.
    pub(crate) fn is_field(self) -> bool {
        !matches!(
            self,
            Self::Integers
                | Self::BigModular(_)
                | Self::Words(WordRing::Modular { prime: false, .. })
        )
    }

    pub(crate) fn is_finite(self) -> bool {
        matches!(self, Self::Words(_) | Self::BigModular(_))
    }

    /// The number of elements, where it is at most 2^64.
    pub(crate) fn size(self) -> Option<u128> {
        match self {
            Self::Words(ring) => Some(ring.size()),
            _ => None,
        }
    }

    /// The characteristic of a ring that has a [`size`](Self::size).
    pub(crate) fn characteristic(self) -> Option<u64> {
        match self {
            Self::Words(ring) => Some(ring.characteristic()),
            _ => None,
        }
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
            _ => self.integer(bit),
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
        let belongs = self == Self::Complex || self == Self::Reals && value.is_real();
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
