//! One step of a factorisation.

use super::cyclotomic::check_cyclotomic;
use super::quartic::check_cases;
use super::trial::check_first_values;
use super::{ProvedProduct, degree, field_size};
use crate::algebra::{Poly, Ring};
use crate::trace::factoring::{Power, Reason, Split, Value};
use crate::trace::rings::Division;
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

/// The product, if it has the degree of `whole`. A wild power is so never worked out.
pub(super) fn product_of(parts: &[Power], whole: &Poly) -> Option<Poly> {
    let add = |total: usize, part: &Power| {
        let share = degree(&part.factor).checked_mul(part.power).filter(|share| *share > 0)?;
        total.checked_add(share)
    };
    (parts.iter().try_fold(0, add)? == degree(whole)).then(|| {
        let multiply = |product: Poly, part: &Power| product * part.factor.pow(part.power);
        parts.iter().fold(Poly::one(whole.domain()), multiply)
    })
}

impl Split {
    /// Returns the parts that it proves irreducible.
    pub(super) fn check(&self, ring: &Ring, whole: &Poly) -> Checked<Vec<Poly>> {
        ensure_all!("it splits the wrong polynomial", self.whole == *whole, degree(whole) >= 2)?;
        ensure(
            product_of(&self.parts, whole).is_some_and(|all| all.scaled(&self.unit) == *whole),
            "the parts do not multiply to the whole",
        )?;
        let pieces = self.pieces(ring)?;
        ensure_all!("the parts are not those found", self.parts == Power::gathered(pieces.all))?;
        Ok(pieces.irreducible)
    }

    fn pieces(&self, ring: &Ring) -> Checked<ProvedProduct> {
        let f = &self.whole;
        match &self.reason {
            Reason::PowerOfX => {
                let power = f.coefficients().take_while(|c| c.is_zero()).count();
                let rest = Poly::new(ring.domain, f.coefficients().skip(power));
                Ok(ProvedProduct::unproved([
                    Power { factor: Poly::x(ring.domain), power },
                    Power::once(rest),
                ]))
            }
            Reason::FoundRoots { candidates, values, divisions } => {
                match candidates {
                    Some(candidates) => {
                        candidates.check(f)?;
                        check_first_values(values, f, candidates.points(ring.domain))?
                    }
                    None => field_size(ring)
                        .and_then(|_| check_first_values(values, f, ring.domain.elements()))?,
                };
                divided_out(ring, f, values, divisions)
            }
            Reason::RootGcd(search) => {
                let linears = search.check(ring, f)?;
                ensure(!linears.is_empty(), "there is no root")?;
                let rest = f.exact_quotient(&search.common.gcd);
                Ok(ProvedProduct::unproved(linears.into_iter().chain(rest).map(Power::once)))
            }
            Reason::TrialDivision(trial) => trial.check(ring, f).within("trial division"),
            Reason::PthPower => {
                let p = ring.domain.characteristic();
                let holds = matches!(&self.parts[..], [root] if Some(root.power as u64) == p);
                ensure(holds, "it is not a p-th power")?;
                Ok(ProvedProduct::unproved(self.parts.clone()))
            }
            Reason::SquareFree(layers) => layers.check(ring, f).within("square-free splitting"),
            Reason::DistinctDegree(rounds) => rounds.check(ring, f).within("splitting by degree"),
            Reason::DifferenceOfSquares { multiple, a, b } => {
                ensure_all!(
                    "it is not that difference of squares",
                    (a * a - b * b).scaled(multiple) == *f
                )?;
                Ok(ProvedProduct::unproved([a - b, a + b].map(Power::once)))
            }
            Reason::SumOfCubes { a, b } => {
                ensure_all!("it is not that sum of cubes", a * a * a + b * b * b == *f)?;
                Ok(ProvedProduct::unproved([a + b, a * a - a * b + b * b].map(Power::once)))
            }
            Reason::SpottedRoot { root, division } => {
                division.check(ring, f, &Poly::linear(root))?;
                ensure(division.remainder.is_zero(), "it is not a root")?;
                Ok(ProvedProduct::unproved(
                    [&division.divisor, &division.quotient].map(|part| Power::once(part.clone())),
                ))
            }
            Reason::Grouping { common, multipliers } => {
                ensure_all!(
                    "the groups are not the terms",
                    common * multipliers == *f,
                    common.weight() * multipliers.weight() == f.weight()
                )?;
                ensure(
                    common.weight() > 1 && multipliers.weight() > 1,
                    "there must be several groups of several terms",
                )?;
                Ok(ProvedProduct::unproved(
                    [multipliers, common].map(|part| Power::once(part.clone())),
                ))
            }
            Reason::EveryRoot => {
                let (q, lowest) = (field_size(ring)?, f.lowest_degree());
                ensure(
                    lowest < 2 && (degree(f) - lowest) as u128 + 1 == q,
                    "the degree does not fit the field",
                )?;
                Ok(ProvedProduct::unproved(
                    ring.domain
                        .elements()
                        .skip(1 - lowest)
                        .map(|root| Power::once(Poly::linear(&root))),
                ))
            }
            Reason::CosetSplit(work) => work.check(ring, f).within("cyclotomic cosets"),
            Reason::QuadraticFormula(formula) => formula.check(f).within("quadratic formula"),
            Reason::Cyclotomic { factors } => {
                ensure(f.is_rational(), "the coefficients are not rational")?;
                check_cyclotomic(f, factors).within("cyclotomic factors")
            }
            Reason::TwoQuadratics { cases } => {
                let found = check_cases(f, cases).within("equating coefficients")?;
                let found = found.ok_or_else(|| Fault::new("no case gives two quadratics"))?;
                Ok(ProvedProduct::unproved(found.map(Power::once)))
            }
            Reason::Zassenhaus { lifting, groups } => lifting.check_groups(ring, f, groups),
        }
    }
}

fn divided_out(
    ring: &Ring,
    f: &Poly,
    values: &[Value],
    divisions: &[Division],
) -> Checked<ProvedProduct> {
    ensure(values.last().is_some_and(|row| row.value.is_zero()), "the search must end at a root")?;
    let linears: Vec<_> =
        Value::roots(values).map(|root| Poly::linear(root).normalised()).collect();
    let (mut rest, mut pieces) = (f, ProvedProduct::default());
    for (index, division) in divisions.iter().enumerate() {
        let exact = division.remainder.is_zero() && degree(rest) > 1;
        ensure(exact && linears.contains(&division.divisor), "it does not take out a root")
            .and_then(|()| division.check(ring, rest, &division.divisor))
            .within_nth("division", index)?;
        pieces.push(&division.divisor, true);
        rest = &division.quotient;
    }
    pieces.push(rest, false);
    let taken = |linear: &Poly| pieces.irreducible.contains(linear);
    ensure(linears.iter().all(taken), "a root is not divided out")?;
    Ok(pieces)
}
