//! The Reed–Solomon codes whose subfield subcode is a given BCH code.

use super::matrices::are_powers;
use super::present;
use super::setup::check_cosets;
use crate::algebra::budget;
use crate::problem::codes::{self as given, Run, Zeros};
use crate::trace::codes::RsSupercodes;
use crate::verify::{Check, Checked, Within, ensure_all, ensure_items};

impl Check for RsSupercodes {
    fn proves(&self, given: &given::RsSupercodes) -> Checked {
        let code = &given.code;
        let zeros = *present(&code.zeros(), "zeros")?;
        ensure_all!("these are not the zeros asked for", self.required == zeros.required)?;
        check_cosets(code, zeros, self.cosets.iter())?;
        ensure_all!("these are not the runs of zeros", self.runs == zeros.runs())?;
        let mut expected: Vec<Run> =
            zeros.all.iter().flat_map(|&first| self.runs_from(zeros, first)).collect();
        expected.sort_unstable_by_key(|run| (run.length, run.first));
        ensure_items(
            self.supercodes.iter().map(|supercode| supercode.run),
            expected,
            "the supercodes are not the runs of zeros that meet every coset",
        )?;
        for (index, supercode) in self.supercodes.iter().enumerate() {
            let (run, shown) = (supercode.run, !supercode.check.is_empty());
            let exponents: Vec<u64> = run.exponents(zeros.order).take_while(|_| shown).collect();
            ensure_all!(
                "its parameters or its matrix are wrong",
                supercode.distance == run.length + 1,
                supercode.dimension == code.n - run.length,
                are_powers(code, &supercode.check, zeros, &exponents)
            )
            .within_nth("supercode", index)?;
        }
        Ok(())
    }
}

impl RsSupercodes {
    /// The runs from `first` that stay among the zeros and reach the nearest member of each coset.
    fn runs_from(&self, zeros: &Zeros, first: u64) -> impl Iterator<Item = Run> {
        budget::spend(50 * zeros.all.len() as u64);
        let steps = |member: &u64| {
            member.checked_sub(first).unwrap_or_else(|| zeros.order - first + member)
        };
        let nearest = self.cosets.iter().filter_map(|coset| coset.members.iter().map(steps).min());
        let farthest = nearest.max().unwrap_or(0);
        let onwards = Run { first, length: zeros.all.len() }.exponents(zeros.order);
        let longest = onwards.take_while(|exponent| zeros.all.contains(exponent)).count();
        (1..=longest)
            .filter(move |&length| length as u64 > farthest)
            .map(move |length| Run { first, length })
    }
}
