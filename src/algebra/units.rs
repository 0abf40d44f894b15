//! The group of units of Z_n or of a finite field.

use super::{Domain, Field, Letter, Poly, Ring, Scalar, integers};

#[derive(Clone, Copy, Debug)]
pub(crate) struct UnitGroup {
    pub(crate) domain: Domain,
    /// The number of units.
    pub(crate) order: u64,
}

impl UnitGroup {
    /// For a domain that has a size.
    pub(crate) fn of(domain: Domain) -> Self {
        let size = domain.size().expect("the ring is finite");
        let order =
            if domain.is_field() { (size - 1) as u64 } else { integers::totient(size as u64) };
        Self { domain, order }
    }

    /// The units that are tried in turn for one that generates the rest.
    pub(crate) fn candidates(self) -> impl Iterator<Item = Scalar> {
        let first = match self.domain.is_extension() {
            true => self.domain.characteristic().expect("a field is finite"),
            false => self.order.min(2),
        };
        let elements = (first..=u64::MAX).map_while(move |index| self.domain.element(index));
        elements.filter(|element| element.inverse().is_some())
    }
}

impl From<Field> for UnitGroup {
    fn from(field: Field) -> Self {
        Self::of(field.domain())
    }
}

impl Domain {
    /// Where elements are multiplied before they are reduced: Z_p\[alpha\], or Z for Z_n.
    pub(crate) fn cover(self) -> Ring {
        match self.as_galois() {
            Some(field) => Ring::polynomials(Self::modular(field.p), Letter::Root),
            None => Ring::constants(Self::Integers),
        }
    }
}

impl Scalar {
    /// An element of a finite ring as one of its [`cover`](Domain::cover).
    pub(crate) fn lifted(&self) -> Poly {
        match self.domain().as_galois() {
            Some(field) => Poly::numbered(Domain::modular(field.p), self.index().into()),
            None => Domain::Integers.integer(self.index()).into(),
        }
    }
}
