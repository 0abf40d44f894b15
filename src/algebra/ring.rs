//! The rings of exercises: a domain, its polynomials, or a quotient of those.

use std::cmp::Ordering;

use dashu_base::{Abs, DivRemEuclid};
use dashu_int::{IBig, UBig};

use super::{Domain, Field, Poly, budget, integers, quadratic};

/// The indeterminate of a polynomial ring.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Letter {
    Plain(char),
    /// Alpha, where GF(p^k) is worked as polynomials over Z_p.
    Root,
    /// The square root of an integer that is neither -1 nor a square.
    Surd(i64),
}

impl Letter {
    pub(crate) const X: Self = Self::Plain('x');
}

/// K, K\[x\] or K\[x\]/⟨m⟩. Its elements are [`Poly`]s over K.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Ring {
    pub(crate) domain: Domain,
    pub(crate) letter: Option<Letter>,
    /// Not constant, and with a unit for its leading coefficient.
    pub(crate) modulus: Option<Poly>,
    /// Whether the author calls Z_p by the name GF(p).
    pub(crate) called_galois: bool,
}

impl Ring {
    pub(crate) fn constants(domain: Domain) -> Self {
        Self { domain, letter: None, modulus: None, called_galois: false }
    }

    pub(crate) fn polynomials(domain: Domain, letter: Letter) -> Self {
        Self { letter: Some(letter), ..Self::constants(domain) }
    }

    /// The ring with the same letter over another domain, and with no modulus.
    pub(crate) fn over(&self, domain: Domain) -> Self {
        Self { letter: self.letter, ..Self::constants(domain) }
    }

    /// K\[x\] for D\[x\], where K is the field of fractions of D. Any other ring stays as it is.
    pub(crate) fn over_fractions(&self) -> Self {
        match self.domain.fractions() {
            Some(field) if field != self.domain => self.over(field),
            Some(_) | None => self.clone(),
        }
    }

    /// The same ring over Z_p, for one over Z_n where p divides n.
    pub(crate) fn reduced_to(&self, field: Domain) -> Self {
        Self { modulus: self.modulus.as_ref().and_then(|m| m.moved_to(field)), ..self.over(field) }
    }

    /// Whether this is Z_p, or GF(p^k) whether spelt out or not.
    pub(crate) fn is_named_field(&self) -> bool {
        let irreducible = |modulus: &Poly| {
            self.size().is_some_and(|size| size <= 1 << 64) && Field::with_modulus(modulus).is_ok()
        };
        self.is_finite()
            && self.domain.is_field()
            && self
                .modulus
                .as_ref()
                .is_none_or(|m| self.letter == Some(Letter::Root) && irreducible(m))
    }

    /// GF(p^k) as Z_p\[alpha\]/⟨m⟩, and any other ring as itself.
    pub(crate) fn spelt_out(&self) -> Self {
        match self.as_extension_field() {
            Some(field) => Self {
                modulus: Some(field.modulus()),
                ..Self::polynomials(field.prime_field(), Letter::Root)
            },
            None => self.clone(),
        }
    }

    /// An element as one of [`spelt_out`](Self::spelt_out).
    pub(crate) fn spell_out(&self, element: &Poly) -> Poly {
        self.as_extension_field()
            .map_or_else(|| element.clone(), |field| field.expand(&element.leading()))
    }

    /// The element that one of [`spelt_out`](Self::spelt_out) stands for.
    pub(crate) fn gather(&self, spelt: &Poly) -> Poly {
        self.as_extension_field()
            .map_or_else(|| spelt.clone(), |field| field.at_alpha(spelt).into())
    }

    fn as_extension_field(&self) -> Option<Field> {
        (self.letter.is_none() && self.domain.is_extension()).then(|| Field::of(self.domain))?
    }

    /// The ring that this is a quotient of, with the modulus: Z for Z_n, and K\[x\] for K\[x\]/⟨m⟩.
    pub(crate) fn cover(&self) -> Option<(Self, Poly)> {
        match (&self.modulus, self.letter) {
            (Some(modulus), _) => Some((Self { modulus: None, ..self.clone() }, modulus.clone())),
            (None, None) => Some((
                Self::constants(Domain::Integers),
                Domain::Integers.integer(self.domain.modulus()?).into(),
            )),
            (None, Some(_)) => None,
        }
    }

    /// The ring with no modulus at all: Z or Z\[x\] for one over Z_n, and otherwise K or K\[x\].
    pub(crate) fn unreduced(&self) -> Self {
        self.over(if self.domain.modulus().is_some() { Domain::Integers } else { self.domain })
    }

    /// An element as one of [`unreduced`](Self::unreduced), by its least residues.
    pub(crate) fn lift(&self, element: &Poly) -> Poly {
        element.moved_to(self.unreduced().domain).expect("a residue is an integer")
    }

    /// Where Euclid's algorithm finds inverses: the Euclidean ring, with the modulus and the
    /// element in it. Z\[x\]/⟨m⟩ is worked over Q.
    pub(crate) fn euclidean_cover(&self, element: &Poly) -> Option<(Self, Poly, Poly)> {
        let (cover, modulus) = self.spelt_out().cover()?;
        let cover = if self.modulus.is_some() { cover.over_fractions() } else { cover };
        let (modulus, element) =
            (modulus.moved_to(cover.domain)?, self.spell_out(element).moved_to(cover.domain)?);
        cover.is_euclidean().then_some((cover, modulus, element))
    }

    /// The class of an element of the [`euclidean_cover`](Self::euclidean_cover), if it has one.
    pub(crate) fn class_of(&self, covering: &Poly) -> Option<Poly> {
        let spelt = self.spelt_out();
        Some(self.gather(&spelt.reduce(&covering.moved_to(spelt.domain)?)))
    }

    /// K\[x\] and m, for K\[x\]/⟨m⟩ over a field K or for GF(p^k), whose modulus is written in x.
    pub(crate) fn polynomial_cover(&self) -> Option<(Self, Poly)> {
        match self.as_extension_field() {
            Some(field) => {
                Some((Self::polynomials(field.prime_field(), Letter::X), field.modulus()))
            }
            None => self.cover().filter(|_| self.modulus.is_some() && self.domain.is_field()),
        }
    }

    pub(crate) fn zero(&self) -> Poly {
        Poly::zero(self.domain)
    }

    pub(crate) fn one(&self) -> Poly {
        Poly::one(self.domain)
    }

    /// Whether the polynomial is an element in its reduced form.
    pub(crate) fn holds(&self, element: &Poly) -> bool {
        element.domain() == self.domain && self.dimension().is_none_or(|n| element.len() <= n)
    }

    /// The number of coefficients of an element, unless this is a ring of all polynomials.
    pub(crate) fn dimension(&self) -> Option<usize> {
        if self.letter.is_none() { Some(1) } else { self.modulus.as_ref()?.degree() }
    }

    pub(crate) fn is_finite(&self) -> bool {
        self.domain.is_finite() && self.dimension().is_some()
    }

    /// The number of elements, if it fits.
    pub(crate) fn size(&self) -> Option<u128> {
        self.domain.size()?.checked_pow(self.dimension()? as u32)
    }

    /// Every element of a ring with a [`size`](Self::size), in base-q order.
    pub(crate) fn elements(&self) -> impl Iterator<Item = Poly> + use<> {
        let domain = self.domain;
        (0..self.size().unwrap_or(0)).map(move |index| Poly::numbered(domain, index))
    }

    pub(crate) fn reduce(&self, poly: &Poly) -> Poly {
        self.modulus.as_ref().map_or_else(|| poly.clone(), |modulus| poly.modulo(modulus))
    }

    pub(crate) fn multiply(&self, a: &Poly, b: &Poly) -> Poly {
        self.reduce(&(a * b))
    }

    pub(crate) fn pow(&self, base: &Poly, exponent: &UBig) -> Poly {
        match &self.modulus {
            Some(modulus) => base.pow_modulo(exponent.clone(), modulus),
            None => base.pow(exponent.clone()),
        }
    }

    pub(crate) fn inverse(&self, element: &Poly) -> Option<Poly> {
        match &self.modulus {
            _ if element.is_constant() => element.leading().inverse().map(Poly::from),
            Some(modulus) if self.domain.is_field() => element.inverse_modulo(modulus),
            Some(modulus) if let Some(field) = self.domain.fractions() => element
                .moved_to(field)?
                .inverse_modulo(&modulus.moved_to(field)?)?
                .moved_to(self.domain),
            _ => self.inverse_over_composite(element),
        }
    }

    /// Over Z_n: an inverse modulo each prime of n, joined, then corrected by Newton's iteration.
    fn inverse_over_composite(&self, element: &Poly) -> Option<Poly> {
        let n = u64::try_from(self.domain.modulus()?).unwrap_or_else(|_| budget::exhaust());
        let mut inverse = self.zero();
        for (p, exponent) in integers::factorise(n).into_iter().filter(|&(p, _)| p < n) {
            let (field, cofactor) = (Domain::modular(p), n / p.pow(exponent));
            let reduced = Self {
                modulus: self.modulus.as_ref().and_then(|m| m.moved_to(field)),
                ..self.over(field)
            };
            let part =
                reduced.inverse(&element.moved_to(field)?.scaled(&field.integer(cofactor)))?;
            inverse =
                inverse.plus_multiple(&self.domain.integer(cofactor), &part.moved_to(self.domain)?);
        }
        // The error is nilpotent, and each round squares it.
        for _ in 0..=u64::BITS.ilog2() {
            let error = self.one() - self.multiply(element, &inverse);
            if error.is_zero() {
                return Some(inverse);
            }
            inverse = &inverse + self.multiply(&inverse, &error);
        }
        None
    }

    pub(crate) fn is_integers(&self) -> bool {
        self.domain == Domain::Integers && self.letter.is_none()
    }

    /// Whether Euclid's algorithm works: Z, Z\[i\], or the polynomials over a field.
    pub(crate) fn is_euclidean(&self) -> bool {
        self.is_integers()
            || self.is_gaussian()
            || self.domain.is_field() && self.dimension().is_none()
    }

    /// Division with remainder in Z, where the remainder is not negative, in Z\[i\], where the
    /// quotient is the nearest, or in K\[x\].
    pub(crate) fn div_rem(&self, dividend: &Poly, divisor: &Poly) -> Option<(Poly, Poly)> {
        if self.is_gaussian() && !divisor.is_zero() {
            let quotient = self.nearest_quotient(dividend, divisor);
            return Some((quotient.clone(), dividend - self.multiply(&quotient, divisor)));
        }
        if !self.is_integers() || divisor.is_zero() {
            return dividend.div_rem(divisor);
        }
        let (a, b) = (dividend.bits() as u64 / 64, divisor.bits() as u64 / 64);
        budget::spend(100 + 2 * (1 + b) * (1 + a.saturating_sub(b)));
        let (quotient, remainder) = integer(dividend).div_rem_euclid(integer(divisor));
        Some((self.domain.integer(quotient).into(), self.domain.integer(remainder).into()))
    }

    /// Compares by what Euclid's algorithm makes smaller: absolute value, norm or degree.
    pub(crate) fn compare_sizes(&self, a: &Poly, b: &Poly) -> Ordering {
        match () {
            () if self.is_integers() => integer(a).abs().cmp(&integer(b).abs()),
            () if self.is_gaussian() => self.norm(a).cmp(&self.norm(b)),
            () => a.len().cmp(&b.len()),
        }
    }

    /// Whether this can be the remainder of a division by `divisor`.
    pub(crate) fn is_remainder(&self, remainder: &Poly, divisor: &Poly) -> bool {
        if self.is_gaussian() {
            return self.holds(remainder)
                && !divisor.is_zero()
                && self.nearest_quotient(remainder, divisor).is_zero();
        }
        let negative = self.is_integers() && integer(remainder) < IBig::ZERO;
        !negative && self.compare_sizes(remainder, divisor).is_lt()
    }

    /// In a Euclidean ring, the unit whose removal leaves the element [normal](Self::normalise).
    pub(crate) fn unit_part(&self, element: &Poly) -> Poly {
        let leaves_normal = |unit: &Poly| {
            Self::is_in_first_quadrant(&self.multiply(element, &quadratic::conjugate(unit)))
        };
        match () {
            () if element.is_zero() => self.one(),
            () if self.is_integers() => self.domain.integer(integer(element).signum()).into(),
            () if self.is_gaussian() => Self::gaussian_units()
                .into_iter()
                .find(leaves_normal)
                .expect("the quadrants cover the plane"),
            () => element.leading().into(),
        }
    }

    /// In a Euclidean ring, the associate that is positive, monic or in the first quadrant.
    pub(crate) fn normalise(&self, element: &Poly) -> Poly {
        match self.is_integers() || self.is_gaussian() {
            true => self.multiply(element, &quadratic::conjugate(&self.unit_part(element))),
            false => element.monic(),
        }
    }
}

fn integer(constant: &Poly) -> IBig {
    constant.coefficient(0).to_integer().expect("an element of Z is an integer")
}
