//! Lifted factors, and their recombinations.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::modular::factors_modulo;
use super::{ProvedProduct, degree, integers_of, moved};
use crate::algebra::divisors::divides;
use crate::algebra::{Domain, Poly, Ring, Scalar, budget};
use crate::trace::factoring::{Hensel, Lifting, Obstacle, Power, Recombination, RuledOut, Tally};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all, ensure_items};

/// f is `leading` times the product of the factors, modulo a large enough power of the prime.
struct Lifted {
    leading: Scalar,
    factors: Vec<Poly>,
}

impl Lifted {
    fn candidate(&self, members: &[usize], domain: Domain) -> Poly {
        let chosen = members.iter().filter_map(|&index| self.factors.get(index));
        Poly::product(self.leading.domain(), chosen).scaled(&self.leading).balanced(domain)
    }
}

impl Lifting {
    fn check(&self, ring: &Ring, f: &Poly) -> Checked<Lifted> {
        let factors = factors_modulo(ring, f, self.prime, &self.factorisation)?;
        ensure(
            factors.iter().all(|part| part.power == 1),
            "a factor is repeated modulo the prime",
        )?;
        let residues = self.check_modulus(f)?;
        ensure_all!("each factor must be lifted", self.lifted.len() == factors.len())?;
        let mut lifted = Vec::new();
        for (index, (lift, part)) in self.lifted.iter().zip(factors).enumerate() {
            let residue = moved(lift, residues)?;
            ensure_all!(
                "it is not a lift of that factor",
                lift.is_monic(),
                residue.balanced(ring.domain) == *lift,
                moved(lift, part.factor.domain())? == part.factor
            )
            .within_nth("factor", index)?;
            lifted.push(residue);
        }
        let reduced = moved(f, residues)?;
        let product = Poly::product(residues, &lifted).scaled(&reduced.leading());
        ensure_all!("the lifted factors do not multiply to the polynomial", product == reduced)?;
        let stage = |exponent| {
            let domain = Domain::modular(UBig::from(self.prime).pow(exponent));
            self.lifted.iter().map(|g| Ok(moved(g, domain)?.balanced(ring.domain))).collect()
        };
        if !self.stages.is_empty() {
            let stages: Vec<Vec<_>> = (2..self.exponent).map(stage).collect::<Checked<_>>()?;
            ensure_all!("a lift in between is missing or wrong", self.stages == stages)?;
        }
        Ok(Lifted { leading: reduced.leading(), factors: lifted })
    }

    fn check_modulus(&self, f: &Poly) -> Checked<Domain> {
        let squares: IBig = integers_of(f)?.iter().map(|c| c * c).sum();
        let (norm, modulus, twice) = (&self.norm.0, &self.modulus.0, &self.bound.0 * IBig::from(2));
        let fits = *norm > IBig::ZERO && norm.bit_len() <= squares.bit_len();
        ensure(
            fits && (norm - IBig::ONE).pow(2) < squares && squares <= norm * norm,
            "the norm is wrong",
        )?;
        ensure_all!("the bound is wrong", twice == norm << degree(f))?;
        let least = *modulus > twice && *modulus <= &twice * self.prime;
        ensure_all!(
            "the modulus is not the least power of the prime above twice the bound",
            least,
            self.exponent <= modulus.bit_len(),
            IBig::from(self.prime).pow(self.exponent) == *modulus
        )?;
        Ok(Domain::modular(modulus.unsigned_abs()))
    }

    pub(super) fn check_groups(
        &self,
        ring: &Ring,
        f: &Poly,
        groups: &[Recombination],
    ) -> Checked<ProvedProduct> {
        let lifted = self.check(ring, f).within("lifting")?;
        let mut used: Vec<usize> = groups.iter().flat_map(|group| group.members.clone()).collect();
        used.sort_unstable();
        ensure_items(used, 0..self.lifted.len(), "each lifted factor must be used once")?;
        for (index, group) in groups.iter().enumerate() {
            ensure_all!(
                "it is not the product of its members",
                !group.members.is_empty(),
                group.candidate == lifted.candidate(&group.members, ring.domain)
            )
            .within_nth("group", index)?;
        }
        Ok(ProvedProduct::unproved(groups.iter().map(|group| Power::once(group.candidate.clone()))))
    }
}

impl Hensel {
    /// Goes through every way to part the lifted factors in two.
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        let lifted = self.lifting.check(ring, f).within("lifting")?;
        let (count, residues) = (lifted.factors.len(), lifted.leading.domain());
        if count > 32 {
            return Err(Fault::PastLimit);
        }
        let values_of = |g: &Poly| [0, 1].map(|point| g.at(&g.domain().integer(point)));
        ensure_all!("`multiples` is wrong", self.multiples == values_of(&f.scaled(&f.leading())))?;
        let multiples = self.multiples.clone().map(|c| c.to_integer().unwrap_or_default());
        let values: Vec<_> = lifted.factors.iter().map(values_of).collect();
        let (mut tallies, mut listed) = (vec![Tally::default(); count / 2], Vec::new());
        for side in (1..(1u64 << count) - 1).step_by(2) {
            budget::spend(100);
            let smaller = if 2 * side.count_ones() as usize <= count { side } else { !side };
            let members: Vec<usize> = (0..count).filter(|i| smaller >> i & 1 == 1).collect();
            let fails = |point: usize| {
                let product =
                    members.iter().fold(residues.one(), |all, &i| all * &values[i][point]);
                !divides(&(product * &lifted.leading).balanced(), &multiples[point])
            };
            let candidate = || lifted.candidate(&members, ring.domain);
            let obstacle = match () {
                () if fails(0) => Obstacle::AtZero,
                () if fails(1) => Obstacle::AtOne,
                () if f.exact_quotient(&candidate()).is_none() => Obstacle::Remainder,
                () => return Err(Fault::new("a recombination is a factor")),
            };
            tallies[members.len() - 1].count(obstacle);
            if !self.listed.is_empty() {
                ensure(listed.len() < self.listed.len(), "a recombination is missing")?;
                let recombination = Recombination { candidate: candidate(), members };
                let values = values_of(&recombination.candidate);
                listed.push(RuledOut { recombination, values, obstacle });
            }
        }
        ensure_all!("the recombinations are miscounted", self.tallies == tallies)?;
        listed.sort_by_key(|row| {
            (row.recombination.members.len(), row.recombination.members.clone())
        });
        ensure_all!("a recombination is missing or wrong", self.listed == listed)
    }
}
