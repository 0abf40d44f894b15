//! Decoding from the remainder by the generator, which is the syndrome.

use super::Decoding;
use super::code::named;
use crate::present::prelude::*;
use crate::problem::codes::DecodeMethod;
use crate::trace::codes::Decoder;
use crate::trace::codes::LowerBound;
use crate::trace::codes::{Matching, Remainder, Shift, TableEntry};

pub(super) fn hint(page: &Decoding, method: DecodeMethod) -> View {
    let is_covered = matches!(&page.proof.decoder, Decoder::DecodeByRemainder(work) if matches!(work.matching, Some(Matching::CoveredTrapping { .. })));
    let heading = match method {
        DecodeMethod::Syndrome if !is_covered => "hint-table",
        DecodeMethod::Meggitt => "hint-meggitt",
        _ if page.given.burst.is_some() => "hint-burst",
        _ => "hint-trapping",
    };
    view!(page, "hint", next = view!(page, heading))
}

impl Remainder {
    /// A distance that only a computer could find is part of the question.
    pub(super) fn given_distance(&self, page: &Decoding) -> Option<usize> {
        let distance =
            self.distance.as_ref().filter(|distance| distance.lower == distance.upper)?;
        let by_computer = match distance.argument {
            LowerBound::WeightCounts { .. } => {
                page.code.symbols().checked_pow(page.code.k as u32).is_none_or(|count| count > 16)
            }
            LowerBound::NoLighterMultiple => distance.lower > 3,
            LowerBound::CyclicBound { .. } => true,
            LowerBound::BchBound { .. } | LowerBound::FewRoots => false,
        };
        (by_computer && page.code.distance.is_none()).then_some(distance.lower)
    }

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
            let work = match self.given_distance(page) {
                Some(_) => view!(page, "distance-given", found = distance.found()),
                None => distance.view(page, page.setup, false),
            };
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
            Matching::CoveredTrapping { covers, shifts, cover, .. } => {
                covered(page, covers, shifts, *cover)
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
    let rows = match (!is_long).then(|| page.earlier("remainders", page.setup.key(page))).flatten()
    {
        Some(place) => view!(page, "table-cited", place),
        None => {
            let shown = (0..page.code.n).filter(|i| {
                !is_long || *i < 4 || erased.contains(i) || used.iter().any(|(j, _)| i == j)
            });
            let rows = table(shown.map(|i| {
                    Some(row![page; Formula::from(i).marked_if(used.iter().any(|(j, _)| i == *j)), syndrome_of(page, power(page.x(), i), &columns[i])])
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
        let (word, size) = ((checks <= 24).then(|| page.part(own, 0..checks)), size.as_ref().map(|_| Formula::from(shifts[i].size).marked_if(i + 1 == shifts.len() && page.error().is_some())));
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

fn covered(page: &Decoding, covers: &[usize], shifts: &[Shift], cover: Option<usize>) -> View {
    if covers.is_empty() {
        return trapping(page, false, shifts, true);
    }
    let (n, most, last, g) = (page.code.n, page.most(), shifts.len() - 1, page.setup.g());
    let generator = page.setup.generator.as_ref().expect("the code has a generator");
    let column = |j: usize| Poly::monomial(page.ring.domain.one(), j).modulo(generator);
    let name = |j: usize| symbol("c").sub(j).meaning(column(j));
    let columns: Vec<_> = covers
        .iter()
        .map(|&j| {
            equation(name(j), reduced(power(page.x(), j), &g))
                .equals(page.part(&column(j), 0..page.code.checks()))
        })
        .collect();
    let rows = shifts.iter().enumerate().map(|(i, shift)| {
        let weight = |guess: Option<usize>| {
            let weight = guess.map_or(shift.size, |j| (&shift.syndrome + column(j)).weight());
            Formula::from(weight).marked_if(i == last && guess == cover)
        };
        let word = congruence(page.part(&shift.syndrome, 0..page.code.checks()), times((power(page.x(), i), &shifts[0].syndrome)), &g);
        Some(row![page; i, word.first_side_only(), weight(None), weight(Some(covers[0])), weight(Some(covers[1]))])
    });
    let (own, error) = error_name(page);
    let (trapped, back) = (
        page.poly(&page.error().expect("it is found").shifted(last).modulo(&page.code.cycle())),
        power(page.x(), n - last),
    );
    let parts = sum((
        cover.map(|j| power(page.x(), j)),
        symbol("s").sub(last).meaning(&shifts[last].syndrome),
        cover.map(name),
    ));
    let (pattern, error) =
        (equation(parts, &trapped), equalities((own, times((&back, trapped)), error)));
    let ending = view!(
        &cyclic(page),
        "covered-ending",
        last,
        pattern,
        back,
        period = equation(power(page.x(), n), 1),
        error
    );
    let ([first, second], cycle) = ([covers[0], covers[1]], minus(power(page.x(), n), 1));
    view!(
        page,
        "covered",
        cycle,
        top = power(page.x(), page.code.checks()),
        most,
        fewer = most - 1,
        columns,
        first = name(first),
        second = name(second),
        rows = table(rows),
        ending
    )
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
    // Within the syndrome's own length a burst does not run round the end.
    let checks = page.code.checks();
    let is_wrapped = |shift: &Shift| {
        let places: Vec<_> = shift.syndrome.terms().map(|(i, _)| i).collect();
        Some(shift.size) > burst
            && places.windows(2).any(|pair| Some(checks + 1 - (pair[1] - pair[0])) <= burst)
    };
    let wraps = shifts.iter().position(is_wrapped).map(|i| {
        view!(
            page,
            "wraps",
            name = symbol("s").sub(i),
            word = page.part(&shifts[i].syndrome, 0..checks),
            length = shifts[i].size
        )
    });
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
    view!(page, "trapping", plan, wraps, table, ending)
}
