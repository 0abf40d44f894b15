//! The Reed–Solomon codes whose subfield subcode is a given BCH code.

use std::collections::{BTreeMap, BTreeSet};

use super::matrices::{LONGEST, powers_of_zero};
use super::setup::cosets_of_zeros;
use crate::algebra::{budget, limits};
use crate::problem::codes::{self as given, Run};
use crate::problem::{Place, Refusal};
use crate::solve::Solve;
use crate::trace::codes::{RsSupercodes, Supercode};

impl Solve for RsSupercodes {
    fn solve(given: &given::RsSupercodes) -> Result<Self, Refusal> {
        let code = &given.code;
        let zeros = code.zeros().expect("a BCH code has zeros");
        let (cosets, runs) = (cosets_of_zeros(code, zeros), zeros.runs());
        let coset_of: BTreeMap<u64, usize> = (0..cosets.len())
            .flat_map(|index| cosets[index].members.iter().map(move |&member| (member, index)))
            .collect();
        let mut found = Vec::new();
        for run in &runs {
            for (skipped, first) in run.exponents(zeros.order).enumerate() {
                let rest = Run { first, length: run.length - skipped };
                budget::spend(100 * rest.length as u64);
                let mut met = BTreeSet::new();
                let last_needed = rest.exponents(zeros.order).position(|exponent| {
                    met.insert(coset_of[&exponent]) && met.len() == cosets.len()
                });
                let lengths = last_needed.into_iter().flat_map(|last| last + 1..=rest.length);
                found.extend(lengths.map(|length| Run { first, length }));
            }
        }
        if found.len() > limits::LISTING {
            let cause = format!("the list of supercodes is past the limit of {}", limits::LISTING);
            return Err(Refusal::new(Place::Exercise, cause, "use a code with fewer zeros"));
        }
        found.sort_by_key(|run| (run.length, run.first));
        let supercode = |run: Run| {
            let shown = run.exponents(zeros.order).filter(|_| code.n <= LONGEST);
            let check = shown.map(|exponent| powers_of_zero(code, zeros, exponent)).collect();
            Supercode { run, distance: run.length + 1, dimension: code.n - run.length, check }
        };
        Ok(Self {
            required: zeros.required.clone(),
            cosets,
            runs,
            supercodes: found.into_iter().map(supercode).collect(),
        })
    }
}
