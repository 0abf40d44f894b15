//! Decoding from the remainder by the generator, which is the syndrome.

use super::Decoding;
use super::code::named;
use crate::present::prelude::*;
use crate::problem::codes::DecodeMethod;
use crate::trace::codes::{Matching, Remainder, Shift, TableEntry};

pub(super) fn hint(page: &Decoding, method: DecodeMethod) -> View {
    let heading = match method {
        DecodeMethod::Syndrome => "hint-table",
        DecodeMethod::Meggitt => "hint-meggitt",
        _ if page.given.burst.is_some() => "hint-burst",
        _ => "hint-trapping",
    };
    view!(page, "hint", next = view!(page, heading))
}

impl Remainder {
    pub(super) fn view(&self, page: &Decoding) -> View {
        let (division, erased, most) = (&self.division, page.given.erasures.len(), page.most());
        let (is_unfilled, is_clean) =
            (self.distance.is_some() && self.capacity.is_none(), division.remainder.is_zero());
        let syndrome = (!is_unfilled).then(|| {
            let subject = (page.setup.key(page), division.dividend.clone());
            let work = match (!division.quotient.is_zero())
                .then(|| page.earlier("syndrome", subject))
                .flatten()
            {
                Some(place) => view!(
                    page,
                    "syndrome-cited",
                    place,
                    syndrome = division.leaves("s(x)", page.poly(&division.remainder))
                ),
                None => division.of_word(page, symbol("D(x)"), "s(x)"),
            };
            view!(
                page,
                "syndrome",
                work,
                verdict = (erased == 0)
                    .then(|| view!(page, if is_clean { "clean" } else { "not-clean" }))
            )
        });
        let distance = self.distance.as_ref().map(|distance| {
            let work = distance.view(page, page.setup, false);
            let capacity = match distance.lower {
                1 if is_unfilled => view!(page, "fills-none", count = page.erasures(erased)),
                lower if is_unfilled => view!(
                    page,
                    "fills-few",
                    most = page.erasures(lower - 1),
                    count = page.erasures(erased)
                ),
                lower if erased > 0 => page.room(lower),
                _ if most > 0 => view!(page, "corrects", most, errors = page.errors(most)),
                _ => view!(page, "corrects-none"),
            };
            view!(page, "capacity", work, capacity)
        });
        let matching = self.matching.as_ref().map(|matching| match matching {
            _ if is_clean => view!(page, "already-codeword"),
            Matching::SyndromeTable { columns, error } => {
                by_table(page, &division.remainder, columns, error.as_ref())
            }
            Matching::Meggitt { table, shifts, found } => meggitt(page, table, shifts, *found),
            Matching::ErrorTrapping { backwards, shifts, trapped } => {
                trapping(page, *backwards, shifts, *trapped)
            }
        });
        view!(page, "remainder", syndrome, distance, matching)
    }
}

/// A syndrome, for a table that says what it is the syndrome of.
fn syndrome_of(page: &Decoding, pattern: impl Into<Formula>, syndrome: &Poly) -> Relation {
    congruence(page.poly(syndrome), pattern, page.setup.g()).first_side_only()
}

fn by_table(page: &Decoding, syndrome: &Poly, columns: &[Poly], error: Option<&Poly>) -> View {
    let (erased, most, is_binary) = (page.erased(), page.most(), page.code.field.size() == 2);
    let used: Vec<_> = error.iter().flat_map(|error| error.terms()).collect();
    let is_long = page.code.n > if page.full() { 256 } else { 32 };
    let rows =
        match (!is_long).then(|| page.earlier("remainders", page.setup.key(page))).flatten() {
            Some(place) => view!(page, "table-cited", place),
            None => {
                let shown = (0..page.code.n).filter(|i| {
                    !is_long || *i < 4 || erased.contains(i) || used.iter().any(|(j, _)| i == j)
                });
                let rows = table(shown.map(|i| {
                    Some(row![page; i, syndrome_of(page, power(page.x(), i), &columns[i])])
                }));
                view!(page, "table", is_long, any = !used.is_empty(), rows)
            }
        };
    let (is_single, is_lone) = (most <= 1 && erased.is_empty(), most == 0 && erased.len() == 1);
    let others = (most > 0).then(|| {
        view!(
            page,
            if erased.is_empty() { "rows" } else { "other-rows" },
            number = number(page, most),
            most
        )
    });
    let allowed = match erased.len() {
        0 => others,
        count => Some(view!(page, "erased-rows", count, others)),
    };
    let terms = used.iter().map(|(i, c)| {
        times((page.words.spelt(c), symbol("s").sub(i).at(page.x()).meaning(&columns[*i])))
    });
    let found = error.map(|_| named("s(x)", syndrome, grouped_sum(terms.collect::<Vec<_>>())));
    let heading = match (found.is_some(), is_single) {
        (true, true) => "looked-up",
        (true, false) => "combined",
        (false, true) => "in-no-row",
        (false, false) => "no-combination",
    };
    let result = view!(page, heading, is_binary, is_lone, allowed, found);
    let erased = (!erased.is_empty()).then(|| definition(symbol("i"), list(erased)));
    view!(page, "by-table", is_binary, is_single, erased, rows, result)
}

/// The shifts of a syndrome, with a column for their sizes under the heading `size`.
fn shift_table(page: &Decoding, shifts: &[Shift], is_backwards: bool, size: Option<View>) -> View {
    let (checks, abridged) = (page.code.checks(), page.excerpt_of(shifts.len(), 32, 256));
    let rows = table(abridged.map(|i| {
        let (own, shift) = (&shifts[i].syndrome, power(page.x(), if is_backwards { -(i as i64) } else { i as i64 }));
        let (word, size) = ((checks <= 24).then(|| page.part(own, 0..checks)), size.as_ref().map(|_| shifts[i].size));
        row![page; i, syndrome_of(page, times((shift, &shifts[0].syndrome)), own), Column(word), Column(size)]
    }));
    view!(page, "shifts", abridged, has_words = checks <= 24, size, rows)
}

/// A page on which x^n = 1.
fn cyclic<'a>(page: &Decoding<'a>) -> Page<'a> {
    page.over(&Ring { modulus: Some(page.code.cycle()), ..page.ring.clone() })
}

fn error_name(page: &Decoding) -> (Formula, Formula) {
    let error = page.error().expect("errors that are found are in the outcome");
    (symbol("E(x)").meaning(error), page.poly(error))
}

fn meggitt(
    page: &Decoding,
    entries: &[TableEntry],
    shifts: &[Shift],
    found: Option<usize>,
) -> View {
    let (n, last, count) = (page.code.n, shifts.len() - 1, entries.len());
    let (top, is_whole) = (power(page.x(), n - 1), count <= if page.full() { 300 } else { 24 });
    let list = match is_whole.then(|| page.earlier("meggitt", page.setup.key(page))).flatten() {
        Some(place) => view!(page, "patterns-cited", top, place),
        None => {
            let shown =
                (0..count).filter(|&i| is_whole || i < 6 || found == Some(i)).map(|i| &entries[i]);
            let rows = table(shown.map(|row| {
                Some(
                    row![page; page.poly(&row.error), syndrome_of(page, &row.error, &row.syndrome)],
                )
            }));
            let (count, is_needed) = ((!is_whole).then_some(count), found.is_some_and(|i| i >= 6));
            view!(
                page,
                "patterns",
                cycle = minus(power(page.x(), n), 1),
                top,
                count,
                is_needed,
                rows
            )
        }
    };
    let ending = match found {
        None => view!(page, "not-listed", n),
        Some(_) if last == 0 => {
            let (name, error) = error_name(page);
            return view!(page, "listed-already", list, error = definition(name, error));
        }
        Some(found) => {
            let (pattern, back, (name, error)) =
                (page.poly(&entries[found].error), power(page.x(), n - last), error_name(page));
            let (period, error) = (
                equation(power(page.x(), n), 1),
                equalities((name, times((&back, &pattern)), error)),
            );
            view!(
                &cyclic(page),
                "shift-back",
                name = symbol("s").sub(last),
                pattern,
                period,
                back,
                last,
                number = number(page, last),
                error
            )
        }
    };
    view!(page, "meggitt", list, shifts = shift_table(page, shifts, false, None), ending)
}

fn trapping(page: &Decoding, is_backwards: bool, shifts: &[Shift], is_trapped: bool) -> View {
    let (n, last, burst, most) = (page.code.n, shifts.len() - 1, page.given.burst, page.most());
    let aim = view!(page, if burst.is_some() { "aim-burst" } else { "aim-weight" }, burst, most);
    if is_trapped && last == 0 {
        let (name, error) = error_name(page);
        return view!(page, "trapped-at-once", aim, error = definition(name, error));
    }
    let (cycle, top) = (minus(power(page.x(), n), 1), power(page.x(), page.code.checks()));
    let plan = match page.earlier("trapping", (page.setup.key(page), burst, most)) {
        Some(place) => {
            view!(page, if is_backwards { "backwards-cited" } else { "forwards-cited" }, place, aim)
        }
        None if is_backwards => view!(page, "backwards", cycle, aim),
        None => {
            view!(page, "forwards", cycle, is_binary = page.code.field.size() == 2, top, aim, burst)
        }
    };
    let table = shift_table(
        page,
        shifts,
        is_backwards,
        Some(view!(page, if burst.is_some() { "burst-length" } else { "weight" })),
    );
    let ending = if is_trapped {
        let (trapped, back) =
            (&shifts[last].syndrome, power(page.x(), if is_backwards { last } else { n - last }));
        let (name, (own, error)) = (symbol("s").sub(last), error_name(page));
        let error = equalities((
            own,
            beside((&back, name.at(page.x()).meaning(trapped))),
            times((back, page.poly(trapped))),
            error,
        ));
        match is_backwards {
            true => view!(page, "shift-up", name, number = number(page, last), last, error),
            false => {
                let (places, period) =
                    (equation(minus(n, last), n - last), equation(power(page.x(), n), 1));
                view!(&cyclic(page), "shift-on", name, places, count = n - last, period, error)
            }
        }
    } else {
        let overruns = is_backwards && shifts.iter().any(|shift| Some(shift.size) <= burst);
        let gap = burst.is_none().then(|| {
            times((most, symbol("k").meaning(page.code.k)))
                .stated()
                .less_than(symbol("n").meaning(n))
        });
        view!(page, "not-trapped", overruns, n, aim, gap, top)
    };
    view!(page, "trapping", plan, table, ending)
}
