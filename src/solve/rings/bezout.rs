//! Bézout's identity, by working backwards or by the extended table.

use super::euclid;
use crate::algebra::{Poly, Ring};
use crate::problem::Refusal;
use crate::problem::rings::{self as given, BezoutMethod};
use crate::solve::Solve;
use crate::trace::rings::{Bezout, Euclid, Line, Row, Unwinding};

/// Past this many remainders a table is easier to keep than a chain of substitutions.
const MOST_SUBSTITUTIONS: usize = 4;

pub(crate) fn bezout(ring: &Ring, f: &Poly, g: &Poly, method: Option<BezoutMethod>) -> Bezout {
    let euclid = euclid(ring, f, g);
    let long = euclid.rounds_with_remainder().len() > MOST_SUBSTITUTIONS;
    let starts = starting_rows(ring, &euclid);
    let (unwinding, found) = match method.unwrap_or(if long {
        BezoutMethod::Table
    } else {
        BezoutMethod::BackSubstitution
    }) {
        BezoutMethod::BackSubstitution => back_substitution(ring, &euclid, starts),
        BezoutMethod::Table => table(ring, &euclid, starts),
    };
    let scale = ring.inverse(&ring.unit_part(&found.value)).expect("a unit has an inverse");
    let [p, q] = [&found.p, &found.q].map(|part| ring.multiply(part, &scale));
    Bezout { p, q, euclid, unwinding, found, scale }
}

/// `first` and `second` in terms of f and g.
fn starting_rows(ring: &Ring, euclid: &Euclid) -> [Row; 2] {
    let multiplier =
        |given: &Poly, used: &Poly| if given == used { ring.one() } else { -ring.one() };
    let of_f =
        |used: &Poly| Row { value: used.clone(), p: multiplier(&euclid.f, used), q: ring.zero() };
    let of_g =
        |used: &Poly| Row { value: used.clone(), p: ring.zero(), q: multiplier(&euclid.g, used) };
    match euclid.swapped {
        true => [of_g(&euclid.first), of_f(&euclid.second)],
        false => [of_f(&euclid.first), of_g(&euclid.second)],
    }
}

fn last_non_zero(rows: &[Row]) -> Row {
    let zero = || Poly::zero(rows[0].value.domain());
    let found = rows.iter().rfind(|row| !row.value.is_zero()).cloned();
    found.unwrap_or_else(|| Row { value: zero(), p: zero(), q: zero() })
}

fn back_substitution(ring: &Ring, euclid: &Euclid, starts: [Row; 2]) -> (Unwinding, Row) {
    let rounds = euclid.rounds_with_remainder();
    let mut lines: Vec<Line> = Vec::new();
    for round in rounds.iter().rev() {
        let (kept, replaced) = match lines.last() {
            Some(line) => (line.of_dividend.clone(), line.of_divisor.scaled(&round.scale())),
            None => (ring.zero(), ring.one()),
        };
        lines.push(Line {
            of_divisor: kept - ring.multiply(&replaced, &round.division.quotient),
            of_dividend: replaced,
        });
    }
    let found = match (lines.last(), rounds.last()) {
        (Some(line), Some(round)) => {
            let combined =
                |a: &Poly, b: &Poly| ring.reduce(&(&line.of_dividend * a + &line.of_divisor * b));
            let [first, second] = &starts;
            Row {
                value: round.division.remainder.clone(),
                p: combined(&first.p, &second.p),
                q: combined(&first.q, &second.q),
            }
        }
        _ => last_non_zero(&starts),
    };
    (Unwinding::BackSubstitution { lines }, found)
}

fn table(ring: &Ring, euclid: &Euclid, starts: [Row; 2]) -> (Unwinding, Row) {
    let mut rows = Vec::from(starts);
    for (index, round) in euclid.rounds_with_remainder().iter().enumerate() {
        let (above, last) = (&rows[index], &rows[index + 1]);
        let next = |a: &Poly, b: &Poly| {
            (a - ring.multiply(&round.division.quotient, b)).scaled(&round.scale())
        };
        rows.push(Row {
            value: round.next().clone(),
            p: next(&above.p, &last.p),
            q: next(&above.q, &last.q),
        });
    }
    let found = last_non_zero(&rows);
    (Unwinding::ExtendedTable { rows }, found)
}

impl Solve for Bezout {
    fn solve(given: &given::Bezout) -> Result<Self, Refusal> {
        Ok(bezout(&given.ring, &given.f, &given.g, given.method))
    }
}
