//! Z\[√d\] and Q(√d): conjugates and norms, and what makes Z\[i\] Euclidean.

use dashu_base::{DivEuclid, UnsignedAbs};
use dashu_int::IBig;

use super::{Domain, Letter, Poly, Ring, budget, divisors, integers};

/// The a and b of a + b√d, in Z\[√d\].
pub(crate) fn parts(number: &Poly) -> [IBig; 2] {
    [0, 1].map(|at| number.coefficient(at).to_integer().expect("its parts are integers"))
}

pub(crate) fn number(a: impl Into<IBig>, b: impl Into<IBig>) -> Poly {
    Poly::from_integers(Domain::Integers, [a.into(), b.into()])
}

/// a - b√d.
pub(crate) fn conjugate(number: &Poly) -> Poly {
    Poly::new(number.domain(), [number.coefficient(0), -number.coefficient(1)])
}

/// The Gaussian primes that divide a prime p, each with real part > 0 and imaginary part ≥ 0.
pub(crate) fn gaussian_primes_over(p: u64) -> Vec<Poly> {
    if p % 4 != 1 {
        return vec![if p == 2 { number(1, 1) } else { number(p, 0) }];
    }
    // Cornacchia's method: run Euclid's algorithm on p and a square root of -1, down to √p.
    let roots = Domain::modular(p).elements().map(|c| c.pow(p / 4));
    let root = roots.into_iter().find(|root| (-(root * root)).is_one());
    let (mut a, mut b) = (p, root.expect("-1 is a square modulo p").index());
    while b > p.isqrt() {
        (a, b) = (b, a % b);
    }
    let other = (p - b * b).isqrt();
    vec![number(b.max(other), b.min(other)), number(b.min(other), b.max(other))]
}

/// The a + b√d of norm ±m with 0 ≤ b ≤ `most`, and with a > 0 if b = 0.
pub(crate) fn with_norm(d: i64, m: u64, most: u64) -> impl Iterator<Item = Poly> {
    let squares = (0..=most).flat_map(move |b| {
        [1i8, -1].map(|sign| (IBig::from(m) * sign + IBig::from(b).pow(2) * d, b))
    });
    let roots = squares.filter_map(|(square, b)| Some((divisors::exact_root(&square, 2)?, b)));
    roots
        .flat_map(|(a, b)| {
            [Some(number(a.clone(), b)), (b > 0 && !a.is_zero()).then(|| number(-a, b))]
        })
        .flatten()
}

/// How large a b may be needed, for an associate of each a + b√d of norm ±m. For d > 0 that takes
/// a unit u + v√d > 1: its powers bring both a ± b√d within √(m(2u + 1)) of 0.
pub(crate) fn search_bound(d: i64, m: u64, unit: Option<&Poly>) -> Option<u64> {
    let spread = if d < 0 { IBig::ONE } else { &parts(unit?)[0] * 2u8 + 1u8 };
    u64::try_from(spread * m / d.unsigned_abs()).ok().map(u64::isqrt)
}

/// The sizes that the norm of the smaller factor could have, in a product whose norm has this size.
pub(crate) fn factor_norms(size: u64) -> impl Iterator<Item = u64> {
    let all = divisors::divisors(&size.into(), usize::MAX).unwrap_or_default();
    all.into_iter()
        .filter_map(|m| m.try_into().ok())
        .filter(move |m| (2..=size.isqrt()).contains(m))
}

/// Whether a² - db² can be m or -m modulo n.
pub(crate) fn has_norm_modulo(d: i64, m: u64, n: u64) -> bool {
    budget::spend(4 * n * n);
    let (d, m) = (d.rem_euclid(n as i64) as u64, m % n);
    let norms = (0..n).flat_map(|a| (0..n).map(move |b| (a * a + (n - d) * b * b) % n));
    norms.into_iter().any(|norm| norm == m || norm == (n - m) % n)
}

impl Letter {
    /// The letter that stands for a square root of d.
    pub(crate) fn root_of(d: i64) -> Self {
        if d == -1 { Self::Plain('i') } else { Self::Surd(d) }
    }

    /// The d, if this stands for a square root of d.
    pub(crate) fn square(self) -> Option<i64> {
        match self {
            Self::Plain('i') => Some(-1),
            Self::Surd(d) => Some(d),
            Self::Plain(_) | Self::Root => None,
        }
    }
}

impl Ring {
    /// The d of Z\[x\]/⟨x² - d⟩ or of the same over Q, where d is an integer and no square.
    pub(crate) fn radicand(&self) -> Option<i64> {
        let modulus = self.modulus.as_ref().filter(|_| self.domain.is_within_rationals())?;
        let d = (-modulus.coefficient(0)).to_integer()?;
        let is_pure = modulus.len() == 3 && modulus.is_monic() && modulus.coefficient(1).is_zero();
        (is_pure && divisors::exact_root(&d, 2).is_none()).then(|| d.try_into().ok())?
    }

    /// Whether its letter is i or √d, so that its elements are numbers to a reader.
    pub(crate) fn is_quadratic(&self) -> bool {
        self.letter.and_then(Letter::square).is_some_and(|d| self.radicand() == Some(d))
    }

    pub(crate) fn is_gaussian(&self) -> bool {
        self.domain == Domain::Integers
            && self.letter == Some(Letter::Plain('i'))
            && self.is_quadratic()
    }

    /// a² - db², in Z\[√d\].
    pub(crate) fn norm(&self, number: &Poly) -> IBig {
        let [norm, _] = parts(&self.multiply(number, &conjugate(number)));
        norm
    }

    /// In Z\[√d\], the quotient by a non-zero divisor if it is exact.
    pub(crate) fn quadratic_quotient(&self, dividend: &Poly, divisor: &Poly) -> Option<Poly> {
        let norm = Domain::Integers.integer(self.norm(divisor));
        self.multiply(dividend, &conjugate(divisor)).exact_quotient(&norm.into())
    }

    /// In Z\[i\], the quotient with each part rounded. A half goes up.
    pub(super) fn nearest_quotient(&self, dividend: &Poly, divisor: &Poly) -> Poly {
        let norm = self.norm(divisor);
        let rounded = |part: IBig| (part * 2u8 + &norm).div_euclid(&norm * 2u8);
        let [a, b] = parts(&self.multiply(dividend, &conjugate(divisor))).map(rounded);
        number(a, b)
    }

    pub(crate) fn gaussian_gcd(&self, a: &Poly, b: &Poly) -> Poly {
        let (mut a, mut b) = (a.clone(), b.clone());
        while let Some((_, rest)) = self.div_rem(&a, &b) {
            (a, b) = (b, rest);
        }
        self.normalise(&a)
    }

    /// 1, i, -1 and -i.
    pub(crate) fn gaussian_units() -> [Poly; 4] {
        [(1, 0), (0, 1), (-1, 0), (0, -1)].map(|(a, b)| number(a, b))
    }

    /// Whether it has real part > 0 and imaginary part ≥ 0.
    pub(super) fn is_in_first_quadrant(number: &Poly) -> bool {
        matches!(parts(number), [a, b] if a > IBig::ZERO && b >= IBig::ZERO)
    }

    /// Whether a Gaussian integer is prime. Past a norm of 2^64 none is known to be.
    pub(crate) fn is_gaussian_prime(&self, number: &Poly) -> bool {
        let is_prime = |n: IBig| u64::try_from(n.unsigned_abs()).is_ok_and(integers::is_prime);
        let [a, b] = parts(&self.normalise(number));
        is_prime(self.norm(number)) || b.is_zero() && &a % 4u8 == 3 && is_prime(a)
    }
}
