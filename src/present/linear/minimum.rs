//! Lists of codewords, weight distributions and the minimum distance.

use super::linear_code::{is_binary, of_columns, vector, word};
use crate::algebra::{Span, vectors};
use crate::present::codes::source_distance;
use crate::present::prelude::*;
use crate::problem::linear::{LinearCode, Side};
use crate::trace::linear::{CyclicZeros, Minimum, Model, Spectrum};

/// The words of a code are written out to be weighed, up to this many.
const WRITTEN_OUT: usize = 32;

/// Each combination of the rows of the matrix that is called `letter`, with its weight.
pub(super) fn span_view(page: &Page, span: Span, letter: Formula) -> View {
    if let Some(place) = page.earlier("codewords", span.basis.clone()) {
        return view!(page, "span-cited", place, letter);
    }
    let abridged = page.excerpt_of(span.count(), 128, 4096);
    let rows = table(abridged.map(|index| {
        let message = span.messages().word(index);
        let codeword = span.space.combination(&message, span.basis);
        row![page; word(page, &message), word(page, &codeword), vectors::weight(&codeword)]
    }));
    view!(page, "span", letter, abridged, rows)
}

/// The non-zero counts against their indices, across the page if they are few.
pub(super) fn counts_table<T: Clone + Into<Formula>>(
    page: &Page,
    heading: View,
    counts: impl Iterator<Item = (usize, T)>,
) -> View {
    let counts: Vec<(usize, Formula)> =
        counts.map(|(index, count)| (index, count.into())).collect();
    if counts.len() > 10 {
        let rows =
            page.excerpt_of(counts.len(), 40, 300).map(|i| row![page; counts[i].0, counts[i].1]);
        return view!(page, "counts-down", heading, rows = table(rows));
    }
    let weights = across(page, true, counts.iter().map(|(weight, _)| Some(*weight)));
    view!(
        page,
        "counts-across",
        heading,
        weights,
        counts = across(page, false, counts.iter().map(|(_, count)| Some(count)))
    )
}

impl Spectrum {
    /// `is_listed` says that the codewords and their weights are on the page already.
    pub(super) fn view(
        &self,
        page: &Page,
        code: &LinearCode,
        model: Option<&Model>,
        is_listed: bool,
    ) -> View {
        let found = self
            .counts
            .iter()
            .map(|count| &count.0)
            .enumerate()
            .filter(|(_, count)| !count.is_zero());
        let counts = counts_table(page, view!(page, "codewords"), found);
        let model = model.filter(|_| code.listed().is_none() || self.dual.is_some());
        let written = |span: Span, side| {
            (span.count() <= WRITTEN_OUT && span.count() > 1)
                .then(|| span_view(page, span, code.letter(side)))
        };
        let (Some(model), Some(dual)) = (model, &self.dual) else {
            let words = model
                .filter(|_| !is_listed)
                .and_then(|model| written(model.span(code), Side::Generator));
            let by_computer = model.is_some() && !is_listed && code.size() > WRITTEN_OUT.into();
            return view!(page, "counted", words, by_computer, counts);
        };
        let (n, q, found) = (code.n(), code.space().q(), || {
            dual.iter().copied().enumerate().filter(|(_, count)| *count > 0)
        });
        let (falling, rising) = (
            symbol("(1 - z)"),
            pattern("(1 + #z)", if q == 2 { symbol("") } else { (q - 1).into() }),
        );
        let factor = |base: &Formula, exponent: usize| match exponent {
            0 => symbol(""),
            1 => base.clone(),
            _ => pattern("#^{#}", (base, exponent)),
        };
        let terms = found().map(|(j, count)| {
            let count = if count == 1 { symbol("") } else { count.into() };
            pattern("###", (count, factor(&falling, j), factor(&rising, n - j)))
        });
        let terms = with_dots(terms.collect(), 4, 2)
            .into_iter()
            .reduce(|left, right| pattern("# + #", (left, right)));
        let size = model.dual_span(code).count();
        view!(
            page,
            "mac-williams",
            size,
            words = written(model.dual_span(code), Side::Check),
            by_computer = size > WRITTEN_OUT,
            dual = counts_table(page, view!(page, "dual-words"), found()),
            identity = supposed("\\sum_w A_w z^w = \\frac{1}{#}\\left(#\\right)", (size, terms)),
            counts
        )
    }
}

impl Minimum {
    /// `d = 3`, or `3 ≤ d ≤ 5`.
    pub(super) fn found(&self) -> Relation {
        let (lower, upper) = self.bounds();
        let d = symbol("d").meaning(lower);
        if lower == upper {
            equation(d, lower)
        } else {
            Formula::from(lower).stated().at_most(d).at_most(upper)
        }
    }

    pub(super) fn view(&self, page: &Page, code: &LinearCode, model: Option<&Model>) -> View {
        let (found, listed) = (self.found(), code.listed().unwrap_or_default());
        match (self, model) {
            (&Self::Pair { first, second, .. }, _) => {
                let cells = |i: usize| {
                    let apart = |j: usize| {
                        (j > i).then(|| {
                            Formula::from(vectors::distance(&listed[i], &listed[j]))
                                .marked_if((i, j) == (first, second))
                        })
                    };
                    let mut cells = row![page; word(page, &listed[i])];
                    cells.extend((1..listed.len()).flat_map(|j| row![page; apart(j)]));
                    Some(cells)
                };
                let rows = (listed.len() <= 9).then(|| {
                    headed_table(
                        page,
                        super::linear_code::words(page, &listed[1..]),
                        (0..listed.len() - 1).map(cells),
                    )
                });
                view!(
                    page,
                    "pairs",
                    rows,
                    first = word(page, &listed[first]),
                    second = word(page, &listed[second]),
                    found
                )
            }
            (Self::Columns { lower, witness }, Some(model)) => {
                let (checks, is_exact) = (model.parity(code), self.exact().is_some());
                if checks.height() == 0 {
                    return view!(page, "every-word", found);
                }
                let zero = vector(page, &code.space().of_length(checks.height()).zero());
                let is_odd = is_binary(page)
                    && code
                        .space()
                        .columns(checks)
                        .iter()
                        .all(|column| vectors::weight(column) % 2 == 1);
                let reasons = [
                    (*lower > 1).then(|| view!(page, "no-zero-column")),
                    (*lower > 2)
                        .then(|| view!(page, "no-two-columns", is_binary = is_binary(page))),
                    (*lower == 4).then(|| {
                        view!(
                            page,
                            if is_odd { "odd-columns" } else { "no-three-columns" },
                            is_binary = is_binary(page)
                        )
                    }),
                    (*lower > 4).then(|| view!(page, "searched", most = lower - 1)),
                ];
                let relation = (vectors::weight(witness) <= 12)
                    .then(|| equation(of_columns(page, witness, checks), zero));
                view!(
                    page,
                    "columns",
                    letter = code.letter(Side::Check),
                    reasons = sentences(reasons.into_iter().flatten()),
                    relation,
                    witness = word(page, witness),
                    weight = vectors::weight(witness),
                    is_exact,
                    found
                )
            }
            (Self::Designed { witness }, _) => {
                let is_bch = code.polynomials().is_some_and(|source| source.family.is_bch());
                let (bound, is_even) = (
                    symbol("d").meaning(self.bounds().0).stated().at_least(self.bounds().0),
                    code.extended && is_binary(page),
                );
                view!(
                    page,
                    "designed",
                    is_bch,
                    is_even,
                    dual = code.dual,
                    bound,
                    witness = word(page, witness),
                    found
                )
            }
            (Self::Multiples { distance }, Some(Model { setup: Some(setup), .. })) => {
                source_distance(
                    page,
                    code.polynomials().expect("the checker has seen to that"),
                    setup,
                    distance,
                )
            }
            _ => view!(page, "least-weight", found),
        }
    }
}

impl CyclicZeros {
    pub(crate) fn view(&self, page: &Page, generator: &Poly, n: usize, bound: Relation) -> View {
        let (field, root) = generator
            .domain()
            .characteristic()
            .and_then(|p| self.root(p))
            .expect("the checker has made the field");
        let page = &page.over(&Ring::polynomials(field.domain(), Letter::X)).without_powers();
        let (name, generator) = (
            symbol("\\zeta").meaning(&root),
            generator.moved_to(field.domain()).expect("a field holds its prime field"),
        );
        let exponents: Vec<_> = (self.run.first..).take(self.run.length).collect();
        exponents
            .iter()
            .for_each(|&j| page.confirm(&equation(substituted(&generator, root.pow(j)), 0)));
        let modulus = (field.degree() > 1).then(|| Formula::from(field.modulus().clone()));
        let root = definition(&name, as_polynomial(&root));
        view!(
            page,
            "cyclic-zeros",
            field,
            modulus,
            root,
            n,
            count = self.run.length,
            exponents = list(with_dots(exponents.formulas(), 4, 2)),
            bound
        )
    }
}
