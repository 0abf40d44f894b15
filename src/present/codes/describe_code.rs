//! The description of a code.

use dashu_ratio::RBig;

use super::CodePage;
use super::code::named;
use super::setup::Needs;
use crate::present::prelude::*;
use crate::problem::codes::DescribeCode as Given;
use crate::trace::Proof;
use crate::trace::codes::{Cyclicity, DescribeCode, Setup};

/// k/n in its lowest terms.
fn rate(&Setup { n, k, .. }: &Setup) -> Formula {
    let (top, bottom) = (RBig::from(k) / RBig::from(n)).into_parts();
    if bottom.is_one() { top.into() } else { over(top, bottom) }
}

impl Present for DescribeCode {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        self.code.setting(&CodePage::new(page, &given.code))
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let (generator, dimension) =
            (self.code.design.is_some(), !CodePage::new(page, &given.code).is_reed_solomon());
        let matrices = self
            .matrices
            .as_ref()
            .map(|matrices| view!(page, "ask-matrices", has_check = !matrices.check.is_empty()));
        view!(page, "statement", generator, dimension, matrices, list = given.list)
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        match given.code.points() {
            Some(_) => view!(page, "hint-points"),
            None => view!(
                page,
                "hint",
                is_bch = given.code.family.is_bch(),
                has_zeros = self.code.design.is_some()
            ),
        }
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (page, setup, cyclic) =
            (&CodePage::new(page, &given.code), &self.code, self.cyclicity.cyclic);
        let printed = Vec::from_iter(cyclic.then_some(&self.cyclicity.division.quotient));
        let code =
            setup.view(page, Needs { arithmetic: !page.words.is_prime, generator: true, printed });
        let (n, k) = (symbol("n").meaning(setup.n), symbol("k").meaning(setup.k));
        let dimension = setup.design.is_none().then(|| match setup.generator {
            Some(_) => view!(page, "dimension", degree = setup.degree(), k = setup.dimension()),
            None => {
                view!(
                    page,
                    "dimension-points",
                    length = definition(&n, setup.n),
                    dimension = definition(&k, setup.k),
                    n = setup.n,
                    k = setup.k
                )
            }
        });
        let (count, rate) = (
            power(given.code.symbols(), setup.k),
            chain((over(k, n), over(setup.k, setup.n), rate(setup))),
        );
        let cyclicity = self.cyclicity.view(page, setup);
        let matrices = match &self.matrices {
            Some(matrices) => Some(matrices.view(page, setup, cyclic)),
            None => (!page.brief()).then(|| view!(page, "too-wide", n = setup.n)),
        };
        let (list, distance) = (
            given.list.then(|| self.codewords_view(page)),
            self.distance.view(page, setup, given.list),
        );
        let (detects, corrects) = (self.distance.lower.saturating_sub(1), self.distance.corrects);
        let up_to = |count: usize| view!(page, "up-to", count, errors = page.errors(count));
        let is_exact = self.distance.lower == self.distance.upper;
        let power = (detects > 0).then(|| {
            view!(
                page,
                "power",
                detects = up_to(detects),
                corrects = (corrects > 0).then(|| up_to(corrects)),
                is_exact
            )
        });
        view!(
            page,
            "working",
            code,
            has_zeros = setup.design.is_some(),
            dimension,
            count,
            rate,
            cyclicity,
            matrices,
            list,
            distance,
            power
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let (page, setup) = (&CodePage::new(page, &given.code), &self.code);
        let [n, k] =
            [("n", setup.n), ("k", setup.k)].map(|(name, value)| definition(symbol(name), value));
        let (is_exact, distance) =
            (self.distance.lower == self.distance.upper, self.distance.found());
        let summary = view!(
            page,
            "summary",
            cyclic = self.cyclicity.cyclic,
            n,
            k,
            rate = rate(setup),
            is_exact,
            distance
        );
        let is_given = setup.generator.is_some() && setup.design.is_none();
        let generator = self.answer(given).generator.filter(|_| !is_given);
        let generator = generator
            .map(|g| definition(symbol("g(x)"), page.words.spelt(Formula::shortened(&g, setup.n))));
        let words: Vec<_> = self
            .codewords
            .iter()
            .filter(|_| given.list)
            .map(|row| page.words.word(&row.codeword))
            .collect();
        view!(
            page,
            "answer",
            summary,
            generator,
            words,
            matrices = self.matrices.as_ref().map(|matrices| matrices.answer(page))
        )
    }
}

impl DescribeCode {
    fn codewords_view(&self, page: &CodePage) -> View {
        let (abridged, generator) =
            (page.excerpt_of(self.codewords.len(), 128, 4096), self.code.generator.as_ref());
        let rows = table(abridged.map(|i| {
            let (message, word) = (&self.codewords[i].message, &self.codewords[i].codeword);
            let product = generator.map(|g| entry(page.poly(word), times((message, g))));
            row![page; page.poly(message), Column(product), page.words.word(word), self.codewords[i].weight]
        }));
        view!(page, if generator.is_some() { "products" } else { "values" }, abridged, rows)
    }
}

impl Cyclicity {
    fn view(&self, page: &CodePage, setup: &Setup) -> View {
        let (division, checks) = (&self.division, self.division.divisor.len() - 1);
        if setup.generator.is_none() && checks == 0 {
            return view!(page, "every-word");
        }
        let (top, least) = (
            power(page.x(), setup.n),
            page.code.points().map(|points| self.least_codeword(page, points)),
        );
        let cycle = minus(&top, 1);
        let verdict = self.stray.is_none().then(|| {
            if !division.remainder.is_zero() {
                return view!(
                    page,
                    "not-cyclic",
                    cycle,
                    remainder = entry(
                        page.falling(&division.remainder),
                        reduced(&cycle, &division.divisor)
                    )
                );
            }
            let heading =
                if setup.design.as_ref().is_some_and(|design| design.order == setup.n as u64) {
                    "cyclic-by-roots"
                } else {
                    "cyclic"
                };
            let h =
                named("h(x)", over(&cycle, &division.divisor), page.falling(&division.quotient));
            view!(page, heading, order = equation(&top, 1).supposed(), cycle, h)
        });
        let is_drawn = page.full() && !division.stages.is_empty() && self.stray.is_none();
        let aside = is_drawn.then(|| {
            view!(page, "aside", cycle, work = division.of_word(page, cycle.clone(), "R(x)"))
        });
        let register = (self.cyclic
            && checks <= 16
            && page.full()
            && division.divisor.is_monic())
        .then(|| {
            let tap =
                |c: Scalar| page.words.spelt(if page.is_even() { c.into() } else { minus(0, c) });
            let taps =
                division.divisor.coefficients().take(checks).map(tap).chain([1.into()]).collect();
            let state = |tick: usize| Poly::monomial(page.ring.domain.one(), tick).modulo(&division.divisor);
            let cells = |tick: usize| {
                let content = |i| page.words.spelt(state(tick).coefficient(i));
                let contents = list((0..checks).map(content).collect::<Vec<_>>()).bracketed();
                row![page; tick + 1, contents, congruence(page.falling(&state(tick)), power(page.x(), tick), &division.divisor).first_side_only()]
            };
            let ticks = (checks <= 8).then(|| table((0..=setup.n.min(16)).map(|tick| Some(cells(tick)))));
            view!(page, "register", is_even = page.is_even(), figure = register(page, taps), ticks)
        });
        view!(page, "cyclicity", least, verdict, aside, register)
    }

    /// Whether a code with points is the multiples of its codeword of least degree.
    fn least_codeword(&self, page: &CodePage, points: &[Scalar]) -> View {
        let (k, roots) = (page.code.k, &points[page.code.checks() + 1..]);
        let message = match roots.len() {
            ..=8 => times(roots.iter().map(|a| minus(page.x(), a)).collect::<Vec<_>>()),
            _ => symbol("\\prod (x - a)"),
        };
        let heading = ["constant-messages", "one-root"].get(k - 1).unwrap_or(&"several-roots");
        let reason = view!(page, heading, number = number(page, k - 1), message);
        let test = match self.stray.zip(self.stray_division.as_ref()) {
            Some((j, division)) => {
                let remainder = entry(
                    page.falling(&division.remainder),
                    reduced(&division.dividend, &division.divisor),
                );
                Some(view!(
                    page,
                    "stray",
                    message = power_or_one(page.x(), j as u64),
                    word = page.falling(&division.dividend),
                    remainder
                ))
            }
            None => (k > 1).then(|| {
                view!(page, "all-multiples", messages = page.powers(&page.x(), 0..k as u64, true))
            }),
        };
        view!(
            page,
            "least-codeword",
            reason,
            g = definition(symbol("g(x)"), page.falling(&self.division.divisor)),
            test
        )
    }
}
