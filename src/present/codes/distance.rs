//! The minimum distance, or bounds on it.

use super::CodePage;
use crate::present::prelude::*;
use crate::trace::codes::{Distance, LowerBound, Setup};

impl Distance {
    /// d, which is known to be at least the lower bound.
    fn d(&self) -> Relation {
        symbol("d").meaning(self.lower).stated()
    }

    /// `d = 3`, or `3 ≤ d ≤ 5`.
    pub(super) fn found(&self) -> Relation {
        match self.lower == self.upper {
            true => self.d().equals(self.lower),
            false => Formula::from(self.lower)
                .stated()
                .at_most(symbol("d").meaning(self.lower))
                .at_most(self.upper),
        }
    }

    pub(super) fn view(&self, page: &CodePage, setup: &Setup, is_listed: bool) -> View {
        let (found, is_exact) = (self.found(), self.lower == self.upper);
        if page.code.distance.is_some() {
            return view!(page, "given", found);
        }
        if let Some(place) =
            setup.generator.as_ref().and_then(|_| page.earlier("distance", setup.key(page)))
        {
            return view!(page, "cited", place, is_exact, found);
        }
        let is_full = 1usize.checked_shl(setup.degree() as u32) == Some(setup.n + 1);
        if page.code.is_binary()
            && is_full
            && is_exact
            && self.lower == 3
            && setup.design.is_none()
            && !is_listed
        {
            return view!(page, "hamming", degree = setup.degree(), n = setup.n, found);
        }
        let is_generator = setup.generator.as_ref() == Some(&self.witness);
        let (lower, weight) =
            (self.lower_bound(page, setup, is_listed), entry(self.upper, self.witness.weight()));
        let upper = match self.argument {
            LowerBound::WeightCounts { .. } => {
                return view!(
                    page,
                    "counted",
                    table = lower,
                    found,
                    word = page.words.word(&self.witness)
                );
            }
            _ if self.lower == setup.degree() + 1
                && (page.is_reed_solomon() || setup.design.is_some() && !is_generator) =>
            {
                let bound =
                    sum((minus(symbol("n").meaning(setup.n), symbol("k").meaning(setup.k)), 1));
                view!(page, "singleton", bound = self.d().at_most(bound).equals(self.lower), found)
            }
            _ if is_generator => view!(page, "generator", weight, found),
            _ => {
                let witness = page
                    .words
                    .spelt(Formula::shortened(&self.witness, 100))
                    .ascending(page.is_ascending());
                view!(page, "witness", witness, weight, found)
            }
        };
        view!(page, "distance", lower, upper, is_exact)
    }

    fn lower_bound(&self, page: &CodePage, setup: &Setup, is_listed: bool) -> Option<View> {
        let (&Setup { n, k, .. }, bound) = (setup, self.d().at_least(self.lower));
        Some(match &self.argument {
            LowerBound::BchBound { run } if run.length == 1 => {
                view!(page, if n - k == 1 { "one-zero" } else { "no-run" }, root = page.root())
            }
            LowerBound::BchBound { run } => {
                let (powers, number) = (
                    page.powers(&page.root(), (run.first..).take(run.length), true),
                    number(page, run.length),
                );
                view!(
                    page,
                    if page.code.family.is_bch() { "bch-bound" } else { "consecutive-zeros" },
                    number,
                    powers,
                    bound
                )
            }
            LowerBound::CyclicBound { zeros } => {
                zeros.view(page, setup.generator.as_ref()?, n, bound)
            }
            LowerBound::FewRoots => view!(
                page,
                "few-roots",
                k,
                roots = number(page, k - 1),
                lower = self.lower,
                n,
                bound
            ),
            LowerBound::WeightCounts { .. }
                if !is_listed
                    && !page.brief()
                    && n <= 24
                    && setup.generator.is_some()
                    && page
                        .code
                        .symbols()
                        .checked_pow(k as u32)
                        .is_some_and(|count| count <= 16) =>
            {
                let (generator, count) =
                    (setup.generator.as_ref()?, page.code.symbols().pow(k as u32) as usize);
                let words: Vec<_> =
                    (1..count).map(|index| page.code.numbered_message(index) * generator).collect();
                let rows = table((1..=n).filter_map(|weight| {
                    let own: Vec<_> = words
                        .iter()
                        .filter(|word| word.weight() == weight)
                        .map(|word| page.words.word(word))
                        .collect();
                    (!own.is_empty()).then(|| Some(row![page; weight, own]))
                }));
                view!(page, "by-weight", rows)
            }
            LowerBound::WeightCounts { weights } => {
                let counts = across(page, false, weights.iter().map(|row| Some(row.count)));
                let by_computer = !is_listed && weights.len() > 2;
                let weights = across(page, true, weights.iter().map(|row| Some(row.weight)));
                view!(page, "weights", symbols = page.symbol(2), by_computer, weights, counts)
            }
            LowerBound::NoLighterMultiple if self.lower < 2 => return None,
            LowerBound::NoLighterMultiple if self.lower == 2 => view!(page, "no-single-term"),
            LowerBound::NoLighterMultiple => view!(
                page,
                "independent",
                remainders =
                    setup.generator.as_ref().filter(|_| n <= 16 && !page.brief()).map(|g| {
                        let remainder = |i: usize| {
                            page.poly(&Poly::monomial(page.ring.domain.one(), i).modulo(g))
                        };
                        table((0..n).map(|i| {
                            Some(row![page; i, entry(remainder(i), reduced(power(page.x(), i), g))])
                        }))
                    }),
                top = power(page.x(), n - 1),
                most = self.lower - 1,
                bound
            ),
        })
    }
}
