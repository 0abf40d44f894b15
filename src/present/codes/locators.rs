//! The ways from the syndromes to the positions of the errors.

use super::Decoding;
use super::algebraic::rising;
use super::code::{named, short};
use crate::present::prelude::*;
use crate::trace::codes::{HalfEuclid, Iteration, Location, Pair};
use crate::trace::fields::RowReduction;

/// The syndromes of the errors alone.
pub(super) struct Syndromes<'a> {
    /// What the syndromes were called when they were worked out.
    pub(super) names: &'a [Formula],
    /// S, or T once erasures are taken out.
    pub(super) letter: &'static str,
    pub(super) values: &'a [Scalar],
}

impl Location {
    pub(super) fn locator(&self) -> Option<&Poly> {
        match self {
            Self::ErrorQuadratic { locator, .. } => Some(locator),
            Self::Peterson { locator, .. }
            | Self::BerlekampMassey { locator, .. }
            | Self::KeyEquation { locator, .. } => locator.as_ref(),
            Self::FirstSyndromeZero | Self::SingleError { .. } | Self::ErrorPairs { .. } => None,
        }
    }

    pub(super) fn view(&self, page: &Decoding, s: &Syndromes) -> View {
        match self {
            Self::FirstSyndromeZero => {
                let pair =
                    (page.most() == 2).then(|| supposed("#^i + #^j \\ne 0", [&page.root(); 2]));
                view!(page, "first-zero", second = s.is_not_zero(1), first = s.names[0], pair)
            }
            Self::SingleError { cube, locator, position } => {
                s.single(page, cube.as_ref(), locator, *position)
            }
            Self::ErrorPairs { cube, pairs, found } => s.pairs(page, cube, pairs, *found),
            Self::ErrorQuadratic { cube, ratio, square, locator } => {
                let formula = |first: &Formula, third: &Formula, square| {
                    sum((fraction(third, first), square))
                };
                let [first, third] = [0, 1].map(|i| Formula::from(&s.values[i]));
                let put =
                    (!s.values[0].is_one()).then(|| formula(&first, &third, power(&first, 2)));
                let general = formula(&s.names[0], &s.names[1], raised(&s.names[0], 2));
                let (name, value) =
                    (symbol("X_1X_2").meaning(locator.coefficient(0)), locator.coefficient(0));
                let product = equalities((name, general, put, grouped_sum((ratio, square)), value));
                let [one, two] =
                    ["X_1 = #^i", "X_2 = #^j"].map(|claim| supposed(claim, page.root()));
                view!(
                    page,
                    "quadratic",
                    test = s.one_error_test(page, cube),
                    one,
                    two,
                    product,
                    locator = definition(symbol("\\sigma(x)"), locator)
                )
            }
            Self::Peterson { reduction, rank, locator } => {
                s.peterson(page, reduction, *rank, locator.as_ref())
            }
            Self::BerlekampMassey { iterations, locator } => {
                s.berlekamp_massey(page, iterations, locator.as_ref())
            }
            Self::KeyEquation { euclid, locator } => s.key_equation(page, euclid, locator.as_ref()),
        }
    }
}

impl Syndromes<'_> {
    fn is_not_zero(&self, index: usize) -> Relation {
        self.names[index].stated().differs_from(0)
    }

    fn numbered(&self, number: usize) -> Formula {
        symbol(self.letter).sub(number).meaning(&self.values[number - 1])
    }

    /// One error makes the second syndrome the cube of the first.
    fn one_error_test(&self, page: &Decoding, cube: &Scalar) -> View {
        let (root, [first, second]) = (page.root(), [&self.names[0], &self.names[1]]);
        let (one, three) = (
            supposed("# = #^i", (first, &root)),
            supposed("# = #^{3i} = #^3", (second, &root, first)),
        );
        let (test, is_single) = (equation(raised(first, 3), cube), *cube == self.values[1]);
        let test = if is_single { test.equals(second) } else { test.differs_from(second) };
        view!(page, "one-error-test", first = self.is_not_zero(0), one, three, is_single, test)
    }

    fn single(
        &self,
        page: &Decoding,
        cube: Option<&Scalar>,
        locator: &Scalar,
        position: Option<usize>,
    ) -> View {
        let (root, values) = (page.root(), self.values);
        let ratio = (values.len() > 1 && cube.is_none() && !values[0].is_one())
            .then(|| over(&values[1], &values[0]));
        let own = position.filter(|&i| i > 0).map(|i| power(&root, i));
        let sides = equalities((pattern("#^i", &root).meaning(locator), ratio, locator, own));
        let ending = match position {
            Some(i) => view!(page, "position", sides, position = definition(symbol("i"), i)),
            None => view!(page, "no-position", sides, last = page.code.n - 1),
        };
        match (cube, self.names) {
            (Some(cube), _) => {
                view!(page, "single-by-cube", test = self.one_error_test(page, cube), ending)
            }
            (_, [first, second, ..]) => {
                view!(
                    page,
                    "single-by-ratio",
                    first = self.is_not_zero(0),
                    claim = supposed("# = #^i #", (second, root, first)),
                    ending
                )
            }
            (_, names) => view!(
                page,
                "single",
                first = self.is_not_zero(0),
                claim = supposed("# = #^i", (&names[0], root)),
                ending
            ),
        }
    }

    fn pairs(&self, page: &Decoding, cube: &Scalar, pairs: &[Pair], found: Option<usize>) -> View {
        let (root, field, count, [first, third]) =
            (page.root(), page.code.field, pairs.len(), [&self.values[0], &self.values[1]]);
        let (test, tuple) =
            (self.one_error_test(page, cube), |pair: &Pair| list(pair.positions).bracketed());
        let trials = (count > 0).then(|| {
            let is_whole = count <= 32 || page.full();
            let shown =
                || (0..count).filter(|&i| is_whole || i < 8 || found == Some(i)).map(|i| &pairs[i]);
            let cubes = |pair: &Pair| {
                Some(entry(
                    Formula::from(&pair.cubes).marked_if(pair.cubes == *third),
                    sum(pair.positions.map(|i| power(&root, 3 * i))),
                ))
            };
            let (heading, cubes) = (
                across(page, true, shown().map(|pair| Some(tuple(pair)))),
                across(page, false, shown().map(cubes)),
            );
            let has_table = field.degree() > 1
                && page.code.zeros().is_some_and(|zeros| zeros.root == field.primitive());
            let (other, is_short) = (
                supposed("#^j = # + #^i", (&root, first, &root)),
                (page.code.n as u64) < field.group_order(),
            );
            let worked = shown()
                .filter(|pair| page.full() || pair.cubes == *third)
                .take(if page.brief() { 0 } else { 32 })
                .map(|pair| {
                    let terms = pair.positions.map(|i| {
                        page.code.zeros().expect("the decoder uses zeros").root.pow(3 * i)
                    });
                    let powers = sum(pair.positions.map(|i| power(&root, 3 * i)));
                    equalities((
                        powers,
                        grouped_sum(&terms[..]),
                        as_polynomial(grouped_sum(&terms[..])),
                        as_polynomial(&pair.cubes),
                        &pair.cubes,
                    ))
                    .row()
                });
            let worked: Vec<_> = worked.collect();
            let worked = (!worked.is_empty()).then(|| {
                view!(
                    page,
                    "pairs-worked",
                    pair = found.filter(|_| worked.len() == 1).map(|i| tuple(&pairs[i])),
                    rows = aligned_sentence(page, worked)
                )
            });
            let plan = view!(page, "pair-plan", other, has_table, root, is_short);
            let verdict = match found {
                None => Some(view!(page, "no-pair", third)),
                Some(i) => (count > 1).then(|| view!(page, "pair", pair = tuple(&pairs[i]), third)),
            };
            view!(
                page,
                "trials",
                worked,
                plan,
                count = (!is_whole).then_some(count),
                is_needed = found >= Some(8),
                heading,
                root,
                cubes,
                verdict
            )
        });
        let (sum, cubes) = (
            supposed("#^i + #^j = #", (&root, &root, first)),
            supposed("#^{3i} + #^{3j} = #", (&root, &root, third)),
        );
        view!(page, "pairs", test, sum, cubes, trials)
    }

    fn peterson(
        &self,
        page: &Decoding,
        reduction: &RowReduction,
        rank: usize,
        locator: Option<&Poly>,
    ) -> View {
        let (most, letter) = (page.most(), symbol(self.letter));
        if let Some(locator) = locator.filter(|_| most <= 2) {
            return self.by_determinant(page, locator);
        }
        let matrix_view = match most {
            1 => view!(page, "one-entry", entry = equation(self.numbered(1), &self.values[0])),
            _ => {
                let (first, last, work) = (
                    self.numbered(most + 1),
                    self.numbered(2 * most),
                    reduction.view(page, 1, false),
                );
                view!(
                    page,
                    "rank-matrix",
                    root = page.root(),
                    relation = supposed(
                        "#_j\\sigma_0 + #_{j + 1}\\sigma_1 + \\cdots + #_{j + \\nu} = 0",
                        (&letter, &letter, &letter)
                    ),
                    errors = page.errors(most),
                    most,
                    letter,
                    first,
                    last,
                    work
                )
            }
        };
        let conclusion = match locator {
            None if rank == 0 => view!(page, "rank-zero", is_matrix = most > 1),
            None => view!(page, "wrong-pivots", letter, rank, errors = page.errors(rank)),
            Some(locator) => self.by_rank(page, reduction, locator),
        };
        view!(page, "peterson", matrix = matrix_view, conclusion)
    }

    /// With room for two errors or fewer, a determinant is less work than a row reduction.
    fn by_determinant(&self, page: &Decoding, locator: &Poly) -> View {
        let (name, value) =
            (|j: usize| self.numbered(j), |j: usize| Formula::from(&self.values[j - 1]));
        let cross = |[a, b, c, d]: [usize; 4], term: &dyn Fn(usize) -> Formula| {
            minus(dotted((term(a), term(b))), dotted((term(c), term(d))))
        };
        let determinant = (page.most() == 2)
            .then(|| &self.values[0] * &self.values[2] - &self.values[1] * &self.values[1]);
        let delta =
            symbol("\\Delta").meaning(determinant.clone().unwrap_or(page.ring.domain.zero()));
        let test = determinant.as_ref().map(|determinant| {
            chain((
                &delta,
                minus(beside((name(1), name(3))), raised(&name(2), 2)),
                cross([1, 3, 2, 2], &value),
                determinant,
            ))
            .display()
        });
        let Some(determinant) = determinant.filter(|_| locator.len() == 3) else {
            let ratio = equalities((
                symbol("X").meaning(-locator.coefficient(0)),
                over(name(2), name(1)),
                over(value(2), value(1)),
                -locator.coefficient(0),
            ));
            return view!(
                page,
                "by-ratio",
                test,
                first = name(1),
                root = page.root(),
                letter = symbol(self.letter),
                ratio
            );
        };
        let unknown = |j: usize| symbol("\\sigma").sub(j).meaning(locator.coefficient(j));
        let relation = |j: usize| {
            equation(
                sum((
                    beside((name(j), unknown(0))),
                    beside((name(j + 1), unknown(1))),
                    name(j + 2),
                )),
                0,
            )
            .row()
        };
        let solved = |j: usize, indices: [usize; 4]| {
            let top = &locator.coefficient(j) * &determinant;
            let sides = (
                fraction(cross(indices, &name), &delta),
                fraction(cross(indices, &value), &determinant),
                fraction(top, &determinant),
            );
            equalities((unknown(j), sides, locator.coefficient(j))).row()
        };
        view!(
            page,
            "by-determinant",
            test,
            root = page.root(),
            relations = aligned_sentence(page, [relation(1), relation(2)]),
            solved = aligned_sentence(page, [solved(0, [2, 4, 3, 3]), solved(1, [2, 3, 1, 4])]),
            result = definition(symbol("\\sigma(x)"), locator)
        )
    }

    fn by_rank(&self, page: &Decoding, reduction: &RowReduction, locator: &Poly) -> View {
        let (most, rank, is_even) = (page.most(), locator.len() - 1, page.is_even());
        let unknown = |j: usize| symbol("\\sigma").sub(j).meaning(locator.coefficient(j));
        let result = definition(symbol("\\sigma(x)"), short(locator));
        let solution = {
            let value = |j: usize| {
                equation(
                    unknown(j).meaning(-&reduction.reduced.rows()[j][rank]),
                    locator.coefficient(j),
                )
            };
            let values: Vec<_> = (0..rank).filter(|_| rank <= 6).map(value).collect();
            let column =
                view!(page, if rank == most { "last-column" } else { "column" }, column = rank + 1);
            view!(page, "read-off", column, is_even, rank, values, result)
        };
        let form = equation(
            symbol("\\sigma(x)"),
            sum((power(page.x(), rank), general(&symbol("\\sigma"), &page.x(), rank))),
        )
        .supposed();
        view!(
            page,
            "by-rank",
            letter = symbol(self.letter),
            rank,
            errors = page.errors(rank),
            form,
            solution
        )
    }

    fn berlekamp_massey(
        &self,
        page: &Decoding,
        iterations: &[Iteration],
        locator: Option<&Poly>,
    ) -> View {
        let (most, letter, last) =
            (page.most(), symbol(self.letter), &iterations[iterations.len() - 1]);
        let plan = match page.earlier("berlekamp-massey", self.letter) {
            Some(place) => view!(page, "recurrence-cited", place),
            None => {
                let rule = supposed(
                    "\\Delta = #_r + \\Lambda_1#_{r - 1} + \\cdots + \\Lambda_L#_{r - L}",
                    [&letter; 3],
                );
                view!(page, "recurrence", letter, rule)
            }
        };
        // In a binary word each even syndrome is a square, which makes its discrepancy 0.
        let is_binary = page.code.is_binary()
            && iterations.len().is_multiple_of(2)
            && page.given.erasures.is_empty();
        let skips =
            is_binary && page.setup.design.as_ref().is_some_and(|design| design.run.first == 1);
        let stride = 1 + usize::from(skips);
        let (abridged, is_wide) =
            (page.excerpt_of(iterations.len() / stride, 32, 200), most > 5 && !page.full());
        let rows = table(abridged.map(|i| {
            let i = i * stride;
            let (this, one) = (&iterations[i], page.ring.one());
            let (before, correction) = i.checked_sub(1).map_or((&one, &one), |i| (&iterations[i].locator, &iterations[i].correction));
            let terms = before.coefficients().zip(self.values[..=i].iter().rev()).map(times);
            let (terms, is_shown) = (grouped_sum(terms.collect::<Vec<_>>()), !is_wide && !page.brief() && (2..=if page.full() { 16 } else { 4 }).contains(&before.len()));
            let discrepancy = if is_shown { chain((terms, &this.discrepancy)) } else { entry(&this.discrepancy, terms) };
            let locator = Formula::shortened(&this.locator, if is_wide { 5 } else { 40 }).ascending(true);
            let locator = entry(locator, minus(before, times((&this.discrepancy, page.x(), correction))));
            row![page; i + 1, discrepancy, locator, this.length, Column((!is_wide).then(|| rising(&iterations[i + stride - 1].correction)))]
        }));
        let length = definition(symbol("L"), last.length);
        let verdict = match locator {
            Some(locator) => view!(
                page,
                "length",
                length,
                errors = page.errors(last.length),
                locator = named("\\Lambda(x)", &last.locator, rising(locator))
            ),
            None if last.length > most => view!(
                page,
                "too-long",
                length,
                errors = page.errors(most),
                bound = supposed("L \\le #", most)
            ),
            None => view!(
                page,
                "wrong-degree",
                errors = page.errors(most),
                length,
                degree = last.locator.degree()
            ),
        };
        view!(page, "berlekamp-massey", plan, skips, abridged, is_wide, rows, verdict)
    }

    fn key_equation(&self, page: &Decoding, euclid: &HalfEuclid, locator: Option<&Poly>) -> View {
        let (most, letter, modulus, constant) =
            (page.most(), symbol(self.letter), &euclid.first, euclid.multiplier.coefficient(0));
        // Beside erasures this is not the Omega of Forney's formula.
        let (right, series) = (
            symbol(if page.given.erasures.is_empty() { "\\Omega" } else { "W" }),
            letter.at(page.x()),
        );
        let work = match euclid.rounds.is_empty() {
            true => view!(page, "no-division", modulus, series, below = euclid.below),
            false => {
                let (first, second) =
                    (definition(symbol("r_0"), modulus), definition(symbol("r_1"), &series));
                view!(
                    page,
                    "divisions",
                    first,
                    second,
                    below = euclid.below,
                    table = euclid.table(page, ["r", "u"])
                )
            }
        };
        let degree = euclid.multiplier.degree();
        let verdict = match locator {
            Some(locator) => {
                let invariant =
                    (!euclid.rounds.is_empty()).then(|| supposed("u_i# \\equiv r_i", &letter));
                let locator =
                    named("\\Lambda(x)", over(&euclid.multiplier, &constant), rising(locator));
                view!(
                    page,
                    "multiplier",
                    invariant,
                    modulus,
                    constant = (!constant.is_one()).then_some(&constant),
                    locator
                )
            }
            None => {
                let heading = if constant.is_zero() {
                    "no-constant"
                } else if degree > Some(most) {
                    "high-degree"
                } else {
                    "high-remainder"
                };
                view!(
                    page,
                    "no-locator",
                    errors = page.errors(most),
                    right,
                    reason = view!(page, heading, degree)
                )
            }
        };
        let key = supposed("\\Lambda(x)# \\equiv #(x) \\pmod{#}", (&series, &right, modulus));
        let degrees = supposed("\\deg # < \\deg \\Lambda \\le #", (&right, most));
        view!(
            page,
            "key-equation",
            root = page.root(),
            series = definition(series, rising(&euclid.second)),
            letter,
            key,
            right,
            degrees,
            work,
            verdict
        )
    }
}
