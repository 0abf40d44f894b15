//! Cyclotomic cosets.

use crate::algebra::{budget, integers};
use crate::trace::fields::{Coset, Cosets};
use crate::verify::{Checked, Within, ensure};

/// Each member times q is the next, and the last leads back to the first, which comes only once.
fn check_cycle(members: &[u64], q: u64, n: u64) -> Checked {
    budget::spend(10 * members.len() as u64);
    ensure(n > 0 && integers::gcd(q, n) == 1, "q is not prime to n")?;
    ensure(members.first().is_some_and(|s| !members[1..].contains(s)), "it is not one cycle")?;
    let mut pairs = members.iter().zip(members.iter().cycle().skip(1));
    ensure(
        pairs.all(|(&member, &next)| integers::multiply_mod(member, q, n) == next),
        "a member times q is not the next",
    )
}

impl Coset {
    pub(crate) fn check(&self, q: u64, n: u64, s: u64) -> Checked {
        let asked = (self.q, self.n, self.members.first()) == (q, n, Some(&s));
        ensure(asked, "it is the wrong one").and(check_cycle(&self.members, q, n)).within("coset")
    }
}

impl Cosets {
    pub(crate) fn check(&self, q: u64, n: u64) -> Checked {
        ensure((self.q, self.n) == (q, n), "the cosets are of the wrong q or n")?;
        for (index, members) in self.cosets.iter().enumerate() {
            check_cycle(members, q, n).within_nth("coset", index)?;
            ensure(members.first() == members.iter().min(), "it must start from its least member")
                .within_nth("coset", index)?;
        }
        // Cycles with different least members are disjoint, so counting shows that none is missing.
        ensure(self.cosets.is_sorted_by(|a, b| a[0] < b[0]), "the cosets are out of order")?;
        let count: usize = self.cosets.iter().map(Vec::len).sum();
        ensure(count as u64 == n, "the cosets do not cover every residue")
    }
}
