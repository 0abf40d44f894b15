//! Lifted factors, and their recombinations.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::IBig;

use super::modular::factors_modulo;
use super::{Pieces, degree, integers_of, moved};
use crate::algebra::divisors::divides;
use crate::algebra::{Domain, Poly, Ring, Scalar, budget};
use crate::trace::factoring::{Hensel, Lifting, Obstacle, Power, Recombination, Tally};
use crate::verify::{Checked, Fault, Within, ensure};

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
        ensure(self.lifted.len() == factors.len(), "each factor must be lifted")?;
        let mut lifted = Vec::new();
        for (index, (lift, part)) in self.lifted.iter().zip(factors).enumerate() {
            let residue = moved(lift, residues)?;
            let holds = lift.is_monic()
                && residue.balanced(ring.domain) == *lift
                && moved(lift, part.factor.domain())? == part.factor;
            ensure(holds, "it is not a lift of that factor").within_nth("factor", index)?;
            lifted.push(residue);
        }
        let reduced = moved(f, residues)?;
        let product = Poly::product(residues, &lifted).scaled(&reduced.leading());
        ensure(product == reduced, "the lifted factors do not multiply to the polynomial")?;
        Ok(Lifted { leading: reduced.leading(), factors: lifted })
    }

    fn check_modulus(&self, f: &Poly) -> Checked<Domain> {
        let squares: IBig = integers_of(f)?.iter().map(|c| c * c).sum();
        let (norm, modulus, twice) = (&self.norm.0, &self.modulus.0, &self.bound.0 * 2);
        let fits = *norm > IBig::ZERO && norm.bit_len() <= squares.bit_len();
        ensure(
            fits && (norm - IBig::ONE).pow(2) < squares && squares <= norm * norm,
            "the norm is wrong",
        )?;
        ensure(twice == norm << degree(f), "the bound is wrong")?;
        let least = *modulus > twice && *modulus <= &twice * self.prime;
        let holds = least
            && self.exponent <= modulus.bit_len()
            && IBig::from(self.prime).pow(self.exponent) == *modulus;
        ensure(holds, "the modulus is not the least power of the prime above twice the bound")?;
        Ok(Domain::modular(modulus.unsigned_abs()))
    }

    pub(super) fn check_groups(
        &self,
        ring: &Ring,
        f: &Poly,
        groups: &[Recombination],
    ) -> Checked<Pieces> {
        let lifted = self.check(ring, f).within("lifting")?;
        let mut used: Vec<usize> = groups.iter().flat_map(|group| group.members.clone()).collect();
        used.sort_unstable();
        ensure(used.into_iter().eq(0..self.lifted.len()), "each lifted factor must be used once")?;
        for (index, group) in groups.iter().enumerate() {
            let holds = !group.members.is_empty()
                && group.candidate == lifted.candidate(&group.members, ring.domain);
            ensure(holds, "it is not the product of its members").within_nth("group", index)?;
        }
        Ok(Pieces::unproved(groups.iter().map(|group| Power::once(group.candidate.clone()))))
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
        let values = [0, 1].map(|point| {
            let multiple = f.leading() * f.at(&ring.domain.integer(point));
            let each: Vec<_> =
                lifted.factors.iter().map(|g| g.at(&residues.integer(point))).collect();
            (multiple.to_integer().unwrap_or_default(), each)
        });
        let (mut tallies, mut listed) = (vec![Tally::default(); count / 2], Vec::new());
        for side in (1..(1u64 << count) - 1).step_by(2) {
            budget::spend(100);
            let smaller = if 2 * side.count_ones() as usize <= count { side } else { !side };
            let members: Vec<usize> =
                (0..count).filter(|index| smaller >> index & 1 == 1).collect();
            let fails = |(multiple, each): &(IBig, Vec<Scalar>)| {
                let value =
                    members.iter().fold(lifted.leading.clone(), |value, &i| value * &each[i]);
                !divides(&value.balanced(), multiple)
            };
            let obstacle = match () {
                () if fails(&values[0]) => Obstacle::AtZero,
                () if fails(&values[1]) => Obstacle::AtOne,
                () if f.exact_quotient(&lifted.candidate(&members, ring.domain)).is_none() => {
                    Obstacle::Remainder
                }
                () => return Err(Fault::new("a recombination is a factor")),
            };
            tallies[members.len() - 1].count(obstacle);
            if count <= Self::MOST_LISTED {
                listed.push((
                    members.len(),
                    lifted.candidate(&members, ring.domain),
                    members,
                    obstacle,
                ));
            }
        }
        ensure(self.tallies == tallies, "the recombinations are miscounted")?;
        listed.sort_by(|a, b| (a.0, &a.2).cmp(&(b.0, &b.2)));
        let claimed = self
            .listed
            .iter()
            .map(|row| (&row.recombination.candidate, &row.recombination.members, row.obstacle));
        let found =
            listed.iter().map(|(_, candidate, members, obstacle)| (candidate, members, *obstacle));
        ensure(claimed.eq(found), "a recombination is missing or wrong")
    }
}
