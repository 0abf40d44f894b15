//! The minimum distance. A claim about every codeword can be checked only by going through them.

use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

use crate::algebra::{Multiples, Poly, budget};
use crate::problem::codes::Code;
use crate::trace::codes::{Distance, LowerBound, WeightCount};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all, ensure_items};

impl Distance {
    /// For a code with a generator.
    pub(crate) fn check(&self, code: &Code, generator: &Poly) -> Checked {
        self.check_bounds(code, code.multiples(generator)).within("distance")
    }

    pub(super) fn check_numbers(&self) -> Checked {
        ensure_all!(
            "the upper bound is not the witness's weight",
            self.upper == self.witness.weight()
        )?;
        ensure((1..=self.upper).contains(&self.lower), "the lower bound is out of range")?;
        ensure_all!(
            "the code corrects another number of errors",
            self.corrects == (self.lower - 1) / 2
        )
    }

    fn check_bounds(&self, code: &Code, multiples: Multiples) -> Checked {
        let witness = &self.witness;
        ensure(
            (1..=code.n).contains(&witness.len())
                && code.spells(witness)
                && witness.modulo(multiples.generator).is_zero(),
            "the witness is not a non-zero codeword",
        )?;
        self.check_numbers()?;
        // A decoder's capacity rests on the lower bound, so a weaker one would change its answer.
        ensure(
            self.lower == self.upper || !multiples.are_few(),
            "it gives only bounds, but the codewords are few enough to weigh",
        )?;
        let longest = code.zeros().map(|zeros| zeros.longest_run());
        let known = longest.map_or(1, |run| run.length + 1);
        match &self.argument {
            LowerBound::BchBound { run } => {
                ensure_all!("this is not the longest run of zeros", Some(*run) == longest)?;
                ensure_all!("the lower bound is not the BCH bound", self.lower == known)
            }
            LowerBound::CyclicBound { zeros } => {
                let bound = zeros.check(multiples.generator, code.n)?;
                ensure(
                    self.lower == bound && bound >= known,
                    "the lower bound is not the BCH bound",
                )
            }
            LowerBound::WeightCounts { weights } => {
                check_weights(multiples, weights)?;
                let least = weights.get(1).map(|count| count.weight);
                ensure_all!(
                    "it is not the least weight",
                    least == Some(self.lower),
                    least == Some(self.upper)
                )
            }
            LowerBound::NoLighterMultiple => {
                ensure(self.lower >= known, "a better lower bound is known")?;
                ensure(
                    self.lower == self.upper || !multiples.can_halve(self.lower),
                    "the search for light codewords stops too soon",
                )?;
                (known..self.lower).try_for_each(|weight| check_no_multiple(multiples, weight))
            }
            LowerBound::FewRoots => Err(Fault::new("this code has no points")),
        }
    }
}

fn check_weights(multiples: Multiples, weights: &[WeightCount]) -> Checked {
    ensure(multiples.are_few(), "there are too many codewords to weigh")?;
    let mut counts = vec![0; multiples.n + 1];
    for codeword in multiples.added_to(&Poly::zero(multiples.generator.domain())) {
        counts[codeword.weight()] += 1;
    }
    let counted = counts.into_iter().enumerate().filter(|(_, count)| *count > 0);
    let claimed = weights.iter().map(|row| (row.weight, row.count));
    ensure_items(claimed, counted, "these are not the numbers of codewords of each weight")
}

/// Some shift and multiple of a codeword starts with 1 where the generator starts. The remainders
/// of its first half and of minus its second half would then agree.
fn check_no_multiple(multiples: Multiples, weight: usize) -> Checked {
    ensure(multiples.can_halve(weight), "there are too many patterns to rule out")?;
    let (columns, start) = (multiples.remainders(), multiples.generator.lowest_degree());
    let later: Vec<_> = columns.iter().cloned().enumerate().skip(start + 1).collect();
    let zero = Poly::zero(multiples.generator.domain());
    let mut first_halves = HashSet::new();
    let _ = multiples.sums(&columns[start], &later, (weight - 1) / 2, &mut |sum, _| {
        budget::spend(50);
        first_halves.insert(sum.clone());
        Continue::<()>(())
    });
    let meeting = multiples.sums(&zero, &later, weight / 2, &mut |sum, _| {
        if first_halves.contains(sum) { Break(()) } else { Continue(()) }
    });
    ensure(meeting.is_continue(), "a codeword is lighter than the lower bound")
}
