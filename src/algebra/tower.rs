//! Exact arithmetic with roots of any index, which may lie under one another.
//!
//! All that is used of a root r is that r^n is its radicand. So an equation that holds here holds
//! among the complex numbers, but a sum that is not 0 here may still be 0 there, as
//! √(3 + 2√2) - √2 - 1 is. An enclosure tells when it is not.

use std::collections::BTreeMap;

use dashu_base::UnsignedAbs;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Domain, Poly, budget, divisors, integers, limits, operator};

/// The exponent of each root of a tower, with no zero at the end.
pub(crate) type Monomial = Vec<u32>;

/// A sum of products of roots, each times a polynomial over Q. In a number those are constants.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct RootSum(BTreeMap<Monomial, Poly>);

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Root {
    pub(crate) index: u32,
    /// It holds only earlier roots.
    pub(crate) radicand: RootSum,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tower {
    roots: Vec<Root>,
}

impl FromIterator<(Monomial, Poly)> for RootSum {
    fn from_iter<T: IntoIterator<Item = (Monomial, Poly)>>(terms: T) -> Self {
        let mut sums = BTreeMap::new();
        for (mut monomial, times) in terms {
            budget::spend(200);
            while monomial.pop_if(|exponent| *exponent == 0).is_some() {}
            let sum = sums.entry(monomial).or_insert_with(|| Poly::zero(times.domain()));
            *sum = &*sum + times;
        }
        sums.retain(|_, times| !times.is_zero());
        Self(sums)
    }
}

impl From<Poly> for RootSum {
    fn from(poly: Poly) -> Self {
        Self::from_iter([(Monomial::new(), poly)])
    }
}

impl From<RBig> for RootSum {
    fn from(value: RBig) -> Self {
        Poly::from(Domain::Rationals.fraction(&value).expect("Q holds every fraction")).into()
    }
}

impl RootSum {
    /// The part with no root comes first.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (&Monomial, &Poly)> + Clone {
        self.0.iter()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn scaled(&self, factor: &Poly) -> Self {
        self.terms().map(|(monomial, times)| (monomial.clone(), times * factor)).collect()
    }

    /// Its value, if it holds no root.
    pub(crate) fn to_poly(&self) -> Option<Poly> {
        let plain = self.0.get(&Monomial::new()).cloned();
        self.0.keys().all(Vec::is_empty).then(|| plain.unwrap_or(Poly::zero(Domain::Rationals)))
    }

    pub(crate) fn to_rational(&self) -> Option<RBig> {
        self.to_poly().filter(Poly::is_constant)?.leading().to_rational()
    }

    pub(crate) fn of(monomial: Monomial) -> Self {
        Self::from_iter([(monomial, Poly::one(Domain::Rationals))])
    }
}

operator!(RootSum, Add, add, |a: &RootSum, b: &RootSum| a
    .0
    .clone()
    .into_iter()
    .chain(b.0.clone())
    .collect());
operator!(RootSum, Sub, sub, |a: &RootSum, b: &RootSum| a + b
    .scaled(&-Poly::one(Domain::Rationals)));

/// The n-th root of a positive rational, as a rational times a root of a smaller whole number.
/// That number and its index come second.
pub(crate) fn simplified_root(value: &RBig, n: u32) -> (RBig, UBig, u32) {
    let mut inside = value.numerator().unsigned_abs() * value.denominator().pow(n as usize - 1);
    let mut outside = UBig::ONE;
    for (p, power) in divisors::prime_factors(&inside.clone().into()).0 {
        let taken = UBig::from(p).pow((power / n) as usize);
        inside /= taken.pow(n as usize);
        outside *= taken;
    }
    let lower =
        |by: u32| Some((divisors::exact_root(&inside.clone().into(), by as usize)?, n / by));
    let lowest = (1..=n).rev().filter(|by| n.is_multiple_of(*by)).find_map(lower);
    let (inside, index) = lowest.expect("a number is its own first root");
    let outside = RBig::from_parts(outside.into(), value.denominator().clone());
    match index {
        1 => (outside * RBig::from(inside), UBig::ONE, 1),
        _ => (outside, inside.unsigned_abs(), index),
    }
}

impl Tower {
    pub(crate) fn roots(&self) -> &[Root] {
        &self.roots
    }

    /// Whether a sum has only its roots, each to a power below its index.
    pub(crate) fn holds(&self, sum: &RootSum) -> bool {
        let is_reduced =
            |(at, k): (usize, &u32)| self.roots.get(at).is_some_and(|root| *k < root.index);
        sum.0.keys().all(|monomial| monomial.iter().enumerate().all(is_reduced))
    }

    pub(crate) fn multiply(&self, left: &RootSum, right: &RootSum) -> RootSum {
        let pairs = left.terms().flat_map(|a| right.terms().map(move |b| (a, b)));
        let product = |((a, c), (b, d)): ((&Monomial, &Poly), (&Monomial, &Poly))| {
            let exponent = |at: usize| a.get(at).unwrap_or(&0) + b.get(at).unwrap_or(&0);
            self.reduced((0..self.roots.len()).map(exponent).collect(), c * d).0
        };
        pairs.flat_map(product).collect()
    }

    fn reduced(&self, mut monomial: Monomial, times: Poly) -> RootSum {
        let Some(at) = (0..monomial.len()).rfind(|&at| monomial[at] >= self.roots[at].index) else {
            return RootSum::from_iter([(monomial, times)]);
        };
        monomial[at] -= self.roots[at].index;
        self.multiply(&RootSum::from_iter([(monomial, times)]), &self.roots[at].radicand)
    }

    pub(crate) fn pow(&self, base: &RootSum, exponent: u32) -> RootSum {
        (0..exponent).fold(RBig::ONE.into(), |power, _| self.multiply(&power, base))
    }

    /// The value with a number put for the letter.
    pub(crate) fn at(&self, sum: &RootSum, number: &RootSum) -> RootSum {
        let value = |(monomial, times): (&Monomial, &Poly)| {
            let step = |total, c| self.multiply(&total, number) + RootSum::from(Poly::from(c));
            let value = times.coefficients().rev().fold(RootSum::default(), step);
            self.multiply(&value, &RootSum::of(monomial.clone())).0
        };
        sum.terms().flat_map(value).collect()
    }

    /// The monic polynomial that gives the first linear dependence among a number's powers.
    pub(crate) fn first_relation(&self, number: &RootSum) -> Poly {
        let (mut rows, mut power) = (Vec::<(RootSum, Poly)>::new(), RootSum::from(RBig::ONE));
        loop {
            let (mut rest, mut poly) = (power.clone(), Poly::x(Domain::Rationals).pow(rows.len()));
            for (row, known) in &rows {
                let (pivot, lead) = row.0.last_key_value().expect("no row is zero");
                if let Some(factor) = rest.0.get(pivot).and_then(|c| c.exact_quotient(lead)) {
                    (rest, poly) = (rest - row.scaled(&factor), poly - known * factor);
                }
            }
            if rest.is_zero() {
                return poly;
            }
            rows.push((rest, poly));
            power = self.multiply(&power, number);
        }
    }

    /// `None` for zero, and for a number whose roots depend on each other in a way that hides one.
    pub(crate) fn inverse(&self, number: &RootSum) -> Option<RootSum> {
        let relation = self.first_relation(number);
        let rest = Poly::new(Domain::Rationals, relation.coefficients().skip(1));
        Some(self.at(&rest.scaled(&-relation.coefficient(0).inverse()?).into(), number))
    }

    /// A root, which is adjoined unless those so far can write it. An odd root of a negative
    /// number is real, and any other is the principal one. `None` past the limit on the degree.
    pub(crate) fn root(&mut self, radicand: &RootSum, n: u32) -> Option<RootSum> {
        match radicand.to_rational() {
            _ if n == 1 || radicand.is_zero() => Some(radicand.clone()),
            Some(value) if value > RBig::ZERO => self.positive_root(&value, n),
            Some(value) if n % 2 == 1 => Some(RootSum::default() - self.positive_root(&-value, n)?),
            Some(value) if n == 2 => {
                let (size, i) =
                    (self.positive_root(&-value, 2)?, self.adjoin(RBig::NEG_ONE.into(), 2)?);
                Some(self.multiply(&size, &i))
            }
            _ => self.adjoin(radicand.clone(), n),
        }
    }

    fn positive_root(&mut self, value: &RBig, n: u32) -> Option<RootSum> {
        let (outside, inside, n) = simplified_root(value, n);
        let known = self.positive_monomials().into_iter().find_map(|monomial| {
            // Both are positive, so their ratio is rational if its power is a power of one.
            let indices = self.roots.iter().zip(&monomial).filter(|(_, k)| **k > 0);
            let lcm =
                integers::lcm(indices.map(|(root, _)| root.index).chain([n]).map(u64::from)) as u32;
            let known = RootSum::of(monomial);
            let ratio =
                RBig::from(inside.pow((lcm / n) as usize)) / self.pow(&known, lcm).to_rational()?;
            Some(
                known.scaled(
                    &Domain::Rationals.fraction(&ratio)?.rational_root(lcm as usize)?.into(),
                ),
            )
        });
        let root = known.or_else(|| self.adjoin(RBig::from(inside).into(), n))?;
        Some(self.multiply(&root, &outside.into()))
    }

    /// Every product of the roots of positive rationals, 1 first.
    fn positive_monomials(&self) -> Vec<Monomial> {
        self.roots.iter().fold(vec![Monomial::new()], |shorter, root| {
            let is_positive = root.radicand.to_rational().is_some_and(|value| value > RBig::ZERO);
            let exponents = 0..if is_positive { root.index } else { 1 };
            let longer =
                |k| shorter.iter().map(move |start: &Monomial| [&start[..], &[k]].concat());
            exponents.flat_map(longer).collect()
        })
    }

    fn adjoin(&mut self, radicand: RootSum, index: u32) -> Option<RootSum> {
        let root = Root { index, radicand };
        let at = self.roots.iter().position(|known| *known == root).unwrap_or(self.roots.len());
        if at == self.roots.len() {
            let degree =
                self.roots.iter().fold(index as usize, |all, root| all * root.index as usize);
            (degree <= limits::TOWER_DEGREE).then(|| self.roots.push(root))?;
        }
        Some(RootSum::of((0..=at).map(|other| u32::from(other == at)).collect()))
    }

    /// Whether the root at `inner` lies under the one at `outer`, however deep.
    pub(crate) fn lies_under(&self, inner: usize, outer: usize) -> bool {
        let present = self.roots[outer].radicand.0.keys().flat_map(|all| all.iter().enumerate());
        present.into_iter().any(|(at, k)| *k > 0 && (at == inner || self.lies_under(inner, at)))
    }

    /// A product of roots as a person writes it: a rational factor, and each root with its exponent.
    /// Roots of positive rationals are joined, as in √2·√3 = √6.
    pub(crate) fn tidied(&self, monomial: &Monomial) -> (RBig, Vec<(Root, u32)>) {
        let (mut joined, mut others) = (BTreeMap::<u32, RBig>::new(), Vec::new());
        for (root, &k) in self.roots.iter().zip(monomial).filter(|(_, k)| **k > 0) {
            match root.radicand.to_rational().filter(|value| *value > RBig::ZERO) {
                Some(value) => {
                    let common = integers::gcd(k.into(), root.index.into()) as u32;
                    let power = RBig::from(value.numerator().pow((k / common) as usize));
                    *joined.entry(root.index / common).or_insert(RBig::ONE) *= power;
                }
                None => others.push((root.clone(), k)),
            }
        }
        let (mut factor, mut roots) = (RBig::ONE, Vec::new());
        for (n, value) in joined {
            let (outside, inside, index) = simplified_root(&value, n);
            factor *= outside;
            roots.extend(
                (index > 1).then(|| (Root { index, radicand: RBig::from(inside).into() }, 1)),
            );
        }
        roots.extend(others);
        (factor, roots)
    }
}
