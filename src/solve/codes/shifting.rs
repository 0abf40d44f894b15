//! The decoders that shift the syndrome: error trapping, and Meggitt's.

use std::collections::HashMap;
use std::ops::ControlFlow::Continue;

use crate::algebra::{Multiples, Poly, limits};
use crate::notation::Printer;
use crate::problem::Refusal;
use crate::problem::codes::Decode;
use crate::trace::codes::{Matching, Shift, TableEntry};

/// The syndrome times 1, `step`, `step`^2, ..., once for each position.
fn all_shifts(given: &Decode, multiples: Multiples, syndrome: &Poly, step: &Poly) -> Vec<Shift> {
    let next = |syndrome: &Poly| Some((syndrome * step).modulo(multiples.generator));
    let shift = |syndrome: Poly| Shift { size: given.size_of(&syndrome), syndrome };
    std::iter::successors(Some(syndrome.clone()), next).take(multiples.n).map(shift).collect()
}

/// Undoes a cyclic shift.
fn turned_back(given: &Decode, pattern: &Poly, places: usize) -> Poly {
    pattern.shifted(given.code.n - places).modulo(&given.code.cycle())
}

/// Seeks a shift whose size is at most `most`.
pub(super) fn trap(
    given: &Decode,
    multiples: Multiples,
    syndrome: &Poly,
    most: usize,
) -> Result<(Matching, Option<Poly>), Refusal> {
    let (code, x) = (&given.code, Poly::x(syndrome.domain()));
    let backwards = !code.cycle().modulo(multiples.generator).is_zero();
    let step = if backwards { x.inverse_modulo(multiples.generator) } else { Some(x) };
    let step = step.expect("the generator has a constant term");
    let mut shifts = all_shifts(given, multiples, syndrome, &step);
    let error = |(places, shift): (usize, &Shift)| match backwards {
        _ if shift.size > most => None,
        true => Some((places, shift.syndrome.shifted(places))).filter(|(_, e)| e.len() <= code.n),
        false => Some((places, turned_back(given, &shift.syndrome, places))),
    };
    let trapped: Vec<(usize, Poly)> = shifts.iter().enumerate().filter_map(error).collect();
    let Some((places, error)) = trapped.first().cloned() else {
        // Only then do the errors always leave a gap of k positions.
        if given.burst.is_none() && most * code.k >= code.n {
            let reason = "no shift traps the errors, which may be too far apart for that";
            return Err(given.refuse_method(reason));
        }
        return Ok((Matching::ErrorTrapping { backwards, shifts, trapped: false }, None));
    };
    if let Some((_, other)) = trapped.iter().find(|(_, other)| *other != error) {
        let [one, other] =
            [&error, other].map(|burst| Printer::canonical(&code.ring()).poly(burst));
        let cause = format!(
            "this code cannot correct bursts of length {most}: both {one} and {other} fit the word"
        );
        return Err(Refusal::at("burst", cause, "use a shorter burst, or another generator"));
    }
    shifts.truncate(places + 1);
    Ok((Matching::ErrorTrapping { backwards, shifts, trapped: true }, Some(error)))
}

/// Kasami's error trapping, for a cyclic code where no method is named and a table would need
/// a search through sums of its rows.
pub(super) fn trap_with_covers(
    given: &Decode,
    multiples: Multiples,
    syndrome: &Poly,
    most: usize,
) -> Option<(Matching, Poly)> {
    let (code, domain) = (&given.code, syndrome.domain());
    if given.method.is_some()
        || most < 2
        || !given.erasures.is_empty()
        || !code.cycle().modulo(multiples.generator).is_zero()
    {
        return None;
    }
    let all = all_shifts(given, multiples, syndrome, &Poly::x(domain));
    let middle = code.checks() + code.k / 2;
    let attempt = |covers: Vec<usize>| {
        let guesses = [None].into_iter().chain(covers.iter().copied().map(Some));
        let (places, cover, pattern) = all.iter().enumerate().find_map(|(places, shift)| {
            guesses.clone().find_map(|cover| {
                let guess = cover.map_or(Poly::zero(domain), |j| Poly::monomial(domain.one(), j));
                let pattern = &shift.syndrome - guess.modulo(multiples.generator) + guess;
                (pattern.weight() <= most).then_some((places, cover, pattern))
            })
        })?;
        let error = turned_back(given, &pattern, places);
        Some((
            Matching::CoveredTrapping {
                covers,
                shifts: all[..=places].to_vec(),
                cover,
                error: error.clone(),
            },
            error,
        ))
    };
    attempt(Vec::new()).or_else(|| code.is_binary().then(|| attempt(vec![middle - 1, middle]))?)
}

pub(super) fn meggitt(
    given: &Decode,
    multiples: Multiples,
    syndrome: &Poly,
    most: usize,
) -> Result<(Matching, Option<Poly>), Refusal> {
    if multiples.top_patterns(most) > limits::LISTING as u128 {
        let reason = format!("its table is past the limit of {} rows", limits::LISTING);
        return Err(given.refuse_method(&reason));
    }
    let table = top_errors(multiples, most);
    let rows: HashMap<&Poly, usize> = table.iter().map(|entry| &entry.syndrome).zip(0..).collect();
    let mut shifts = all_shifts(given, multiples, syndrome, &Poly::x(syndrome.domain()));
    let row_of = |(places, shift): (usize, &Shift)| Some((places, *rows.get(&shift.syndrome)?));
    let hit = shifts.iter().enumerate().find_map(row_of);
    let error = hit.map(|(places, row)| turned_back(given, &table[row].error, places));
    shifts.truncate(hit.map_or(multiples.n, |(places, _)| places + 1));
    Ok((Matching::Meggitt { table, shifts, found: hit.map(|(_, row)| row) }, error))
}

fn top_errors(multiples: Multiples, most: usize) -> Vec<TableEntry> {
    let columns: Vec<_> = multiples.remainders().into_iter().enumerate().collect();
    let (lower, top) = columns.split_at(multiples.n - 1);
    let (zero, mut table) = (Poly::zero(multiples.generator.domain()), Vec::new());
    for others in 0..most {
        let _ = multiples.sums(&zero, top, 1, &mut |start, highest| {
            multiples.sums(start, lower, others, &mut |syndrome, rest| {
                let error = zero.plus_terms(highest).plus_terms(rest);
                table.push(TableEntry { error, syndrome: syndrome.clone() });
                Continue::<()>(())
            })
        });
    }
    table
}
