//! Systems of congruences.

use crate::algebra::Poly;
use crate::problem::rings::{self as given, CrtMethod};
use crate::trace::rings::{Crt, Division, Formula, Merged, Substitution};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all, ensure_items};

impl Check for Crt {
    fn proves(&self, given: &given::Crt) -> Checked {
        let used = match self {
            Self::Substitution { start, substitutions } => {
                check_substitutions(given, start, substitutions)
                    .map(|()| CrtMethod::Substitution)?
            }
            Self::Formula(formula) => formula.check(given).map(|()| CrtMethod::Formula)?,
        };
        ensure(
            given.method.is_none_or(|method| method == used),
            "it does not use the method asked for",
        )
    }
}

fn check_substitutions(
    given: &given::Crt,
    start: &Division,
    substitutions: &[Substitution],
) -> Checked {
    let given::Crt { ring, residues, moduli, .. } = given;
    start.check(ring, &residues[0], &ring.normalise(&moduli[0])).within("start")?;
    ensure(substitutions.len() < moduli.len(), "there are more substitutions than congruences")?;
    let mut so_far =
        Some(Merged { solution: start.remainder.clone(), modulus: start.divisor.clone() });
    for (index, Substitution { congruence, merged }) in substitutions.iter().enumerate() {
        let Merged { solution, modulus } =
            so_far.ok_or_else(|| Fault::new("it goes on after a contradiction"))?;
        let right = &residues[index + 1] - &solution;
        congruence
            .check(ring, &modulus, &right, &moduli[index + 1], None)
            .within_nth("substitution", index)?;
        so_far = congruence.solution().map(|(k, step)| Merged {
            solution: solution + &modulus * k,
            modulus: &modulus * step,
        });
        ensure_all!("the merged congruence is wrong", *merged == so_far)
            .within_nth("substitution", index)?;
    }
    ensure(so_far.is_none() || substitutions.len() + 1 == moduli.len(), "a congruence is left out")
}

impl Formula {
    fn check(&self, given::Crt { ring, residues, moduli, .. }: &given::Crt) -> Checked {
        ensure_all!("it needs a part of each modulus", self.parts.len() == moduli.len())?;
        let divides = |a: &Poly, b: &Poly| {
            ring.div_rem(b, a).is_some_and(|(_, remainder)| remainder.is_zero())
        };
        for (index, (part, modulus)) in self.parts.iter().zip(moduli).enumerate() {
            ensure_all!(
                "it is not a monic divisor",
                divides(part, modulus),
                *part == ring.normalise(part)
            )
            .within_nth("part", index)?;
        }
        let product = Poly::product(ring.domain, &self.parts);
        ensure(
            moduli.iter().all(|modulus| divides(modulus, &product)),
            "the parts lose a factor of a modulus",
        )?;
        let needed = (0..moduli.len()).filter(|&index| !self.parts[index].is_one());
        ensure_items(
            self.terms.iter().map(|term| term.index),
            needed,
            "it needs a term for each part",
        )?;
        for term in &self.terms {
            let (part, cofactor) = (&self.parts[term.index], &term.bezout.euclid.f);
            let checked = term.bezout.check(ring, cofactor, part, None).and_then(|()| {
                ensure_all!(
                    "the cofactor is not the product of the other parts",
                    cofactor * part == product
                )?;
                ensure(term.bezout.euclid.gcd.is_one(), "the parts are not coprime")?;
                ensure_all!(
                    "its value is wrong",
                    term.value == &residues[term.index] * cofactor * &term.bezout.p
                )
            });
            checked.within_nth("term", term.index)?;
        }
        let sum = self.terms.iter().fold(ring.zero(), |sum, term| sum + &term.value);
        self.reduction.check(ring, &sum, &product).within("reduction")?;
        let weakened: Vec<usize> = (0..moduli.len())
            .filter(|&index| self.parts[index] != ring.normalise(&moduli[index]))
            .collect();
        ensure_all!(
            "it needs a trial of each congruence that was weakened",
            self.trials.len() == weakened.len()
        )?;
        weakened.into_iter().zip(&self.trials).try_for_each(|(index, trial)| {
            trial
                .check(ring, &(&self.reduction.remainder - &residues[index]), &moduli[index])
                .within_nth("trial of congruence", index)
        })
    }
}
