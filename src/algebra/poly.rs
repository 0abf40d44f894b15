//! Polynomials in one letter: their storage, and what can be read off them.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use dashu_ratio::RBig;

use super::scalar::Repr;
use super::{Domain, Scalar, budget, integers};

/// A polynomial over a [`Domain`], cheap to clone. The elements of every [`super::Ring`] are
/// these: in a ring with no letter they are the constants.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Poly {
    domain: Domain,
    pub(super) store: Store,
}

/// Coefficients from the constant term up, with no zero on top.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Store {
    Words(Arc<[u64]>),
    Scalars(Arc<[Scalar]>),
}

impl Poly {
    /// From the coefficients, constant term first.
    pub(crate) fn new(domain: Domain, coefficients: impl IntoIterator<Item = Scalar>) -> Self {
        let checked = coefficients
            .into_iter()
            .inspect(|c| assert!(c.domain() == domain, "a coefficient from another ring"));
        if let Domain::Words(_) = domain {
            return Self::from_words(domain, checked.map(|c| c.index()).collect());
        }
        let mut scalars: Vec<Scalar> = checked.collect();
        while scalars.pop_if(|c| c.is_zero()).is_some() {}
        budget::spend(60 + 40 * scalars.len() as u64);
        Self { domain, store: Store::Scalars(scalars.into()) }
    }

    pub(super) fn from_words(domain: Domain, mut words: Vec<u64>) -> Self {
        budget::spend(60 + words.len() as u64);
        while words.pop_if(|c| *c == 0).is_some() {}
        Self { domain, store: Store::Words(words.into()) }
    }

    pub(crate) fn zero(domain: Domain) -> Self {
        Self::new(domain, [])
    }

    pub(crate) fn one(domain: Domain) -> Self {
        domain.one().into()
    }

    /// The letter itself.
    pub(crate) fn x(domain: Domain) -> Self {
        Self::monomial(domain.one(), 1)
    }

    pub(crate) fn monomial(coefficient: Scalar, degree: usize) -> Self {
        Self::from(coefficient).shifted(degree)
    }

    /// x - root.
    pub(crate) fn linear(root: &Scalar) -> Self {
        Self::new(root.domain(), [-root, root.domain().one()])
    }

    /// The polynomial over a ring with a size q whose coefficients are the base-q digits of `index`.
    pub(crate) fn numbered(domain: Domain, mut index: u128) -> Self {
        let q = domain.size().expect("only polynomials over a small finite ring are numbered");
        let mut words = Vec::new();
        while index > 0 {
            words.push((index % q) as u64);
            index /= q;
        }
        Self::from_words(domain, words)
    }

    pub(crate) fn domain(&self) -> Domain {
        self.domain
    }

    /// The number of coefficients: one more than the degree, and 0 for the zero polynomial.
    pub(crate) fn len(&self) -> usize {
        match &self.store {
            Store::Words(words) => words.len(),
            Store::Scalars(scalars) => scalars.len(),
        }
    }

    /// `None` for the zero polynomial, which so compares below every degree.
    pub(crate) fn degree(&self) -> Option<usize> {
        self.len().checked_sub(1)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.len() == 0
    }

    pub(crate) fn is_one(&self) -> bool {
        self.len() == 1 && self.is_monic()
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.len() <= 1
    }

    pub(crate) fn is_monic(&self) -> bool {
        self.leading().is_one()
    }

    pub(crate) fn coefficient(&self, degree: usize) -> Scalar {
        match &self.store {
            _ if degree >= self.len() => self.domain.zero(),
            Store::Words(words) => Scalar::new(self.domain, Repr::Word(words[degree])),
            Store::Scalars(scalars) => scalars[degree].clone(),
        }
    }

    /// The leading coefficient, or 0.
    pub(crate) fn leading(&self) -> Scalar {
        self.coefficient(self.len().saturating_sub(1))
    }

    /// The coefficients, constant term first.
    pub(crate) fn coefficients(
        &self,
    ) -> impl DoubleEndedIterator<Item = Scalar> + ExactSizeIterator + Clone {
        (0..self.len()).map(|degree| self.coefficient(degree))
    }

    /// The non-zero coefficients with their degrees, ascending.
    pub(crate) fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, Scalar)> + Clone {
        self.coefficients().enumerate().filter(|(_, c)| !c.is_zero())
    }

    /// The product with x^places.
    pub(crate) fn shifted(&self, places: usize) -> Self {
        budget::spend(places as u64);
        match &self.store {
            Store::Words(words) => {
                Self::from_words(self.domain, [&vec![0; places], &words[..]].concat())
            }
            Store::Scalars(_) => {
                let zeros = std::iter::repeat_n(self.domain.zero(), places);
                Self::new(self.domain, zeros.chain(self.coefficients()))
            }
        }
    }

    /// The same polynomial over another domain, by [`Scalar::moved_to`].
    pub(crate) fn moved_to(&self, domain: Domain) -> Option<Self> {
        budget::spend(40 * self.len() as u64);
        let moved: Option<Vec<_>> = self.coefficients().map(|c| c.moved_to(domain)).collect();
        Some(Self::new(domain, moved?))
    }

    /// Over Z or Q, the factor whose removal leaves coprime integers and a positive leading one.
    pub(crate) fn content(&self) -> Scalar {
        let content = integers::content(self.coefficients().filter_map(|c| c.to_rational()));
        let negative = self.leading().to_rational().is_some_and(|c| c < RBig::ZERO);
        let signed = self.domain.fraction(&if negative { -content } else { content });
        signed.expect("the denominators of the coefficients have inverses")
    }

    /// Charges for keeping this among many, so that an allowance of work bounds the memory too.
    pub(crate) fn charge_for_keeping(&self) {
        let bytes = match &self.store {
            Store::Words(words) => size_of_val(&**words),
            Store::Scalars(scalars) => size_of_val(&**scalars),
        };
        budget::spend(4 * bytes as u64);
    }

    /// The total size of the coefficients in bits.
    pub(crate) fn bits(&self) -> usize {
        self.coefficients().map(|c| c.bits()).sum()
    }
}

impl From<Scalar> for Poly {
    fn from(constant: Scalar) -> Self {
        Self::new(constant.domain(), [constant])
    }
}

/// By degree, then by coefficients from the top: base-q order over a finite ring.
impl Ord for Poly {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_coefficients = || self.coefficients().rev().cmp(other.coefficients().rev());
        self.len().cmp(&other.len()).then_with(by_coefficients)
    }
}

impl PartialOrd for Poly {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Poly {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.store.hash(state);
    }
}
