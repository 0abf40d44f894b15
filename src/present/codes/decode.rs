//! Decoding: what every decoder starts from and ends with.

use std::ops::Deref;

use super::CodePage;
use super::setup::Needs;
use crate::present::counts::ordinal;
use crate::present::prelude::*;
use crate::problem::codes::{Decode as Given, DecodeMethod as Method, Design};
use crate::trace::codes::{Decode, Decoder, Failure, Fillings, Outcome, Setup};

/// A page that knows the word being decoded.
pub(super) struct Decoding<'a> {
    page: CodePage<'a>,
    pub(super) given: &'a Given,
    pub(super) proof: &'a Decode,
    pub(super) setup: &'a Setup,
    /// The number of errors that can be corrected, where the decoder has one.
    capacity: Option<usize>,
}

impl<'a> Deref for Decoding<'a> {
    type Target = CodePage<'a>;

    fn deref(&self) -> &CodePage<'a> {
        &self.page
    }
}

impl<'a> Decoding<'a> {
    fn new(proof: &'a Decode, given: &'a Given, page: &'a Page<'a>) -> Self {
        let capacity = match &proof.decoder {
            Decoder::TooManyErasures { .. } => None,
            Decoder::DecodeByRemainder(work) => work.capacity,
            Decoder::DecodeByZeros(work) => Some(work.capacity),
            Decoder::Gao(work) => Some(work.capacity),
            Decoder::BerlekampWelch(work) => Some(work.capacity),
        };
        Self { page: CodePage::new(page, &given.code), given, proof, setup: &proof.code, capacity }
    }

    pub(super) fn most(&self) -> usize {
        self.capacity.unwrap_or(0)
    }

    pub(super) fn erased(&self) -> Vec<usize> {
        self.given.erasures.iter().copied().collect()
    }

    /// The only error pattern that could be within capacity.
    pub(super) fn error(&self) -> Option<&'a Poly> {
        match &self.proof.outcome {
            Outcome::Decoded { error, .. } | Outcome::NotACodeword { error, .. } => Some(error),
            Outcome::Undecodable { .. } => None,
        }
    }

    /// "the erasure" or "the erasures", if there are any.
    pub(super) fn the_erasures(&self) -> Option<View> {
        let count = self.given.erasures.len();
        (count > 0).then(|| view!(self, "the-erasures", count))
    }

    /// How many errors a distance leaves room for beside the erasures.
    pub(super) fn room(&self, distance: usize) -> View {
        let count = self.given.erasures.len();
        let (bound, errors) = (
            supposed("2e + # < #", (count, distance)),
            (self.most() > 0).then(|| self.errors(self.most())),
        );
        view!(self, "room", distance, erasures = self.erasures(count), bound, errors)
    }

    pub(super) fn is_by_table(&self) -> bool {
        matches!(self.proof.method, Method::PowerTable | Method::Quadratic)
    }

    /// Whether the method has not itself shown that its result is a codeword.
    fn needs_check(&self, positions: &[usize]) -> bool {
        self.code.zeros().zip(self.setup.design.as_ref()).is_some_and(|(zeros, design)| match self
            .is_by_table()
        {
            _ if matches!(zeros.design, Design::Exponents(_)) => true,
            true => design.run.first != 1 || design.run.length % 2 == 1,
            false => !positions.is_empty() || !self.given.erasures.is_empty(),
        })
    }

    /// Whether the check compares the error's values at the zeros with the word's, and so needs no generator.
    fn checks_values(&self, error: &Poly) -> bool {
        self.setup.design.is_some() && self.given.systematic && (1..=12).contains(&error.weight())
    }

    fn values_check(&self, error: &Poly) -> Option<View> {
        let (zeros, design) = self.code.zeros().zip(self.setup.design.as_ref())?;
        let leaders: Vec<_> = design.cosets.iter().map(|factor| factor.leader()).collect();
        let exponents = if leaders.is_empty() { &design.required } else { &leaders };
        let row = |&j: &u64| {
            let (shown, zero) = (power_or_one(self.root(), j), zeros.power(j));
            let own = self.evaluation(&symbol("E"), error, shown.clone(), &zero);
            own.equals(value_at(&symbol("D"), &self.proof.received, &shown)).row()
        };
        let kept = if self.full() { 32 } else { 4 };
        let rows = aligned_sentence(self, exponents.iter().take(kept).map(row));
        let error = self.code.is_binary().then(|| definition(symbol("E(x)"), self.poly(error)));
        Some(view!(self, "check-values", error, rows, is_cut = exponents.len() > kept))
    }

    /// "the 3rd and 5th digits", as a reader counts them from the left.
    fn places(&self, positions: &[usize]) -> View {
        let place = |&i: &usize| {
            ordinal(self, if self.words.is_reversed { self.code.n - i } else { i + 1 })
        };
        view!(
            self,
            "places",
            places = self.words.in_order(positions.iter().map(place)),
            symbols = self.symbol(positions.len())
        )
    }

    /// "error is in the 3rd digit, at x^2".
    fn errors_at(&self, positions: &[usize]) -> View {
        let (count, places) = (positions.len(), self.places(positions));
        match self.code.points() {
            Some(points) => view!(
                self,
                "errors-at-points",
                count,
                places,
                points = positions.iter().map(|&i| &points[i]).collect::<Vec<_>>()
            ),
            None => view!(
                self,
                "errors-at",
                count,
                places,
                powers = self.words.in_order(positions.iter().map(|&i| power(self.x(), i)))
            ),
        }
    }

    fn is_unfilled(&self) -> bool {
        matches!(self.proof.outcome, Outcome::Undecodable { reason: Failure::TooManyErasures })
    }
}

impl Present for Decode {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        self.code.setting(&CodePage::new(page, &given.code))
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let page = &Decoding::new(self, given, page);
        let word = page.words.marked(&self.received, 0..given.code.n, Vec::new(), page.erased());
        let has_generator = self.code.design.is_none() && self.code.generator.is_some();
        let task = match given.burst {
            Some(burst) => view!(page, "decode-burst", word, burst),
            None if page.most() == 0 || has_generator => view!(page, "decode", word),
            None => view!(
                page,
                "decode-errors",
                word,
                errors = page.errors(page.most()),
                erasures = page.the_erasures()
            ),
        };
        let heading = |method| match method {
            Method::Syndrome => "use-syndrome",
            Method::Meggitt => "use-meggitt",
            Method::ErrorTrapping => "use-error-trapping",
            Method::PowerTable => "use-power-table",
            Method::Quadratic => "use-quadratic",
            Method::Peterson => "use-peterson",
            Method::BerlekampMassey => "use-berlekamp-massey",
            Method::Euclid => "use-euclid",
            Method::Gao => "use-gao",
            Method::BerlekampWelch => "use-berlekamp-welch",
            Method::StandardArray | Method::Nearest => unreachable!("`DecodeLinear` takes these"),
        };
        let (erased, encoding) = (
            (!given.erasures.is_empty()).then(|| page.symbol(1)),
            self.code
                .generator
                .as_ref()
                .map(|_| view!(page, "encoded", systematic = given.systematic)),
        );
        let distance = match &self.decoder {
            Decoder::DecodeByRemainder(work) => work.given_distance(page),
            _ => None,
        };
        view!(
            page,
            "statement",
            distance,
            task,
            erased,
            encoding,
            method = given.method.map(|method| view!(page, heading(method)))
        )
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        let (page, has_erasures) = (&Decoding::new(self, given, page), !given.erasures.is_empty());
        let plan = match self.method {
            Method::Gao => view!(page, "hint-gao"),
            Method::BerlekampWelch => view!(page, "hint-berlekamp-welch"),
            _ if self.code.design.is_some() => super::algebraic::hint(page),
            method => super::remainder::hint(page, method),
        };
        let erasures = has_erasures
            .then(|| view!(page, "hint-erasures", has_points = given.code.points().is_some()));
        view!(page, "hint", erasures, plan)
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let page = &Decoding::new(self, given, page);
        let (code, received) = match self.decoder {
            Decoder::TooManyErasures { .. } => {
                (self.fillings.as_ref().map(|_| self.opening(page)), None)
            }
            _ => (
                Some(self.opening(page)),
                (self.code.generator.is_some() && !page.is_unfilled()).then(|| self.reading(page)),
            ),
        };
        let decoder = match &self.decoder {
            Decoder::TooManyErasures { distance } => {
                let (most, count) =
                    (page.erasures(distance - 1), page.erasures(given.erasures.len()));
                let formula = sum((
                    minus(symbol("n").meaning(self.code.n), symbol("k").meaning(self.code.k)),
                    1,
                ));
                match page.is_reed_solomon() {
                    true => view!(
                        page,
                        "too-few-symbols",
                        distance = equation(formula, distance),
                        most,
                        count,
                        k = definition(symbol("k"), self.code.k)
                    ),
                    false => view!(page, "too-many-erasures", distance, most, count),
                }
            }
            Decoder::DecodeByRemainder(work) => work.view(page),
            Decoder::DecodeByZeros(work) => work.view(page),
            Decoder::Gao(work) => work.view(page),
            Decoder::BerlekampWelch(work) => work.view(page),
        };
        let is_far = !matches!(self.outcome, Outcome::Decoded { .. }) && page.most() > 0;
        let far = is_far.then(|| {
            view!(
                page,
                "far",
                number = number(page, page.most()),
                symbols = page.symbol(page.most()),
                erasures = page.the_erasures()
            )
        });
        view!(
            page,
            "working",
            code,
            received,
            decoder,
            outcome = self.outcome.view(page),
            far,
            fillings = self.fillings.as_ref().map(|fillings| fillings.view(page))
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let (page, k) = (&Decoding::new(self, given, page), self.code.k);
        let erasures = page.the_erasures();
        let Outcome::Decoded { positions, codeword, message, .. } = &self.outcome else {
            return match given.burst {
                _ if self.fillings.as_ref().is_some_and(|all| all.codewords.len() == 1) => {
                    view!(
                        page,
                        "answer-one-filling",
                        word = self.fillings.as_ref().map(|all| page.words.word(&all.codewords[0]))
                    )
                }
                _ if page.is_unfilled() => view!(
                    page,
                    if page.is_reed_solomon() { "answer-erased" } else { "answer-unsure" }
                ),
                Some(burst) => view!(page, "answer-no-burst", burst),
                None if page.most() > 0 => {
                    view!(page, "answer-too-many", errors = page.errors(page.most()), erasures)
                }
                None => view!(page, "answer-detected", erasures),
            };
        };
        let (codeword, word) = (page.words.word(codeword), page.part(message, 0..k));
        let result = match given.code.points() {
            Some(_) => view!(
                page,
                "message-polynomial",
                codeword,
                polynomial = definition(symbol("f(x)"), page.poly(message)),
                word
            ),
            None if given.systematic => {
                let number = (k > 1).then(|| number(page, k));
                view!(
                    page,
                    "message-within",
                    codeword,
                    rising = page.is_ascending(),
                    number,
                    symbols = page.symbol(k),
                    word
                )
            }
            None => view!(page, "message", codeword, word),
        };
        view!(
            page,
            "answer",
            errors = (!positions.is_empty()).then(|| page.errors_at(positions)),
            erasures,
            result
        )
    }
}

impl Decode {
    fn opening(&self, page: &Decoding) -> View {
        let (is_checked, division) = match &self.outcome {
            Outcome::Decoded { positions, division, error, .. } => {
                (page.needs_check(positions) && !page.checks_values(error), division.as_ref())
            }
            Outcome::NotACodeword { division, .. } => (true, Some(division)),
            Outcome::Undecodable { .. } => (false, None),
        };
        let has_generator = self.code.design.is_none() && self.code.generator.is_some();
        let generator =
            has_generator || !page.given.systematic || is_checked || self.fillings.is_some();
        let printed = [&self.received]
            .into_iter()
            .chain(division.filter(|_| generator).map(|division| &division.quotient))
            .collect();
        self.code.view(
            page,
            Needs {
                arithmetic: !has_generator || page.code.field.degree() > 1,
                generator,
                printed,
            },
        )
    }

    fn reading(&self, page: &Decoding) -> View {
        let polynomial = definition(symbol("D(x)"), page.poly(&self.received));
        let heading = ["reading", "reading-one-erasure"]
            .get(page.given.erasures.len())
            .unwrap_or(&"reading-erasures");
        view!(page, heading, first = page.first_term(), polynomial)
    }
}

impl Fillings {
    fn view(&self, page: &Decoding) -> View {
        let word = |word: &Poly| {
            entry(page.words.marked(word, 0..page.code.n, page.erased(), Vec::new()), word)
        };
        let (words, count): (Vec<_>, _) =
            (self.codewords.iter().take(2).map(word).collect(), self.codewords.len());
        let verdict = view!(
            page,
            ["no-filling", "one-filling"].get(count).unwrap_or(&"several-fillings"),
            words,
            number = number(page, count)
        );
        view!(page, "fillings", ways = self.ways, verdict)
    }
}

impl Outcome {
    fn view(&self, page: &Decoding) -> Option<View> {
        let error_is = |error: &Poly| definition(symbol("E(x)"), page.poly(error));
        let (error, positions, codeword, division, message) = match self {
            Self::Decoded { error, positions, codeword, division, message } => {
                (error, positions, codeword, division, message)
            }
            Self::Undecodable { .. } => return None,
            Self::NotACodeword { error, division } => {
                let word = &page.proof.received - error;
                let unused = page.code.zeros().zip(page.setup.design.as_ref()).and_then(
                    |(zeros, design)| {
                        design
                            .required
                            .iter()
                            .map(|&j| (j, zeros.power(j)))
                            .find(|(_, zero)| !word.at(zero).is_zero())
                    },
                );
                if let Some((j, zero)) = unused {
                    let (name, shown) = (
                        symbol(if error.is_zero() { "D" } else { "(D - E)" }),
                        power_or_one(page.root(), j),
                    );
                    let value = match word.weight() {
                        ..=12 => page.evaluation(&name, &word, shown.clone(), &zero),
                        _ => equation(value_at(&name, &word, &shown), word.at(&zero)),
                    };
                    let error = (!error.is_zero()).then(|| error_is(error));
                    return Some(view!(
                        page,
                        "other-zero",
                        error,
                        zero = shown,
                        value = value.differs_from(0).display()
                    ));
                }
                let remainder = entry(
                    page.poly(&division.remainder),
                    reduced(minus(&page.proof.received, error), page.setup.g()),
                );
                return Some(view!(
                    page,
                    "not-a-codeword",
                    error = (!error.is_zero()).then(|| error_is(error)),
                    remainder
                ));
            }
        };
        let (n, erasures, doubt) = (page.code.n, page.the_erasures(), page.needs_check(positions));
        let word = page.words.marked(
            codeword,
            0..n,
            [&positions[..], &page.erased()].concat(),
            Vec::new(),
        );
        let word =
            (n <= 64 || page.full()).then(|| entry(word, minus(&page.proof.received, error)));
        let (places, is_changed) = (
            (!positions.is_empty()).then(|| page.places(positions)),
            !positions.is_empty() || erasures.is_some(),
        );
        let Some(division) = division else {
            let comparison =
                view!(page, if places.is_some() { "differs" } else { "agrees" }, places, erasures);
            return Some(view!(page, "evaluated", erasures, word, comparison));
        };
        let result = word
            .as_ref()
            .filter(|_| is_changed)
            .map(|word| view!(page, if doubt { "corrected-word" } else { "codeword" }, word));
        let correction = is_changed.then(|| match erasures {
            None if page.code.is_binary() => view!(
                page,
                "flip",
                errors = page.errors_at(positions),
                count = positions.len(),
                result
            ),
            _ if error.is_zero() => view!(page, "zeros-were-right", erasures, word),
            _ => view!(page, "subtract", error = error_is(error), places, erasures, result),
        });
        let multiple = || entry(times((page.poly(&division.quotient), page.setup.g())), codeword);
        let check = match &result {
            _ if !page.given.systematic => Some(view!(
                page,
                "divide",
                doubt,
                message =
                    super::code::named("I(x)", over(codeword, page.setup.g()), page.poly(message))
            )),
            _ if !doubt => None,
            _ if page.checks_values(error) => page.values_check(error),
            _ if codeword.is_zero() => Some(view!(page, "zero-word")),
            result => {
                let heading = if result.is_some() {
                    "check-word"
                } else if is_changed {
                    "check-result"
                } else {
                    "check-received"
                };
                Some(view!(
                    page,
                    heading,
                    multiple = multiple(),
                    is_generator = division.quotient.is_one()
                ))
            }
        };
        Some(view!(page, "decoded", correction, check))
    }
}
