//! Clears the roots from x = a number, and picks the factor that the number is a root of.

use std::iter::successors;

use dashu_ratio::RBig;

use crate::algebra::{Domain, Poly, RootSum, Tower, integers};
use crate::problem::{Given, Refusal, numbers as given};
use crate::solve::Solve;
use crate::solve::factoring::factorisation;
use crate::solve::fields::row_reduction;
use crate::trace::numbers::{AlgebraicNumber, Elimination, Isolation, power_matrix};

impl Solve for AlgebraicNumber {
    fn solve(given: &given::AlgebraicNumber) -> Result<Self, Refusal> {
        let (tower, number) = (&given.tower, &given.number);
        let isolated = given.method.is_none().then(|| isolate_roots(tower, number)).flatten();
        let (elimination, f) = isolated.unwrap_or_else(|| dependent_powers(tower, number));
        let factorisation = factorisation(&given.ring(), &f)?;
        let factors = factorisation.factors.iter().map(|part| &part.factor);
        let may_vanish =
            |g: &&Poly| tower.apart_from_zero(&tower.at(&(*g).clone().into(), number)).is_none();
        let [polynomial] = factors.filter(may_vanish).collect::<Vec<_>>()[..] else {
            let cause =
                "bounds to the limit of 4096 binary places do not tell which factor has this root";
            return Err(Refusal::at("element", cause, "write the number more simply"));
        };
        Ok(Self { elimination, polynomial: polynomial.clone(), factorisation })
    }
}

/// `None` if it comes to an equation in which no root can be put alone on one side.
fn isolate_roots(tower: &Tower, number: &RootSum) -> Option<(Elimination, Poly)> {
    let (mut zero, mut steps) = (RootSum::from(Poly::x(Domain::Rationals)) - number, Vec::new());
    while zero.to_poly().is_none() {
        // The highest root goes first, since raising its side to a power is then still easy.
        let step = (0..tower.roots().len())
            .filter_map(|at| isolation(tower, &zero, at))
            .max_by_key(|step| step.power)?;
        zero = &step.raised[0] - &step.raised[1];
        steps.push(step);
    }
    let f = zero.to_poly().filter(|f| !f.is_constant())?.monic();
    Some((Elimination::IsolateRoots { steps }, f))
}

/// Clears the root at this place, if it comes in only one power and lies under no other that is left.
fn isolation(tower: &Tower, zero: &RootSum, at: usize) -> Option<Isolation> {
    let exponent = |monomial: &Vec<u32>, at: usize| monomial.get(at).copied().unwrap_or(0);
    let exponents =
        |at| zero.terms().map(move |(monomial, _)| exponent(monomial, at)).filter(|k| *k > 0);
    let is_buried = (at..tower.roots().len())
        .any(|outer| exponents(outer).next().is_some() && tower.lies_under(at, outer));
    let k = exponents(at).max().filter(|k| !is_buried && exponents(at).all(|other| other == *k))?;
    let free = zero.terms().filter(|(monomial, _)| exponent(monomial, at) == 0);
    let left: RootSum = free.map(|(monomial, times)| (monomial.clone(), times.clone())).collect();
    let index = tower.roots()[at].index;
    let (sides, power) =
        ([left.clone(), left - zero], index / integers::gcd(k.into(), index.into()) as u32);
    Some(Isolation { raised: sides.each_ref().map(|side| tower.pow(side, power)), sides, power })
}

fn dependent_powers(tower: &Tower, number: &RootSum) -> (Elimination, Poly) {
    let f = tower.first_relation(number);
    let all =
        successors(Some(RootSum::from(RBig::ONE)), |power| Some(tower.multiply(power, number)));
    let powers: Vec<_> = all.take(f.len()).collect();
    (Elimination::DependentPowers { reduction: row_reduction(&power_matrix(&powers).0), powers }, f)
}
