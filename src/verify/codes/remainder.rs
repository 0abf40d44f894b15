//! Decoding from the remainder by the generator.

use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

use super::shifting::check_shifts;
use super::shifting::{check_meggitt, check_trapping};
use super::{absent, paired, present};
use crate::algebra::{Multiples, Poly};
use crate::problem::codes::{Decode, DecodeMethod};
use crate::trace::codes::{Failure, Finding, Matching, Remainder};
use crate::verify::{Checked, Within, ensure, ensure_all};

impl Remainder {
    pub(super) fn check(
        &self,
        given: &Decode,
        generator: &Poly,
        received: &Poly,
    ) -> Checked<Finding> {
        self.division.check(&given.code.ring(), received, generator).within("syndrome")?;
        let syndrome = &self.division.remainder;
        let clean = syndrome.is_zero() && given.erasures.is_empty();
        let weighed = (!clean && given.burst.is_none()).then_some(());
        let capacity = match paired(&self.distance, weighed, "distance")? {
            Some((distance, ())) => {
                distance.check(&given.code, generator)?;
                given.capacity(distance.lower)
            }
            None => None,
        };
        ensure_all!("the capacity is wrong", self.capacity == capacity)?;
        let finding = match given.burst.or(capacity) {
            _ if clean => Ok(syndrome.clone()),
            None => Err(Failure::TooManyErasures),
            Some(0) if given.erasures.is_empty() => Err(Failure::Detected),
            Some(most) => {
                let matching = present(&self.matching, "matching")?;
                let error = matching.check(given, given.code.multiples(generator), syndrome, most);
                return Ok(error.within("matching")?.ok_or(Failure::NoPattern));
            }
        };
        absent(&self.matching, "matching").map(|()| finding)
    }
}

impl Matching {
    /// Returns the one pattern of size at most `most` that has the syndrome, if there is any.
    fn check(
        &self,
        given: &Decode,
        multiples: Multiples,
        syndrome: &Poly,
        most: usize,
    ) -> Checked<Option<Poly>> {
        let asked =
            |method| ensure(given.method() == method, "it does not use the method asked for");
        match self {
            Self::SyndromeTable { columns, error } => {
                asked(DecodeMethod::Syndrome)?;
                ensure_all!(
                    "a single error has another remainder",
                    *columns == multiples.remainders()
                )?;
                let holds = match error {
                    Some(error) => {
                        error.len() <= multiples.n
                            && given.errors_in(error).len() <= most
                            && error.modulo(multiples.generator) == *syndrome
                    }
                    None => is_out_of_reach(given, multiples, columns, syndrome, most),
                };
                ensure(holds, "this is not what the patterns within capacity give")?;
                Ok(error.clone())
            }
            Self::CoveredTrapping { covers, shifts, cover, error } => {
                ensure(given.method.is_none(), "it does not use the method asked for")?;
                ensure(
                    given.code.cycle().modulo(multiples.generator).is_zero(),
                    "the code is not cyclic",
                )?;
                check_shifts(given, multiples, syndrome, shifts, false)?;
                let middle = multiples.checks() + given.code.k / 2;
                ensure(
                    covers.is_empty() || *covers == [middle - 1, middle],
                    "the covers are not in the middle of the message",
                )?;
                ensure(
                    error.len() <= multiples.n && error.weight() <= most,
                    "the pattern is past the capacity",
                )?;
                ensure_all!(
                    "the pattern has another syndrome",
                    error.modulo(multiples.generator) == *syndrome
                )?;
                let turned = error.shifted(shifts.len() - 1).modulo(&given.code.cycle());
                let untrapped: Vec<_> =
                    turned.terms().map(|(i, _)| i).filter(|&i| i >= multiples.checks()).collect();
                ensure(
                    untrapped == Vec::from_iter(*cover)
                        && cover.is_none_or(|j| covers.contains(&j)),
                    "the last shift does not trap it",
                )?;
                Ok(Some(error.clone()))
            }
            Self::Meggitt { table, shifts, found } => {
                asked(DecodeMethod::Meggitt)?;
                check_meggitt(given, multiples, syndrome, most, (table, shifts, *found))
            }
            Self::ErrorTrapping { backwards, shifts, trapped } => {
                asked(DecodeMethod::ErrorTrapping)?;
                check_trapping(given, multiples, syndrome, most, (*backwards, shifts, *trapped))
            }
        }
    }
}

/// Goes through every word with this syndrome, or else through every pattern as two halves.
fn is_out_of_reach(
    given: &Decode,
    multiples: Multiples,
    columns: &[Poly],
    syndrome: &Poly,
    most: usize,
) -> bool {
    let (erased, half) = (given.erasures.len(), most.div_ceil(2));
    let fillings = multiples.symbols.saturating_pow(erased as u32);
    if multiples.count() <= multiples.patterns(multiples.n, half).saturating_mul(fillings) {
        return multiples.added_to(syndrome).all(|word| given.errors_in(&word).len() > most);
    }
    let all: Vec<_> = columns.iter().cloned().enumerate().collect();
    let blanks: Vec<_> = given.erasures.iter().map(|&i| all[i].clone()).collect();
    let mut reached = HashSet::new();
    for (filled, weight) in
        (0..=erased).flat_map(|filled| (0..=most - half).map(move |w| (filled, w)))
    {
        let _ = multiples.sums(syndrome, &blanks, filled, &mut |start, _| {
            multiples.sums(start, &all, weight, &mut |sum, _| {
                sum.charge_for_keeping();
                reached.insert(sum.clone());
                Continue::<()>(())
            })
        });
    }
    let zero = Poly::zero(syndrome.domain());
    let mut meets =
        |sum: &Poly, _: &_| if reached.contains(sum) { Break(()) } else { Continue(()) };
    (0..=half).all(|weight| multiples.sums(&zero, &all, weight, &mut meets).is_continue())
}
