//! Exact real and complex numbers built from the rationals by square roots and cube roots.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use dashu_base::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

use super::{budget, cube_roots, integers, operator};

/// A sum of rational multiples of [`Surd`]s. Equal forms are equal numbers. Nested roots can give
/// one number two forms, which [`Radical::sign`] sees through.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Radical(Vec<(Surd, RBig)>);

/// A product of distinct square roots, and a cube root.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Surd {
    pub(crate) imaginary: bool,
    /// Positive irrational radicands, in order.
    pub(crate) nested: Vec<Radical>,
    /// A square-free radicand.
    pub(crate) radicand: u64,
    /// The cube-free radicand of the cube root.
    pub(crate) cubic: u64,
}

impl Surd {
    pub(super) const ONE: Self =
        Self { imaginary: false, nested: Vec::new(), radicand: 1, cubic: 1 };
}

/// One square root that a number can be split on.
enum Root {
    Imaginary,
    Nested(Radical),
    Prime(u64),
}

impl From<RBig> for Radical {
    fn from(value: RBig) -> Self {
        Self::collect([(Surd::ONE, value)])
    }
}

impl Radical {
    pub(super) fn collect(terms: impl IntoIterator<Item = (Surd, RBig)>) -> Self {
        let mut sums = BTreeMap::<Surd, RBig>::new();
        for (surd, coefficient) in terms {
            budget::spend(400 + coefficient.numerator().bit_len() as u64);
            *sums.entry(surd).or_default() += coefficient;
        }
        Self(sums.into_iter().filter(|(_, c)| !c.is_zero()).collect())
    }

    pub(super) fn of(surd: Surd) -> Self {
        Self(vec![(surd, RBig::ONE)])
    }

    pub(crate) fn i() -> Self {
        Self::of(Surd { imaginary: true, ..Surd::ONE })
    }

    /// The terms, the rational one first and the imaginary ones last.
    pub(crate) fn terms(&self) -> &[(Surd, RBig)] {
        &self.0
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn is_real(&self) -> bool {
        self.0.iter().all(|(surd, _)| !surd.imaginary)
    }

    pub(crate) fn to_rational(&self) -> Option<RBig> {
        match &self.0[..] {
            [] => Some(RBig::ZERO),
            [(surd, value)] if *surd == Surd::ONE => Some(value.clone()),
            _ => None,
        }
    }

    pub(super) fn bits(&self) -> usize {
        self.0.iter().map(|(_, c)| c.numerator().bit_len() + c.denominator().bit_len()).sum()
    }

    pub(crate) fn scaled(&self, factor: &RBig) -> Self {
        Self::collect(self.0.iter().map(|(surd, c)| (surd.clone(), c * factor)))
    }

    pub(crate) fn conjugate(&self) -> Self {
        self.turned(|surd| surd.imaginary)
    }

    /// With the opposite sign for the terms that pass a test.
    pub(super) fn turned(&self, test: impl Fn(&Surd) -> bool) -> Self {
        let turned =
            |(surd, c): &(Surd, RBig)| (surd.clone(), if test(surd) { -c } else { c.clone() });
        Self::collect(self.0.iter().map(turned))
    }

    fn depth(&self) -> usize {
        let inner = self.0.iter().flat_map(|(surd, _)| &surd.nested);
        inner.map(|radicand| 1 + radicand.depth()).max().unwrap_or(0)
    }

    /// A square root in this number that none of its other roots contains.
    fn outermost_root(&self) -> Option<Root> {
        let surds = self.0.iter().map(|(surd, _)| surd);
        if !self.is_real() {
            return Some(Root::Imaginary);
        }
        if let Some(deepest) = surds.clone().flat_map(|s| &s.nested).max_by_key(|r| r.depth()) {
            return Some(Root::Nested(deepest.clone()));
        }
        let radicand = surds.map(|surd| surd.radicand).max()?;
        integers::factorise(radicand).first().map(|&(p, _)| Root::Prime(p))
    }

    /// The number as `a + b`, where `b` has the terms with one chosen root. `None` if it has no square root.
    fn split(&self) -> Option<(Self, Self)> {
        let root = self.outermost_root()?;
        let (with, without) = self.0.iter().cloned().partition(|(surd, _)| match &root {
            Root::Imaginary => surd.imaginary,
            Root::Nested(radicand) => surd.nested.contains(radicand),
            Root::Prime(p) => surd.radicand % p == 0,
        });
        Some((Self(without), Self(with)))
    }

    /// The exact sign of a real number, and `None` for any other.
    pub(crate) fn sign(&self) -> Option<Ordering> {
        if !self.is_real() {
            return None;
        }
        if let [(_, coefficient)] = &self.0[..] {
            return Some(coefficient.cmp(&RBig::ZERO));
        }
        let (Some(root), Some((a, b))) = (self.outermost_root(), self.split()) else {
            return self.cubic_cofactor().map_or(Some(Ordering::Equal), |by| (self * by).sign());
        };
        let without_root = Self::collect(b.0.iter().cloned().map(|(mut surd, c)| {
            match &root {
                Root::Nested(radicand) => surd.nested.retain(|other| other != radicand),
                Root::Prime(p) => surd.radicand /= p,
                Root::Imaginary => {}
            }
            (surd, c)
        }));
        let (first, second) = (a.sign()?, without_root.sign()?);
        if first == second || first.is_eq() || second.is_eq() {
            return Some(first.then(second));
        }
        Some(match (&a * &a - &b * &b).sign()? {
            Ordering::Greater => first,
            Ordering::Less => second,
            Ordering::Equal => Ordering::Equal,
        })
    }

    /// Whether the number is zero, in whatever form.
    pub(super) fn vanishes(&self) -> bool {
        // The square of the absolute value is real.
        (self * self.conjugate()).sign() == Some(Ordering::Equal)
    }

    pub(crate) fn inverse(&self) -> Option<Self> {
        let Some(conjugate) = self.split().map(|(a, b)| a - b).or_else(|| self.cubic_cofactor())
        else {
            return self.to_rational().filter(|r| !r.is_zero()).map(|r| Self::from(RBig::ONE / r));
        };
        Some((self * &conjugate).inverse()? * conjugate)
    }

    /// The principal square root of a real number. `None` if a radicand would pass 2^64.
    pub(crate) fn sqrt(&self) -> Option<Self> {
        match self.sign()? {
            Ordering::Equal => Some(Self::default()),
            Ordering::Less => Some(self.scaled(&RBig::NEG_ONE).sqrt()? * Self::i()),
            Ordering::Greater => match self.to_rational() {
                Some(value) => rational_sqrt(&value),
                None => self
                    .sqrt_of_cube_root()
                    .or_else(|| self.denested_sqrt())
                    .or_else(|| self.nested_sqrt()),
            },
        }
    }

    /// sqrt(a + b) = sqrt((a + d)/2) ± sqrt((a - d)/2), when a and d = sqrt(a² - b²) are rational.
    fn denested_sqrt(&self) -> Option<Self> {
        let (a, b) = self.split()?;
        let d = rational_sqrt(&(&a * &a - &b * &b).to_rational()?)?.to_rational()?;
        let (a, two) = (a.to_rational()?, RBig::from(2));
        let (larger, smaller) =
            (rational_sqrt(&((&a + &d) / &two))?, rational_sqrt(&((a - d) / two))?);
        Some(if b.sign()?.is_gt() { larger + smaller } else { larger - smaller })
    }

    /// Takes the square part of the content outside, so that multiples of a root share one form.
    fn nested_sqrt(&self) -> Option<Self> {
        let content = integers::content(self.0.iter().map(|(_, c)| c.clone()));
        let outside = rational_sqrt(&content)?.0.pop()?.1;
        let radicand = self.scaled(&(RBig::ONE / outside.sqr()));
        Some(Self::of(Surd { nested: vec![radicand], ..Surd::ONE }).scaled(&outside))
    }
}

/// The root of a non-negative rational, as a multiple of the root of a square-free integer.
fn rational_sqrt(value: &RBig) -> Option<Radical> {
    if *value <= RBig::ZERO {
        return value.is_zero().then(Radical::default);
    }
    let whole = u64::try_from(value.numerator().unsigned_abs() * value.denominator()).ok()?;
    let (mut outside, mut radicand) = (1, 1);
    for (p, exponent) in integers::factorise(whole) {
        outside *= p.pow(exponent / 2);
        radicand *= p.pow(exponent % 2);
    }
    let outside = RBig::from_parts(outside.into(), value.denominator().clone());
    Some(Radical::of(Surd { radicand, ..Surd::ONE }).scaled(&outside))
}

fn multiply_surds(a: &Surd, b: &Surd) -> Radical {
    let common = integers::gcd(a.radicand, b.radicand);
    let radicand = (a.radicand / common).checked_mul(b.radicand / common);
    let radicand = radicand.unwrap_or_else(|| budget::exhaust());
    let (mut squared, mut nested) = (Vec::new(), b.nested.clone());
    for root in &a.nested {
        match nested.binary_search(root) {
            Ok(place) => squared.push(nested.remove(place)),
            Err(place) => nested.insert(place, root.clone()),
        }
    }
    let sign = if a.imaginary && b.imaginary { RBig::NEG_ONE } else { RBig::ONE };
    let (outside, cubic) = cube_roots::simplified(u128::from(a.cubic) * u128::from(b.cubic));
    let surd = Surd { imaginary: a.imaginary != b.imaginary, nested, radicand, cubic };
    let product = Radical(vec![(surd, sign * RBig::from(common) * RBig::from(outside))]);
    squared.iter().fold(product, |product, radicand| product * radicand)
}

fn multiply(left: &Radical, right: &Radical) -> Radical {
    let pairs = left.0.iter().flat_map(|a| right.0.iter().map(move |b| (a, b)));
    Radical::collect(pairs.flat_map(|((a, c), (b, d))| multiply_surds(a, b).scaled(&(c * d)).0))
}

operator!(Radical, Add, add, |a: &Radical, b: &Radical| Radical::collect(
    a.0.iter().chain(&b.0).cloned()
));
operator!(Radical, Sub, sub, |a: &Radical, b: &Radical| a + b.scaled(&RBig::NEG_ONE));
operator!(Radical, Mul, mul, multiply);
