//! Decoding from the values of the received word at the code's zeros.

use super::Decoding;
use super::code::short;
use super::locators::Syndromes;
use crate::present::fields::{base_name, prime_field};
use crate::present::prelude::*;
use crate::problem::codes::DecodeMethod as Method;
use crate::trace::codes::Outcome;
use crate::trace::codes::{Algebraic, ErasureRemoval, ErrorValues, Location, RootSearch};

pub(super) fn hint(page: &Decoding) -> View {
    let (method, has_erasures) = (page.proof.method, !page.given.erasures.is_empty());
    let next = match (page.most(), method) {
        (2, Method::PowerTable | Method::Quadratic) => {
            return view!(
                page,
                "hint-two",
                root = page.root(),
                pair = pair_sum(page),
                by_pairs = method == Method::PowerTable
            );
        }
        (0, _) => has_erasures.then(|| view!(page, "hint-erasures")),
        (_, Method::PowerTable | Method::Quadratic) => Some(view!(page, "hint-one")),
        _ => {
            let heading = match method {
                Method::Peterson => "hint-peterson",
                Method::BerlekampMassey => "hint-recurrence",
                _ => "hint-euclid",
            };
            Some(view!(
                page,
                "hint-locator",
                locator = view!(page, heading),
                has_values = has_erasures || page.is_reed_solomon() || !page.is_even()
            ))
        }
    };
    view!(page, "hint", next)
}

fn pair_sum(page: &Decoding) -> Supposition {
    supposed("D(#) = #^i + #^j", [&page.root(); 3])
}

/// 1 - Xx for the locator X of each position.
pub(super) fn locator_factors(page: &Decoding, positions: &[usize]) -> Vec<Formula> {
    positions
        .iter()
        .map(|&i| minus(1, spaced(((i > 0).then(|| power(page.root(), i)), page.x()))))
        .collect()
}

/// A polynomial over the field, constant term first.
pub(super) fn rising(poly: &Poly) -> Formula {
    short(poly).ascending(true)
}

impl Algebraic {
    pub(super) fn view(&self, page: &Decoding) -> View {
        let (root, count) = (page.root(), self.syndromes.len());
        let call = |i: usize| {
            value_at(
                &symbol("D"),
                &page.proof.received,
                power_or_one(&root, self.syndromes[i].exponent),
            )
        };
        let name = |i: usize| match page.proof.method {
            Method::PowerTable => call(i),
            Method::Quadratic => {
                symbol("S").sub(self.syndromes[i].exponent).meaning(&self.syndromes[i].value)
            }
            _ => symbol("S").sub(i + 1).meaning(&self.syndromes[i].value),
        };
        let (calls, names): (Vec<_>, Vec<_>) = (0..count).map(|i| (call(i), name(i))).unzip();
        let syndromes = self.syndromes_view(page, &calls, &names);
        let erasures =
            self.erasures.as_ref().zip(page.setup.design.as_ref()).map(|(removal, design)| {
                view!(
                    page,
                    "erasures",
                    room = page.room(design.distance),
                    removal = (!removal.modified.is_empty()).then(|| removal.view(page, count))
                )
            });
        let (letter, values) = match &self.erasures {
            Some(removal) => ("T", removal.modified.clone()),
            None => ("S", self.syndromes.iter().map(|syndrome| syndrome.value.clone()).collect()),
        };
        let is_clean = values.iter().all(Scalar::is_zero);
        let location = match (&self.location, &self.erasures) {
            (Some(location), _) => {
                Some(location.view(page, &Syndromes { names: &names, letter, values: &values }))
            }
            _ if values.is_empty() => None,
            (_, Some(_)) if is_clean => Some(view!(
                page,
                "only-erasures",
                count = values.len(),
                erasures = page.the_erasures()
            )),
            (_, Some(_)) => Some(view!(page, "error-as-well")),
            _ if is_clean && matches!(page.proof.outcome, Outcome::NotACodeword { .. }) => {
                Some(view!(page, "shows-no-error", count))
            }
            _ => Some(view!(page, if is_clean { "no-error" } else { "detected" }, count)),
        };
        let locator = self.location.as_ref().and_then(Location::locator);
        let search =
            self.search.as_ref().zip(locator).map(|(search, locator)| search.view(page, locator));
        let amounts = self.values.as_ref().map(|amounts| amounts.view(page, self, &names[0]));
        let outside = self.values.as_ref().filter(|_| page.error().is_none()).map(|amounts| {
            view!(
                page,
                "outside",
                alphabet = prime_field(page.code.field),
                is_one = matches!(amounts, ErrorValues::SingleValue { .. })
            )
        });
        view!(page, "algebraic", syndromes, erasures, location, search, amounts, outside)
    }

    fn syndromes_view(&self, page: &Decoding, calls: &[Formula], names: &[Formula]) -> View {
        let (all, count, root) = (&self.syndromes, self.syndromes.len(), page.root());
        let (points, naming): (Vec<_>, _) = (
            all.iter().map(|s| (s.exponent, s.point.clone())).collect(),
            page.is_by_table().then_some(page.proof.method),
        );
        let place = page.earlier("syndromes", (points, page.proof.received.clone(), naming));
        let why = page
            .earlier("why syndromes", page.setup.key(page))
            .is_none()
            .then(|| view!(page, "why", count));
        let has_squares = page
            .setup
            .design
            .as_ref()
            .is_some_and(|design| [1, 2].iter().all(|j| design.required.contains(j)));
        let skips = page.is_by_table()
            && page.is_even()
            && has_squares
            && !page.brief()
            && page.earlier("squares", ()).is_none();
        let squares = skips.then(|| view!(page, "squares", root, both = self.capacity == 2));
        let listed = || {
            (0..count)
                .map(|i| equation(names[i].meaning(&calls[i]), &all[i].value))
                .collect::<Vec<_>>()
        };
        let is_worked =
            count <= if page.full() { 32 } else { 12 } && !all[0].terms.is_empty() && !page.brief();
        let values = match place {
            Some(place) if count <= 12 => view!(page, "cited", count, place, values = listed()),
            _ if count <= 6 || is_worked => self.worked(page, calls, names, is_worked),
            _ => view!(page, "by-horner", last = symbol("S").sub(count), values = listed()),
        };
        view!(
            page,
            "syndromes",
            count,
            points = page.powers(&root, all.iter().map(|s| s.exponent), true),
            why,
            squares,
            values
        )
    }

    fn worked(
        &self,
        page: &Decoding,
        calls: &[Formula],
        names: &[Formula],
        shows_terms: bool,
    ) -> View {
        let (all, field, p) = (&self.syndromes, page.code.field, page.code.field.characteristic());
        let is_routine = shows_terms && (all.len() > 1 || p > 2 || page.is_reed_solomon());
        let how = match is_routine
            && page.earlier("how syndromes", (field.size(), page.notation())).is_none()
        {
            true if field.degree() == 1 => Some(view!(page, "terms-modulo")),
            true if page.has_powers() => Some(view!(
                page,
                "terms-by-table",
                period =
                    equation(power(base_name(page, &field.primitive()), field.group_order()), 1)
            )),
            _ => None,
        };
        let saves = !page.brief() && all.iter().any(|syndrome| syndrome.power_of.is_some());
        let frobenius =
            saves.then(|| supposed("D(#) = D(z)^#", (power(symbol("z"), p), script(p))));
        let horner = all[0].terms.is_empty() && !page.proof.received.is_zero() && !page.brief();
        let rows = all.iter().enumerate().map(|(i, syndrome)| {
            let earlier = syndrome.power_of.filter(|_| !page.brief()).map(|j| raised(&names[j], p));
            let rest = match shows_terms && !syndrome.terms.is_empty() {
                true => page.term_sum(&syndrome.terms, &syndrome.value),
                false => (earlier, &syndrome.value).formulas(),
            };
            let is_opened = page.full()
                && !syndrome.terms.is_empty()
                && syndrome.terms.len() <= 16
                && !syndrome.point.is_one();
            let put = is_opened.then(|| {
                substituted(&page.proof.received, &syndrome.point).ascending(page.is_ascending())
            });
            Some(equalities((&names[i], &calls[i], put, rest)).row())
        });
        view!(
            page,
            "worked",
            how,
            prime_field = prime_field(field),
            frobenius,
            horner,
            rows = aligned(page, rows)
        )
    }
}

impl ErasureRemoval {
    fn view(&self, page: &Decoding, count: usize) -> View {
        let (erased, x) = (page.erased(), page.x());
        let defined = if page.is_even() { Vec::new() } else { locator_factors(page, &erased) };
        let locator = self.locator.view(page, "\\Gamma(x)", defined, rising);
        let (gamma, series) = (
            symbol("\\Gamma(x)").meaning(&self.locator.product),
            symbol("S(x)").meaning(&self.series),
        );
        let product = congruence(beside((gamma, &series)), rising(&self.product), power(&x, count));
        let name =
            |i: usize| symbol("T").sub(i + 1).meaning(self.product.coefficient(erased.len() + i));
        let modified: Vec<_> =
            self.modified.iter().enumerate().map(|(i, value)| equation(name(i), value)).collect();
        view!(
            page,
            "removal",
            count = erased.len(),
            positions = definition(symbol("i"), list(&erased[..])),
            root = page.root(),
            is_even = page.is_even(),
            locator,
            series = definition(series, rising(&self.series)),
            product,
            top = power(x, erased.len()),
            left = modified.len(),
            modified,
        )
    }
}

impl RootSearch {
    fn view(&self, page: &Decoding, locator: &Poly) -> View {
        let (root, n, degree, count) =
            (page.root(), page.code.n, locator.len() - 1, self.positions.len());
        let (name, point) = (
            symbol(if self.inverse { "\\Lambda" } else { "\\sigma" }),
            pattern(if self.inverse { "#^{-i}" } else { "#^i" }, &root),
        );
        let at = |i: usize| power(&root, if self.inverse { -(i as i64) } else { i as i64 });
        let roots: Vec<_> = self
            .roots
            .iter()
            .zip(&self.positions)
            .map(|(value, &i)| chain((value, at(i))))
            .collect();
        let positions = definition(symbol("i"), list(&self.positions[..]));
        if degree == 1 && count == 1 {
            if !self.inverse
                && page.most() <= 2
                && page.prints_alike(&self.roots[0], at(self.positions[0]))
            {
                return view!(page, "one-position", positions);
            }
            return view!(
                page,
                if self.inverse || page.most() > 2 { "one-root" } else { "one-locator" },
                is_inverse = self.inverse,
                point,
                name,
                roots,
                positions
            );
        }
        let is_root = |i: &usize| self.values[*i].is_zero();
        if let Some(i) = (0..n).find(is_root).filter(|_| degree == 1) {
            page.confirm(&equation(substituted(locator, at(i)), 0));
            let position = definition(symbol("i"), i);
            return view!(
                page,
                "root-at-erasure",
                is_inverse = self.inverse,
                point,
                name,
                root = at(i),
                position
            );
        }
        if degree == 1 {
            let root = -locator.monic().coefficient(0);
            return view!(page, "root-outside", root, point, last = n - 1);
        }
        let line = |start: usize| {
            let range = start..n.min(start + 16);
            let values = across(
                page,
                false,
                range.clone().map(|i| {
                    Some(entry(
                        Formula::from(&self.values[i]).marked_if(self.positions.contains(&i)),
                        substituted(locator, at(i)),
                    ))
                }),
            );
            view!(
                page,
                "search-line",
                more = start > 0,
                positions = across(page, true, range.map(Some)),
                name,
                point,
                values
            )
        };
        let lines = (n <= if page.full() { 128 } else { 32 } && !page.brief())
            .then(|| paragraphs((0..n).step_by(16).map(line)));
        let zeros = &page.code.zeros().expect("the decoder uses zeros").root;
        let shown = if page.full() && n <= 32 { (0..n).collect() } else { self.positions.clone() };
        let worked = shown.into_iter().take(page.worked_entries(locator)).map(|i| {
            let point = if self.inverse {
                zeros.pow(i).inverse().expect("the root is not 0")
            } else {
                zeros.pow(i)
            };
            page.evaluation(&name, locator, if i == 0 { 1.into() } else { at(i) }, &point).row()
        });
        let worked: Vec<_> = worked.collect();
        let worked = (!worked.is_empty()).then(|| {
            view!(page, "entries", count = worked.len(), rows = aligned_sentence(page, worked))
        });
        let verdict = match count == degree {
            true => view!(page, "roots", roots, positions),
            false => {
                let found = view!(
                    page,
                    ["none", "only-one"].get(count).unwrap_or(&"only"),
                    number = number(page, count)
                );
                view!(
                    page,
                    "too-few-roots",
                    degree,
                    number = number(page, degree),
                    erasures = page.the_erasures(),
                    found
                )
            }
        };
        view!(
            page,
            "search",
            is_inverse = self.inverse,
            point,
            name,
            last = n - 1,
            worked,
            lines,
            brief = page.brief(),
            n,
            verdict
        )
    }
}
