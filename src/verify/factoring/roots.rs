//! The roots of a polynomial in its ring of coefficients.

use super::split::product_of;
use super::trial::check_values;
use super::{degree, moved};
use crate::algebra::{Domain, Poly, Ring, Scalar, integers};
use crate::problem::factoring::{self as given, RootsMethod as Method};
use crate::trace::factoring::{Multiplicities, Power, RootSearch, Roots, Value};
use crate::verify::{Check, Checked, Within, ensure, ensure_all, ensure_items};

impl Check for Roots {
    fn proves(&self, given: &given::Roots) -> Checked {
        self.check(&given.ring, &given.f)?;
        let used = match self.search {
            RootSearch::NonZeroConstant => given.method,
            RootSearch::EveryElement { .. } => Some(Method::Trial),
            RootSearch::RationalRoots { .. } => Some(Method::RationalRoots),
            RootSearch::NoRootModN { .. } => Some(Method::ModN),
            RootSearch::RootGcd(_)
            | RootSearch::LinearFactors { .. }
            | RootSearch::RootLifting(_) => None,
        };
        ensure(
            given.method.is_none() || given.method == used,
            "it does not use the method asked for",
        )
    }
}

impl Roots {
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        ensure_all!("it is about the wrong polynomial", self.f == *f)?;
        let mut found = self.search.check(ring, f).within("search")?;
        found.sort();
        ensure_all!("the roots are not those found", self.roots == found)?;
        let counted = ring.domain.is_field() && !f.is_zero();
        ensure_all!(
            "multiplicities belong to a non-zero polynomial over a field",
            self.multiplicities.is_some() == counted
        )?;
        self.multiplicities
            .as_ref()
            .map_or(Ok(()), |counts| counts.check(f, &found).within("multiplicities"))
    }
}

impl Multiplicities {
    fn check(&self, f: &Poly, roots: &[Scalar]) -> Checked {
        let linear = self.linear.iter().map(|part| part.factor.clone());
        ensure_items(linear, roots.iter().map(Poly::linear), "it needs a factor for each root")?;
        let mut parts = self.linear.clone();
        let constant = match self.rest.is_constant() {
            true => self.rest.leading(),
            false => {
                parts.push(Power::once(self.rest.clone()));
                f.domain().one()
            }
        };
        ensure(
            product_of(&parts, f).is_some_and(|all| all.scaled(&constant) == *f),
            "the product is wrong",
        )?;
        ensure(roots.iter().all(|root| !self.rest.at(root).is_zero()), "a root is left in `rest`")
    }
}

impl RootSearch {
    /// Returns every root.
    fn check(&self, ring: &Ring, f: &Poly) -> Checked<Vec<Scalar>> {
        let domain = ring.domain;
        match self {
            Self::NonZeroConstant => {
                ensure_all!("it is not a non-zero constant", f.degree() == Some(0))
                    .map(|()| Vec::new())
            }
            Self::EveryElement { values } => {
                ensure(domain.size().is_some(), "the ring is too large to go through")?;
                check_values(values, f, domain.elements())?;
                Ok(Value::roots(values).cloned().collect())
            }
            Self::RootGcd(search) => {
                Ok(search.check(ring, f)?.iter().map(|g| -g.coefficient(0)).collect())
            }
            Self::RationalRoots { content, power, reduced, candidates, values } => {
                ensure(domain.is_within_rationals(), "this needs Z or Q")?;
                ensure_all!(
                    "content * x^power * reduced is not the polynomial",
                    *content == f.content(),
                    *power < f.len(),
                    reduced.scaled(content).shifted(*power) == *f
                )?;
                candidates.check(reduced)?;
                check_values(values, reduced, candidates.points(domain))?;
                Ok(Value::roots(values)
                    .cloned()
                    .chain((*power > 0).then(|| domain.zero()))
                    .collect())
            }
            Self::NoRootModN { n, reduced } => {
                ensure(domain == Domain::Integers && *n >= 2, "this needs Z and a modulus")?;
                let residues = ring.over(Domain::modular(*n));
                let proof = reduced.in_ring(&residues)?;
                proof.check(&residues, &moved(f, residues.domain)?)?;
                ensure(proof.roots.is_empty(), "there is a root modulo n")?;
                for smaller in (2..*n)
                    .filter(|&m| integers::prime_power(m.into()).is_some())
                    .map(Domain::modular)
                {
                    let g = moved(f, smaller)?;
                    ensure(
                        smaller.elements().any(|a| g.at(&a).is_zero()),
                        "a smaller modulus works",
                    )?;
                }
                Ok(Vec::new())
            }
            Self::LinearFactors { factorisation } => {
                factorisation.check(ring, f)?;
                let factors = factorisation.factors.iter().map(|part| &part.factor);
                Ok(factors
                    .filter(|g| degree(g) == 1 && g.is_monic())
                    .map(|g| -g.coefficient(0))
                    .collect())
            }
            Self::RootLifting(lifting) => lifting.check(ring, f),
        }
    }
}
