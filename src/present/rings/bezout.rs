//! Bézout's identity.

use super::gcd::{gcd_of, givens};
use crate::present::prelude::*;
use crate::problem::rings::{self as given, BezoutMethod};
use crate::trace::rings::{Bezout, Line, Row, Unwinding};

impl Present for Bezout {
    fn statement(&self, given: &given::Bezout, page: &Page) -> View {
        let method = given.method.map(|method| match method {
            BezoutMethod::Table => view!(page, "use-table"),
            BezoutMethod::BackSubstitution => view!(page, "use-back-substitution"),
        });
        let gcd = gcd_of(page, &given.f, &given.g);
        if page.has_polynomials() {
            let [f, g] = givens(page, &given.f, &given.g);
            return view!(page, "statement", gcd, f, g, method);
        }
        let [p, q] =
            [(&given.f, "p"), (&given.g, "q")].map(|(n, name)| times_in_full((n, page.name(name))));
        view!(
            page,
            if page.has_letter() { "statement-gaussian" } else { "statement-integers" },
            gcd,
            form = sum((p, q)),
            method
        )
    }

    fn hint(&self, _: &given::Bezout, page: &Page) -> View {
        let [f, g] = self.names(page);
        let backwards =
            matches!(&self.unwinding, Unwinding::BackSubstitution { lines } if !lines.is_empty());
        let table = self.euclid.rounds.len() > 1;
        view!(page, "hint", euclid = self.euclid.hint(page), backwards, table, f, g)
    }

    fn working(&self, _: &given::Bezout, page: &Page) -> View {
        let (euclid, [f, g]) = (self.euclid.view(page), self.names(page));
        let unwinding = self.unwinding_view(page, [&f, &g]).or_else(|| {
            let (multiple, of) = if self.p.is_zero() { (&self.q, g) } else { (&self.p, f) };
            let is_itself = multiple.is_one() && (self.p.is_zero() || self.q.is_zero());
            let heading = if is_itself { "gcd-is-given" } else { "gcd-is-multiple" };
            (!self.euclid.gcd.is_zero()).then(|| view!(page, heading, of))
        });
        view!(page, "working", euclid, unwinding)
    }

    fn check_line(&self, given: &given::Bezout, page: &Page) -> Option<View> {
        let (first, second) =
            (page.ring.multiply(&self.p, &given.f), page.ring.multiply(&self.q, &given.g));
        (!first.is_zero() && !second.is_zero() && first.len() <= 9).then(|| {
            let sides = (
                combination((&self.p, &given.f), (&self.q, &given.g)),
                grouped_sum((first, second)),
                &self.euclid.gcd,
            );
            view!(page, "check", sides = equalities(sides).display())
        })
    }

    fn conclusion(&self, given: &given::Bezout, page: &Page) -> View {
        let (Self { p, q, .. }, [f, g]) = (self, self.names(page));
        let both = match p.is_zero() || q.is_zero() {
            true => sum_in_full((times_in_full((p, f)), times_in_full((q, g)))),
            false => combination((p, f), (q, g)),
        };
        let identity = equation(gcd_of(page, &given.f, &given.g), &self.euclid.gcd).equals(both);
        view!(
            page,
            "answer",
            identity,
            p = definition(page.call("p"), p),
            q = definition(page.call("q"), q)
        )
    }
}

impl Bezout {
    fn names(&self, page: &Page) -> [Formula; 2] {
        self.called(page, ["f", "g"])
    }

    /// The two elements: by these letters if they are polynomials, and otherwise by value.
    pub(super) fn called(&self, page: &Page, [f, g]: [&'static str; 2]) -> [Formula; 2] {
        let name = |usual, value: &Poly| {
            if page.has_polynomials() { page.named(usual, value) } else { value.into() }
        };
        [name(f, &self.euclid.f), name(g, &self.euclid.g)]
    }

    /// Euclid's algorithm and its unwinding, with these names for the two elements.
    pub(crate) fn view(&self, page: &Page, names: [&Formula; 2]) -> View {
        view!(
            page,
            "working",
            euclid = self.euclid.view(page),
            unwinding = self.unwinding_view(page, names)
        )
    }

    fn unwinding_view(&self, page: &Page, names: [&Formula; 2]) -> Option<View> {
        let steps = match &self.unwinding {
            Unwinding::BackSubstitution { lines } if !lines.is_empty() => {
                self.backwards(page, lines, names)
            }
            Unwinding::ExtendedTable { rows } if rows.len() > 2 => {
                self.extended_table(page, rows, names)
            }
            Unwinding::BackSubstitution { .. } | Unwinding::ExtendedTable { .. } => return None,
        };
        let scaling = (!self.scale.is_one()).then(|| {
            let inverse = equation(power(page.ring.unit_part(&self.found.value), -1), &self.scale);
            view!(
                page,
                if self.euclid.gcd.is_one() {
                    "scale-to-one"
                } else if page.ring.is_gaussian() {
                    "scale-to-gcd"
                } else {
                    "scale-to-monic"
                },
                inverse,
                scaled = equation(
                    &self.euclid.gcd,
                    combination((&self.p, names[0]), (&self.q, names[1]))
                )
            )
        });
        Some(view!(page, "unwinding", steps, scaling))
    }

    fn backwards(&self, page: &Page, lines: &[Line], [f, g]: [&Formula; 2]) -> View {
        let (euclid, found) = (&self.euclid, &self.found);
        let [first, second] = match (page.has_polynomials(), euclid.swapped) {
            (false, _) => [&euclid.first, &euclid.second].map(Formula::from),
            (true, true) => [g.clone(), f.clone()],
            (true, false) => [f.clone(), g.clone()],
        };
        let goes_on = |side: Formula| equation(&found.value, side).hanging();
        let substitution = |index: usize| {
            let number = lines.len() - 1 - index;
            let (round, line) = (&euclid.rounds[number], &lines[index]);
            let (dividend, divisor) = match number {
                0 => (first.clone(), second.clone()),
                1 => (second.clone(), (&round.division.divisor).into()),
                _ => ((&round.division.dividend).into(), (&round.division.divisor).into()),
            };
            let remainder =
                minus(dividend.as_factor(), times((&round.division.quotient, &divisor)));
            if index == 0 {
                return vec![equation(&found.value, remainder).row()];
            }
            let put = times((
                round.rescaled.as_ref().map(|rescaled| &rescaled.inverse),
                remainder.put_in(),
            ));
            let (before, quotient) =
                (&lines[index - 1], &euclid.rounds[number + 1].division.quotient);
            let replaced = match index {
                1 => minus(divisor.as_factor(), times((quotient, put))),
                _ => combination((&before.of_dividend, &divisor), (&before.of_divisor, put)),
            };
            let collected = combination((&line.of_dividend, dividend), (&line.of_divisor, divisor));
            [replaced, collected].into_iter().skip(page.brief().into()).map(goes_on).collect()
        };
        let abridged = page.excerpt_of(lines.len(), 12, 200);
        let rows = abridged.map(substitution).into_iter();
        let rows = rows
            .flat_map(|rows| rows.map_or(vec![None], |rows| rows.into_iter().map(Some).collect()));
        let (last, signed) =
            (&lines[lines.len() - 1], combination((&found.p, &euclid.f), (&found.q, &euclid.g)));
        let unsigned = combination((&last.of_dividend, &first), (&last.of_divisor, &second));
        let has_signs =
            page.ring.is_integers() && [&euclid.f, &euclid.g].into_iter().any(super::is_negative);
        let signed =
            (has_signs && !page.prints_alike(&signed, unsigned)).then(|| Some(goes_on(signed)));
        let heading = match (lines.len(), euclid.rounds.len()) {
            (1, 1) => "rearrange",
            (1, _) => "rearrange-first",
            _ => "backwards",
        };
        view!(page, heading, abridged, lines = aligned(page, rows.chain(signed)))
    }

    fn extended_table(&self, page: &Page, rows: &[Row], [f, g]: [&Formula; 2]) -> View {
        let (rescaled, abridged) = (self.euclid.is_rescaled(), page.excerpt(rows.len()));
        let of = |row: &Row| combination((&row.p, f), (&row.q, g));
        let cells = |index: usize| {
            let (row, round) =
                (&rows[index], index.checked_sub(2).map(|number| &self.euclid.rounds[number]));
            let unit = round.and_then(|round| Some(&round.rescaled.as_ref()?.unit));
            let quotient = round.map(|round| &round.division.quotient);
            row![page; quotient, Column(rescaled.then_some(unit)), entry(&row.value, of(row)), row.p, row.q]
        };
        let (s, t) = (page.spare('s'), page.spare('t'));
        let form = if page.has_polynomials() {
            combination((s, f), (t, g))
        } else {
            combination((f, s), (g, t))
        };
        let form = equation(page.spare('r'), form).supposed();
        let last = equation(&self.found.value, of(&self.found));
        view!(page, "table", form, rescaled, abridged, rows = table(abridged.map(cells)), last)
    }
}
