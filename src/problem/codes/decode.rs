//! `decode`.

use std::collections::BTreeSet;

use serde::Serialize;

use super::read_code::Sizing;
use super::word::Received;
use super::{Code, DecodeMethod, Family};
use crate::algebra::{Poly, Ring, Scalar, budget};
use crate::notation::Notation;
use crate::problem::linear::linear_keys;
use crate::problem::{Choice, Given, Hints, Keys, Kind, Read, Stated, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Decode {
    #[serde(flatten)]
    pub(crate) code: Code,
    word: Vec<Received>,
    /// The positions that were listed or typed as `?`.
    pub(crate) erasures: BTreeSet<usize>,
    pub(crate) burst: Option<usize>,
    pub(crate) systematic: bool,
    pub(crate) method: Option<DecodeMethod>,
}

impl Decode {
    /// The received word with its erasures filled in every way, unless there are more than `most`.
    pub(crate) fn fillings(&self, most: u128) -> Option<Vec<Poly>> {
        let (symbols, domain) = (self.code.symbols(), self.code.domain());
        symbols.checked_pow(self.erasures.len() as u32).filter(|&ways| ways <= most)?;
        let fill = |words: Vec<Poly>, &position: &usize| {
            let terms: Vec<_> = domain
                .elements()
                .take(symbols as usize)
                .map(|c| Poly::monomial(c, position))
                .collect();
            words.iter().flat_map(|word| terms.iter().map(move |term| word + term)).collect()
        };
        Some(self.erasures.iter().fold(vec![self.received()], fill))
    }

    /// The received word, with 0 for each erasure.
    pub(crate) fn received(&self) -> Poly {
        let domain = self.code.domain();
        let symbols = self.word.iter().map(|symbol| symbol.0.clone().unwrap_or(domain.zero()));
        Poly::new(domain, self.code.word_order().turn(symbols.collect()))
    }

    /// The most errors e with 2e + s < `distance`, unless the s erasures are too many already.
    pub(crate) fn capacity(&self, distance: usize) -> Option<usize> {
        Some(distance.checked_sub(self.erasures.len() + 1)? / 2)
    }

    /// The points that are not erased, and the values received for them.
    pub(crate) fn known_values(&self, points: &[Scalar]) -> (Vec<Scalar>, Vec<Scalar>) {
        let pairs = points.iter().zip(&self.word);
        pairs.filter_map(|(point, symbol)| Some((point.clone(), symbol.0.clone()?))).unzip()
    }

    /// A pattern's length as a burst if one is sought, and otherwise its weight.
    pub(crate) fn size_of(&self, pattern: &Poly) -> usize {
        if self.burst.is_some() {
            pattern.len() - pattern.lowest_degree()
        } else {
            pattern.weight()
        }
    }

    /// The positions of a pattern's non-zero symbols, without the erasures.
    pub(crate) fn errors_in(&self, pattern: &Poly) -> Vec<usize> {
        budget::spend(20 * pattern.len() as u64);
        let positions = pattern.terms().map(|(position, _)| position);
        positions.filter(|position| !self.erasures.contains(position)).collect()
    }
}

answer!(DecodeAnswer {
    decoded: bool = "whether a codeword lies within the decoder's capacity",
        stated(Stated::Verdict);
    codeword: Option<Vec<Scalar>> = "that codeword, or null",
        also_called("c corrected corrected-word");
    message: Option<Vec<Scalar>> = "its message, or null", also_called("m");
    errors: Option<Vec<usize>> = "the positions of the errors, ascending and without erasures, or null",
        denied_by("no error"),
        also_called("e error positions position error-positions error-position");
});

impl Given for Decode {
    type Answer = DecodeAnswer;

    const KIND: Kind = Kind {
        name: "decode",
        about: "Correct a received word, or show that it has too many errors",
        keys: linear_keys![
            Key::required("word", Shape::List, "The n symbols received, with `?` for an erasure"),
            Key::optional("erasures", Shape::List, "The positions of erased symbols, from 0"),
            Key::optional(
                "burst",
                Shape::Number,
                "For `polynomial`: the length of the burst of errors to correct"
            ),
            Key::optional(
                "systematic",
                Shape::Flag,
                "Whether the message was encoded systematically (the default)"
            ),
        ],
        methods: DecodeMethod::NAMED,
        answer: DecodeAnswer::FIELDS,
        example: &[("code", "bch"), ("field", "GF(16)"), ("t", "2"), ("word", "10011 10000 00000")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (code, method) = (Code::read(keys, Sizing::Word), keys.method::<DecodeMethod>());
        let (code, method) = (code?, method?);
        let method =
            method.filter(|method| keys.depth("method") == Some(0) || method.is_for(&code));
        let (symbols, systematic) =
            (code.read_symbols(keys, "word", ('n', code.n)), code.read_systematic(keys));
        let listed =
            keys.optional("erasures", |key| keys.list(key, |entry| entry.number(0..=code.n - 1)));
        let burst = read_burst(keys, &code, method);
        let mut symbols = code.word_order().turn(symbols?);
        for position in listed?.unwrap_or_default() {
            symbols[position] = None;
        }
        let erasures = (0..code.n).filter(|&position| symbols[position].is_none()).collect();
        let word = code.word_order().turn(symbols).into_iter().map(Received).collect();
        let given = Self { code, word, erasures, burst: burst?, systematic: systematic?, method };
        given.vet_method().map_err(|refusal| keys.refuse(refusal))?;
        Ok(given)
    }

    fn ring(&self) -> Ring {
        self.code.ring()
    }

    fn notation(&self) -> Notation {
        Notation::Power
    }

    fn hints(&self) -> Hints {
        self.code.hints()
    }
}

fn read_burst(keys: &Keys, code: &Code, method: Option<DecodeMethod>) -> Read<Option<usize>> {
    if code.family != Family::Polynomial {
        let cause = "workings looks for bursts only in a `polynomial` code";
        let fix = "leave `burst` out, or give the code by its generator";
        return keys.require(keys.depth("burst") != Some(0), "burst", cause, fix).map(|()| None);
    }
    if keys.depth("burst") != Some(0) && method.is_some_and(|m| m != DecodeMethod::ErrorTrapping) {
        return Ok(None);
    }
    let burst = keys.optional("burst", |key| keys.number(key, 1..=code.n))?;
    let cause = format!("a syndrome has length {}, so no longer burst is trapped", code.checks());
    let fix = "use a shorter burst, or a generator of higher degree";
    keys.require(burst <= Some(code.checks()), "burst", cause, fix)?;
    Ok(burst)
}
