//! Error trapping, and Meggitt's decoder.

use std::collections::{BTreeSet, HashMap};

use crate::algebra::{Multiples, Poly};
use crate::problem::codes::Decode;
use crate::trace::codes::{Shift, TableEntry};
use crate::verify::{Checked, Within, ensure, ensure_all};

pub(super) fn check_shifts(
    given: &Decode,
    multiples: Multiples,
    syndrome: &Poly,
    shifts: &[Shift],
    backwards: bool,
) -> Checked {
    ensure(shifts.len() <= multiples.n, "there are more shifts than positions")?;
    let first = shifts.first().map(|shift| &shift.syndrome);
    ensure_all!("the shifts do not start from the syndrome", first == Some(syndrome))?;
    for (index, shift) in shifts.iter().enumerate() {
        let follows = index == 0 || {
            let (before, after) = (&shifts[index - 1].syndrome, &shift.syndrome);
            let (low, high) = if backwards { (after, before) } else { (before, after) };
            after.len() <= multiples.checks() && low.shifted(1).modulo(multiples.generator) == *high
        };
        ensure_all!(
            "it is not the next shift",
            follows,
            shift.size == given.size_of(&shift.syndrome)
        )
        .within_nth("shift", index)?;
    }
    Ok(())
}

/// The word whose cyclic shift by `places` is this pattern.
fn unshifted(multiples: Multiples, pattern: &Poly, places: usize) -> Poly {
    let symbols = (0..multiples.n).map(|i| pattern.coefficient((i + places) % multiples.n));
    Poly::new(pattern.domain(), symbols)
}

pub(super) fn check_trapping(
    given: &Decode,
    multiples: Multiples,
    syndrome: &Poly,
    most: usize,
    (backwards, shifts, trapped): (bool, &[Shift], bool),
) -> Checked<Option<Poly>> {
    let (code, generator) = (&given.code, multiples.generator);
    let cyclic = code.cycle().modulo(generator).is_zero();
    ensure(backwards != cyclic, "just a code that is not cyclic is shifted backwards")?;
    check_shifts(given, multiples, syndrome, shifts, backwards)?;
    let error_at = |places: usize, shifted: &Poly| match backwards {
        _ if given.size_of(shifted) > most => None,
        true => (shifted.len() + places <= code.n).then(|| shifted.shifted(places)),
        false => Some(unshifted(multiples, shifted, places)),
    };
    let mut errors =
        shifts.iter().enumerate().map(|(places, shift)| error_at(places, &shift.syndrome));
    let error = errors.next_back().flatten();
    ensure(errors.all(|error| error.is_none()), "an earlier shift traps the errors")?;
    ensure_all!("the last shift says otherwise", trapped == error.is_some())?;
    if !trapped {
        ensure_all!("it must try every shift", shifts.len() == code.n)?;
        ensure(given.burst.is_some() || most * code.k < code.n, "some errors cannot be trapped")?;
    }
    // The code is not known to correct such bursts, so no other may fit the word.
    let mut shifted = shifts[shifts.len() - 1].syndrome.clone();
    for places in shifts.len()..code.n {
        shifted = if backwards {
            over_x(&shifted, generator)
        } else {
            shifted.shifted(1).modulo(generator)
        };
        let other = error_at(places, &shifted);
        ensure(other.is_none() || other == error, "a later shift traps other errors")?;
    }
    Ok(error)
}

/// Clears the constant term with a multiple of the generator, and divides by x.
fn over_x(syndrome: &Poly, generator: &Poly) -> Poly {
    let multiple = syndrome.coefficient(0).divided_by(&generator.coefficient(0));
    let cleared =
        multiple.map_or(syndrome.clone(), |multiple| syndrome - generator.scaled(&multiple));
    Poly::new(syndrome.domain(), cleared.coefficients().skip(1))
}

pub(super) fn check_meggitt(
    given: &Decode,
    multiples: Multiples,
    syndrome: &Poly,
    most: usize,
    (table, shifts, found): (&[TableEntry], &[Shift], Option<usize>),
) -> Checked<Option<Poly>> {
    ensure(given.code.cycle().modulo(multiples.generator).is_zero(), "the code is not cyclic")?;
    for (index, TableEntry { error, syndrome }) in table.iter().enumerate() {
        ensure_all!(
            "it is not a correctable pattern with its syndrome",
            error.len() == multiples.n,
            error.weight() <= most,
            error.modulo(multiples.generator) == *syndrome
        )
        .within_nth("entry", index)?;
    }
    let distinct: BTreeSet<&Poly> = table.iter().map(|entry| &entry.error).collect();
    ensure_all!(
        "the table needs each correctable pattern that ends at the top position",
        distinct.len() == table.len(),
        table.len() as u128 == multiples.top_patterns(most)
    )?;
    check_shifts(given, multiples, syndrome, shifts, false)?;
    let rows: HashMap<&Poly, usize> = table.iter().map(|entry| &entry.syndrome).zip(0..).collect();
    let mut hits = shifts.iter().map(|shift| rows.get(&shift.syndrome).copied());
    ensure_all!("the last shift is not the row that was found", hits.next_back() == Some(found))?;
    ensure(hits.all(|hit| hit.is_none()), "an earlier shift is in the table")?;
    ensure(found.is_some() || shifts.len() == multiples.n, "it must try every shift")?;
    Ok(found.map(|row| unshifted(multiples, &table[row].error, shifts.len() - 1)))
}
