//! Works out just what is asked about a code.

use std::collections::BTreeSet;

use dashu_int::UBig;

use super::bases::{model, standard_form};
use super::coset_leaders::{cosets, is_tabulated};
use super::minimum::{FEW_WORDS, closest_pair, minimum, spectrum};
use crate::algebra::syndromes::tally;
use crate::algebra::{Matrix, Poly, Word, vectors};
use crate::problem::Refusal;
use crate::problem::linear::{self as given, Ask, LinearCode};
use crate::solve::Solve;
use crate::trace::linear::{DescribeLinear, Escape, Minimum, Model, SelfDuality, Shifts};

impl Solve for DescribeLinear {
    fn solve(given: &given::DescribeLinear) -> Result<Self, Refusal> {
        let code = &given.code;
        let owned = code.k().map(|_| model(code, given.asks(Ask::StandardForm))).transpose()?;
        let (model, listed) = (owned.as_ref(), code.listed().unwrap_or_default());
        let lists_anyway =
            given.asks(Ask::Codewords) && code.size() <= (4 * FEW_WORDS).into() && model.is_some();
        let is_weighed = given.asks_any(&[Ask::Weights, Ask::UndetectedError])
            || lists_anyway && given.has_distance();
        let mut spectrum = is_weighed.then(|| spectrum(code, model));
        let minimum: Option<Minimum> = match model {
            _ if !given.has_distance() => None,
            Some(model) => Some(minimum(code, model, &mut spectrum)),
            None => closest_pair(listed),
        };
        let covering =
            given.asks_any(&[Ask::CoveringRadius, Ask::CorrectDecoding]).then(|| match model {
                Some(model) => tally(&code.space().coset_weights(model.checks(code))),
                None => tally(&code.space().distances_to(listed)),
            });
        let chance = |field, counts: Option<Vec<UBig>>| {
            Some(
                given
                    .channel
                    .as_ref()
                    .filter(|_| given.asks(field))?
                    .chance(code.space(), &counts?),
            )
        };
        let others = spectrum.as_ref().map(|all| {
            [UBig::ZERO]
                .into_iter()
                .chain(all.counts[1..].iter().map(|count| count.0.clone()))
                .collect()
        });
        Ok(Self {
            escape: model.is_none().then(|| escape(code, listed)).flatten(),
            standard: model
                .filter(|_| given.asks(Ask::StandardForm))
                .map(|model| standard_form(code, model)),
            shifts: model
                .filter(|_| given.asks_any(&[Ask::Cyclic, Ask::Generator]))
                .map(|model| shifts(code, model)),
            codewords: given.asks(Ask::Codewords).then(|| match (code.listed(), model) {
                (None, Some(model)) => model.span(code).words().collect(),
                _ => listed.to_vec(),
            }),
            duality: model.filter(|_| given.asks(Ask::SelfDual)).map(|model| duality(code, model)),
            undetected: chance(Ask::UndetectedError, others),
            correct: chance(
                Ask::CorrectDecoding,
                covering.as_ref().map(|all| all.iter().map(|&count| count.into()).collect()),
            ),
            cosets: model
                .filter(|_| covering.as_ref().is_some_and(|all| is_tabulated(code, all.len() - 1)))
                .map(|model| cosets(code, model)),
            code: owned,
            spectrum,
            minimum,
            covering,
        })
    }
}

/// Sums of different words come first, since they are the plainest.
fn escape(code: &LinearCode, words: &[Word]) -> Option<Escape> {
    let members: BTreeSet<_> = words.iter().collect();
    let count = words.len();
    let pairs =
        (1..=count).flat_map(|gap| (0..count).map(move |first| (first, (first + gap) % count)));
    code.domain().elements().skip(1).find_map(|factor| {
        pairs.clone().find_map(|(first, second)| {
            let result = vectors::sum(&words[first], &vectors::scaled(&factor, &words[second]));
            (!members.contains(&result)).then(|| Escape {
                first,
                factor: factor.clone(),
                second,
                result,
            })
        })
    })
}

fn shifts(code: &LinearCode, model: &Model) -> Shifts {
    let (rows, checks) = (model.generator(code).rows(), model.checks(code));
    let stray = rows
        .iter()
        .position(|row| !vectors::is_zero(&checks.times(code.domain(), &vectors::rotated(row))));
    let own = Model::polynomial(model.setup.as_ref(), code).filter(|_| !code.is_modified());
    let common = || {
        rows.iter()
            .fold(Poly::cycle(code.domain(), code.n()), |gcd, row| gcd.gcd(&code.polynomial(row)))
    };
    Shifts { stray, generator: own.or_else(|| stray.is_none().then(common)) }
}

fn duality(code: &LinearCode, model: &Model) -> SelfDuality {
    let generator = model.generator(code);
    let products = (2 * generator.height() == code.n()).then(|| {
        Matrix::of_words(generator.rows().iter().map(|row| generator.times(code.domain(), row)))
    });
    let holds =
        products.as_ref().is_some_and(|all| all.rows().iter().all(|row| vectors::is_zero(row)));
    SelfDuality { products, holds }
}
