//! A finite field with its chosen root alpha.

use std::collections::BTreeMap;
use std::sync::RwLock;

use super::words::intern;
use super::{Domain, Poly, Scalar, integers};

/// GF(p^k), of at most 2^64 elements. In a prime field alpha is the least primitive root, unless
/// a linear modulus says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Field {
    domain: Domain,
    alpha: u64,
}

impl Field {
    /// GF(p^k) by the least primitive polynomial, for a prime p.
    pub(crate) fn standard(p: u64, degree: u32) -> Self {
        static KNOWN: RwLock<BTreeMap<(u64, u32), &Field>> = RwLock::new(BTreeMap::new());
        *intern(&KNOWN, (p, degree), || {
            let prime_field = Domain::modular(p);
            if degree == 1 {
                return Self {
                    domain: prime_field,
                    alpha: least_primitive_root(prime_field).index(),
                };
            }
            Self { domain: Domain::galois(p, &least_primitive_polynomial(p, degree)), alpha: p }
        })
    }

    /// The field of a modulus over Z_p, or a proper monic factor of the modulus.
    pub(crate) fn with_modulus(modulus: &Poly) -> Result<Self, Poly> {
        let modulus = modulus.monic();
        let p = modulus.domain().characteristic().expect("a modulus is over Z_p");
        if modulus.degree() == Some(1) {
            return Ok(Self { domain: modulus.domain(), alpha: (-modulus.coefficient(0)).index() });
        }
        match proper_factor(&modulus) {
            Some(factor) => Err(factor),
            None => Ok(Self { domain: Domain::galois(p, &modulus), alpha: p }),
        }
    }

    /// The domain as a finite field, if it is one.
    pub(crate) fn of(domain: Domain) -> Option<Self> {
        let p = domain.characteristic().filter(|_| domain.is_field())?;
        Some(if domain.is_extension() { Self { domain, alpha: p } } else { Self::standard(p, 1) })
    }

    pub(crate) fn domain(self) -> Domain {
        self.domain
    }

    pub(crate) fn characteristic(self) -> u64 {
        self.domain.characteristic().expect("a field is finite")
    }

    /// The degree over the prime field.
    pub(crate) fn degree(self) -> usize {
        self.domain.as_galois().map_or(1, |field| field.degree())
    }

    pub(crate) fn size(self) -> u128 {
        self.domain.size().expect("a field is finite")
    }

    /// The number of non-zero elements.
    pub(crate) fn group_order(self) -> u64 {
        (self.size() - 1) as u64
    }

    pub(crate) fn prime_field(self) -> Domain {
        if self.domain.is_extension() {
            Domain::modular(self.characteristic())
        } else {
            self.domain
        }
    }

    pub(crate) fn alpha(self) -> Scalar {
        self.domain.element(self.alpha).expect("alpha is in its field")
    }

    /// The monic polynomial over the prime field that alpha is a root of.
    pub(crate) fn modulus(self) -> Poly {
        match self.domain.as_galois() {
            Some(field) => Poly::from_words(self.prime_field(), field.modulus.clone()),
            None => Poly::linear(&self.alpha()),
        }
    }

    /// The first primitive element of alpha, alpha + 1, ..., or the least primitive root.
    pub(crate) fn primitive(self) -> Scalar {
        match self.domain.as_galois() {
            Some(field) => self.domain.element(field.primitive).expect("it is in its field"),
            None => Self::standard(self.characteristic(), 1).alpha(),
        }
    }

    /// The exponent of [`primitive`](Self::primitive) that gives a non-zero element, in an
    /// extension field small enough to be tabulated.
    pub(crate) fn logarithm(self, element: &Scalar) -> Option<u64> {
        self.domain.as_galois()?.logarithm(element.index())
    }

    /// An element as a polynomial in alpha over the prime field.
    pub(crate) fn expand(self, element: &Scalar) -> Poly {
        Poly::numbered(self.prime_field(), element.index().into())
    }

    /// The degree over the prime field of the subfield with `size` elements, if there is one.
    pub(crate) fn subfield_degree(self, size: u64) -> Option<usize> {
        let p = self.characteristic();
        let degree = size.checked_ilog(p).filter(|&degree| p.pow(degree) == size)? as usize;
        self.degree().is_multiple_of(degree).then_some(degree)
    }

    /// The value at alpha of a polynomial over the prime field.
    pub(crate) fn at_alpha(self, poly: &Poly) -> Scalar {
        poly.moved_to(self.domain).expect("a field holds its prime field").at(&self.alpha())
    }

    /// The multiplicative order of a non-zero element.
    pub(crate) fn order(self, element: &Scalar) -> u64 {
        let mut order = self.group_order();
        for (prime, _) in integers::factorise(order) {
            while order.is_multiple_of(prime) && element.pow(order / prime).is_one() {
                order /= prime;
            }
        }
        order
    }
}

fn least_primitive_root(prime_field: Domain) -> Scalar {
    let order = prime_field.size().expect("a prime field is finite") as u64 - 1;
    let primes = integers::factorise(order);
    let generates = |a: &Scalar| primes.iter().all(|(r, _)| !a.pow(order / r).is_one());
    prime_field.elements().skip(1).find(generates).expect("every prime has a primitive root")
}

fn least_primitive_polynomial(p: u64, degree: u32) -> Poly {
    let (domain, size) = (Domain::modular(p), u128::from(p).pow(degree));
    let order = (size - 1) as u64;
    let primes = integers::factorise(order);
    // If x has order p^k - 1, every non-zero class is a unit, so the modulus is irreducible too.
    let primitive = |modulus: &Poly| {
        let is_one = |exponent: u64| Poly::x(domain).pow_modulo(exponent, modulus).is_one();
        is_one(order) && primes.iter().all(|(r, _)| !is_one(order / r))
    };
    // The first p candidates are x^k + c, whose root has order at most k(p - 1).
    let mut candidates = (size + u128::from(p)..).map(|index| Poly::numbered(domain, index));
    candidates.find(primitive).expect("every finite field has a primitive polynomial")
}

/// A monic factor of the least degree, unless the modulus is irreducible.
fn proper_factor(modulus: &Poly) -> Option<Poly> {
    let domain = modulus.domain();
    let (p, x) = (domain.size()?, Poly::x(domain));
    let mut frobenius = x.clone();
    for degree in 1..=modulus.degree()? as u32 / 2 {
        frobenius = frobenius.pow_modulo(p, modulus);
        let common = modulus.gcd(&(&frobenius - &x));
        if !common.is_one() {
            return Some(one_factor(common, degree));
        }
    }
    None
}

/// One factor of a product of distinct irreducibles that all have the given degree.
fn one_factor(mut product: Poly, degree: u32) -> Poly {
    let domain = product.domain();
    let p = domain.size().expect("a modulus is over Z_p");
    for index in p.. {
        if product.degree() == Some(degree as usize) {
            break;
        }
        let trial = Poly::numbered(domain, index);
        let splitter = if p == 2 {
            let squares = std::iter::successors(Some(trial), |t| Some((t * t).modulo(&product)));
            squares.take(degree as usize).fold(Poly::zero(domain), |trace, t| trace + t)
        } else {
            trial.pow_modulo(p.pow(degree) / 2, &product) - Poly::one(domain)
        };
        let common = product.gcd(&splitter);
        if !common.is_one() {
            product = common;
        }
    }
    product
}
