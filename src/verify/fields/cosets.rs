//! Cyclotomic cosets.

use crate::algebra::{budget, integers};
use crate::trace::fields::{Coset, Cosets};
use crate::verify::{Checked, Within, ensure, ensure_all};

/// Each member times q is the next, and the last leads back to the first, which comes only once.
fn check_cycle(members: &[u64], q: u64, n: u64) -> Checked {
    budget::spend(10 * members.len() as u64);
    ensure_all!("q is not prime to n", n > 0, integers::gcd(q, n) == 1)?;
    ensure(members.first().is_some_and(|s| !members[1..].contains(s)), "it is not one cycle")?;
    let mut pairs = members.iter().zip(members.iter().cycle().skip(1));
    ensure(
        pairs.all(|(&member, &next)| integers::multiply_mod(member, q, n) == next),
        "a member times q is not the next",
    )
}

impl Coset {
    pub(crate) fn check(&self, q: u64, n: u64, s: u64) -> Checked {
        ensure_all!(
            "it is the wrong one",
            (self.q, self.n, self.members.first()) == (q, n, Some(&s))
        )
        .and(check_cycle(&self.members, q, n))
        .within("coset")
    }
}

impl Cosets {
    pub(crate) fn check(&self, q: u64, n: u64) -> Checked {
        ensure_all!("the cosets are of the wrong q or n", (self.q, self.n) == (q, n))?;
        for (index, members) in self.cosets.iter().enumerate() {
            check_cycle(members, q, n).within_nth("coset", index)?;
            ensure_all!(
                "it must start from its least member",
                members.first() == members.iter().min()
            )
            .within_nth("coset", index)?;
        }
        // Cycles with different least members are disjoint, so counting shows that none is missing.
        ensure(self.cosets.is_sorted_by(|a, b| a[0] < b[0]), "the cosets are out of order")?;
        let count: usize = self.cosets.iter().map(Vec::len).sum();
        ensure_all!("the cosets do not cover every residue", count as u64 == n)
    }
}
