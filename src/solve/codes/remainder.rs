//! Decoding a polynomial code from the remainder by its generator.

use std::collections::HashMap;
use std::ops::ControlFlow::{Break, Continue};

use super::arithmetic::word_division;
use super::distance::distance;
use super::shifting::trap_with_covers;
use super::shifting::{meggitt, trap};
use crate::algebra::{Multiples, Poly};
use crate::problem::Refusal;
use crate::problem::codes::{Decode, DecodeMethod};
use crate::trace::codes::{Failure, Finding, Matching, Remainder};

pub(super) fn by_remainder(
    given: &Decode,
    generator: &Poly,
    received: &Poly,
) -> Result<(Remainder, Finding), Refusal> {
    let division = word_division(&given.code, received, generator);
    let (syndrome, multiples) = (division.remainder.clone(), given.code.multiples(generator));
    let mut work = Remainder { division, distance: None, capacity: None, matching: None };
    if syndrome.is_zero() && given.erasures.is_empty() {
        return Ok((work, Ok(syndrome)));
    }
    if given.burst.is_none() {
        work.distance = Some(distance(&given.code, generator));
        work.capacity = work.distance.as_ref().and_then(|distance| given.capacity(distance.lower));
    }
    let (matching, error) = match (given.burst.or(work.capacity), given.method()) {
        (None, _) => return Ok((work, Err(Failure::TooManyErasures))),
        (Some(0), _) if given.erasures.is_empty() => return Ok((work, Err(Failure::Detected))),
        (Some(most), DecodeMethod::ErrorTrapping) => trap(given, multiples, &syndrome, most)?,
        (Some(most), DecodeMethod::Meggitt) => meggitt(given, multiples, &syndrome, most)?,
        (Some(most), _) => {
            if let Some((matching, error)) = trap_with_covers(given, multiples, &syndrome, most) {
                work.matching = Some(matching);
                return Ok((work, Ok(error)));
            }
            let columns = multiples.remainders();
            let error = lightest_error(given, multiples, &columns, &syndrome, most);
            (Matching::SyndromeTable { columns, error: error.clone() }, error)
        }
    };
    work.matching = Some(matching);
    Ok((work, error.ok_or(Failure::NoPattern)))
}

/// The pattern with this syndrome that has at most `most` errors beside the erasures.
fn lightest_error(
    given: &Decode,
    multiples: Multiples,
    columns: &[Poly],
    syndrome: &Poly,
    most: usize,
) -> Option<Poly> {
    let fillings = multiples.symbols.saturating_pow(given.erasures.len() as u32);
    let halves = multiples.patterns(multiples.n, most.div_ceil(2)).saturating_mul(fillings);
    if multiples.count() <= halves {
        return multiples.added_to(syndrome).find(|error| given.errors_in(error).len() <= most);
    }
    let (erased, others): (Vec<_>, Vec<_>) =
        columns.iter().cloned().enumerate().partition(|(i, _)| given.erasures.contains(i));
    let (zero, mut known) = (Poly::zero(syndrome.domain()), HashMap::new());
    for weight in 0..=most.div_ceil(2) {
        let _ = multiples.sums(&zero, &others, weight, &mut |sum, half| {
            known.insert(sum.clone(), half.to_vec());
            Continue::<()>(())
        });
    }
    let search = |filled, weight| {
        multiples.sums(syndrome, &erased, filled, &mut |start, filling| {
            multiples.sums(start, &others, weight, &mut |sum, half| match known.get(sum) {
                Some(rest) => {
                    Break(zero.plus_terms(rest) - zero.plus_terms(filling).plus_terms(half))
                }
                None => Continue(()),
            })
        })
    };
    let mut sizes = (0..=erased.len()).flat_map(|filled| (0..=most / 2).map(move |w| (filled, w)));
    sizes.find_map(|(filled, weight)| search(filled, weight).break_value())
}
