//! Cyclotomic cosets of q modulo n, where q and n are coprime.

use std::iter::successors;

use crate::algebra::{budget, integers};
use crate::trace::fields::{Coset, Cosets};

/// The coset of a residue s below n, starting from s.
pub(crate) fn coset(q: u64, n: u64, s: u64) -> Coset {
    let next = |&member: &u64| {
        budget::spend(100);
        Some(integers::multiply_mod(member, q, n)).filter(|&next| next != s)
    };
    Coset { q, n, members: successors(Some(s), next).collect() }
}

/// Every coset, for an n that is small enough to list.
pub(crate) fn cosets(q: u64, n: u64) -> Cosets {
    let (mut cosets, mut seen) = (Vec::new(), vec![false; n as usize]);
    for s in 0..n {
        if !seen[s as usize] {
            let members = coset(q, n, s).members;
            members.iter().for_each(|&member| seen[member as usize] = true);
            cosets.push(members);
        }
    }
    Cosets { q, n, cosets }
}
