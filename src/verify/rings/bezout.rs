//! Bézout's identity.

use crate::algebra::{Poly, Ring};
use crate::problem::rings::{self as given, BezoutMethod};
use crate::trace::rings::{Bezout, Euclid, Line, Row, Unwinding};
use crate::verify::{Check, Checked, Within, ensure, ensure_all};

impl Bezout {
    /// With no `method`, either will do.
    pub(crate) fn check(
        &self,
        ring: &Ring,
        f: &Poly,
        g: &Poly,
        method: Option<BezoutMethod>,
    ) -> Checked {
        self.euclid.check(ring, f, g)?;
        let (used, unwound) = match &self.unwinding {
            Unwinding::BackSubstitution { lines } => (
                BezoutMethod::BackSubstitution,
                self.check_lines(ring, lines).within("back-substitution"),
            ),
            Unwinding::ExtendedTable { rows } => {
                (BezoutMethod::Table, self.check_rows(ring, rows).within("extended table"))
            }
        };
        unwound?;
        ensure(method.is_none_or(|method| method == used), "it does not use the method asked for")?;
        let scaled = |value: &Poly| ring.multiply(value, &self.scale);
        ensure(
            ring.holds(&self.scale) && scaled(&ring.unit_part(&self.found.value)).is_one(),
            "`scale` does not make the gcd monic",
        )?;
        ensure_all!(
            "p and q are not those found",
            self.p == scaled(&self.found.p),
            self.q == scaled(&self.found.q)
        )?;
        ensure_all!(
            "f * p + g * q is not the gcd",
            ring.reduce(&(f * &self.p + g * &self.q)) == self.euclid.gcd
        )
    }

    fn check_lines(&self, ring: &Ring, lines: &[Line]) -> Checked {
        let rounds = self.euclid.rounds_with_remainder();
        ensure_all!("it needs a line for each remainder", lines.len() == rounds.len())?;
        let starts = self.euclid.starting_rows(ring);
        let (Some(last_round), Some(last_line)) = (rounds.last(), lines.last()) else {
            return self.check_found_among(ring, &starts);
        };
        let (mut kept, mut replaced) = (ring.zero(), ring.one());
        for (index, (line, round)) in lines.iter().zip(rounds.iter().rev()).enumerate() {
            let multiple = if index == 0 { replaced } else { replaced.scaled(&round.scale()) };
            ensure_all!(
                "it does not follow from the line before",
                line.of_dividend == multiple,
                &line.of_divisor + ring.multiply(&multiple, &round.division.quotient) == kept
            )
            .within_nth("line", index)?;
            (kept, replaced) = (line.of_dividend.clone(), line.of_divisor.clone());
        }
        let combined = |part: fn(&Row) -> &Poly| {
            ring.reduce(
                &(&last_line.of_dividend * part(&starts[0])
                    + &last_line.of_divisor * part(&starts[1])),
            )
        };
        let found = Row {
            value: last_round.division.remainder.clone(),
            p: combined(|row| &row.p),
            q: combined(|row| &row.q),
        };
        ensure_all!("`found` is not the last line", self.found == found)
    }

    fn check_rows(&self, ring: &Ring, rows: &[Row]) -> Checked {
        let rounds = self.euclid.rounds_with_remainder();
        ensure_all!("it needs a row for each remainder", rows.len() == rounds.len() + 2)?;
        ensure_all!(
            "the first two rows are not f and g",
            rows[..2] == self.euclid.starting_rows(ring)
        )?;
        for (index, (three, round)) in rows.windows(3).zip(rounds).enumerate() {
            let follows = |part: fn(&Row) -> &Poly| {
                (part(&three[0]) - ring.multiply(&round.division.quotient, part(&three[1])))
                    .scaled(&round.scale())
                    == *part(&three[2])
            };
            ensure_all!(
                "it does not follow from the two rows above",
                three[2].value == *round.next(),
                follows(|row| &row.p),
                follows(|row| &row.q)
            )
            .within_nth("row", index + 2)?;
        }
        self.check_found_among(ring, rows)
    }

    fn check_found_among(&self, ring: &Ring, rows: &[Row]) -> Checked {
        let zero = Row { value: ring.zero(), p: ring.zero(), q: ring.zero() };
        let last = rows.iter().rfind(|row| !row.value.is_zero()).unwrap_or(&zero);
        ensure_all!("`found` is not the last non-zero row", self.found == *last)
    }
}

impl Euclid {
    /// `first` and `second` in terms of f and g, which they equal but for sign.
    fn starting_rows(&self, ring: &Ring) -> [Row; 2] {
        let sign = |given: &Poly| {
            if ring.is_integers() { ring.unit_part(given) } else { ring.one() }
        };
        let f = Row { value: &self.f * sign(&self.f), p: sign(&self.f), q: ring.zero() };
        let g = Row { value: &self.g * sign(&self.g), p: ring.zero(), q: sign(&self.g) };
        if self.swapped { [g, f] } else { [f, g] }
    }
}

impl Check for Bezout {
    fn proves(&self, given: &given::Bezout) -> Checked {
        self.check(&given.ring, &given.f, &given.g, given.method)
    }
}
