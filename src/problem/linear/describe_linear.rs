//! `describe-code` for a code of any family, with a choice of what is asked.

use std::collections::BTreeSet;

use serde::Serialize;

use super::{Ask, Chance, Channel, Count, LinearCode, Source};
use crate::algebra::{Matrix, Poly, Ring, Word, limits};
use crate::notation::Notation;
use crate::problem::codes::{DescribeCode, Sizing};
use crate::problem::{Choice, Given, Hints, Keys, Kind, Read, Stated, answer};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct DescribeLinear {
    #[serde(flatten)]
    pub(crate) code: LinearCode,
    pub(crate) ask: BTreeSet<Ask>,
    #[serde(rename = "p")]
    pub(crate) channel: Option<Channel>,
}

/// A field that is left out unless it is asked for, and is null where the code has no such thing.
type Asked<T> = Option<Option<T>>;

answer!(DescribeLinearAnswer {
    n: usize = "the length", also_called("length");
    k: Option<usize> = "the dimension", also_called("dimension");
    size: Count = "the number of codewords", also_called("m number-of-codewords");
    linear: bool = "whether the code is linear", stated(Stated::Property);
    #[serde(skip_serializing_if = "Option::is_none")]
    generator_matrix as "generator-matrix": Asked<Matrix> = "a basis of the code",
        also_called("g basis");
    #[serde(skip_serializing_if = "Option::is_none")]
    standard_form as "standard-form": Asked<Matrix> = "the generator matrix [I | A], after any swaps of columns";
    #[serde(skip_serializing_if = "Option::is_none")]
    check_matrix as "check-matrix": Asked<Matrix> = "a basis of the dual code",
        also_called("h parity-check-matrix");
    #[serde(skip_serializing_if = "Option::is_none")]
    cyclic: Option<bool> = "whether the code is linear and cyclic", stated(Stated::Property);
    #[serde(skip_serializing_if = "Option::is_none")]
    generator: Asked<Poly> = "the generator polynomial", also_called("generator-polynomial");
    #[serde(skip_serializing_if = "Option::is_none")]
    codewords: Option<Vec<Word>> = "every codeword";
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<Vec<Count>> = "how many codewords have each weight from 0 to n",
        also_called("weight-distribution weight-enumerator");
    #[serde(skip_serializing_if = "Option::is_none")]
    distance: Asked<usize> = "the minimum distance", also_called("d d-min minimum-distance");
    #[serde(skip_serializing_if = "Option::is_none")]
    detects: Asked<usize> = "how many errors are always detected", also_called("detect");
    #[serde(skip_serializing_if = "Option::is_none")]
    corrects: Asked<usize> = "how many errors are always corrected", also_called("t correct");
    #[serde(skip_serializing_if = "Option::is_none")]
    perfect: Asked<bool> = "whether the code meets the Hamming bound", stated(Stated::Property);
    #[serde(skip_serializing_if = "Option::is_none")]
    mds: Asked<bool> = "whether it meets the Singleton bound", stated(Stated::Property);
    #[serde(skip_serializing_if = "Option::is_none")]
    self_dual as "self-dual": Option<bool> = "whether it is its own dual", stated(Stated::Property);
    #[serde(skip_serializing_if = "Option::is_none")]
    covering_radius as "covering-radius": Option<usize> = "the greatest distance from a word to the code",
        also_called("rho radius");
    #[serde(skip_serializing_if = "Option::is_none")]
    undetected_error as "undetected-error": Option<Chance> = "with `p`, the chance of receiving another codeword",
        also_called("undetected p-undetected");
    #[serde(skip_serializing_if = "Option::is_none")]
    correct_decoding as "correct-decoding": Option<Chance> = "with `p`, the chance that the error is a coset leader",
        also_called("p-correct");
});

impl DescribeLinear {
    pub(crate) fn asks(&self, field: Ask) -> bool {
        self.ask.contains(&field)
    }

    pub(crate) fn asks_any(&self, fields: &[Ask]) -> bool {
        fields.iter().any(|field| self.asks(*field))
    }

    /// Whether the minimum distance is needed. A code with one word has none.
    pub(crate) fn has_distance(&self) -> bool {
        self.asks_any(&Ask::OF_DISTANCE) && !self.code.size().is_one()
    }

    /// Refuses what would have to go through too many words.
    fn check_reach(&self, keys: &Keys) -> Read<()> {
        let (code, most) = (&self.code, limits::SEARCHED_WORDS);
        let cosets = if code.k().is_some() { code.syndromes() } else { code.space() }.count();
        let listable = limits::LISTING.min(limits::LISTED_SYMBOLS / code.n());
        for &field in &self.ask {
            let obstacle = match field {
                Ask::Codewords if code.size() > listable.into() => {
                    format!("it has more than {listable} codewords")
                }
                Ask::Weights | Ask::UndetectedError
                    if code.size() > most.into() && cosets > most =>
                {
                    format!("it and its dual both have more than {most} words")
                }
                Ask::CoveringRadius | Ask::CorrectDecoding if cosets > most => {
                    format!("there are more than {most} cosets or words to go through")
                }
                _ => continue,
            };
            let cause = format!("`{}` is past the limit for this code: {obstacle}", field.name());
            keys.require(
                false,
                "ask",
                cause,
                "list the other fields in `ask`, or use a smaller code",
            )?;
        }
        Ok(())
    }
}

/// What is asked of a code unless the exercise says.
fn usual_fields(code: &LinearCode) -> Vec<Ask> {
    use Ask::*;
    let own: &[Ask] = match (&code.source, code.unmodified()) {
        (_, Some(Source::List(_))) => &[Linear, Size],
        (_, Some(Source::Generator(_))) => &[K, StandardForm, CheckMatrix],
        (_, Some(Source::Check(_))) => &[K, GeneratorMatrix],
        (Source::Polynomials { .. }, _) if !code.extended => {
            &[K, GeneratorMatrix, CheckMatrix, Cyclic, Generator]
        }
        _ => &[K, GeneratorMatrix, CheckMatrix],
    };
    [own, &[N, Distance, Detects, Corrects]].concat()
}

impl Given for DescribeLinear {
    type Answer = DescribeLinearAnswer;

    const KIND: Kind = Kind { answer: DescribeLinearAnswer::FIELDS, ..DescribeCode::KIND };

    fn is_called_for(keys: &Keys) -> bool {
        keys.has("ask") || keys.has("p") || LinearCode::is_called_for(keys, Sizing::None)
    }

    fn read(keys: &Keys) -> Read<Self> {
        let named: Vec<_> = Ask::ALL.iter().map(|field| (field.name(), *field)).collect();
        let asked = keys.optional("ask", |key| {
            keys.list(key, |entry| entry.one_of("field of the answer", &named))
        });
        let (code, channel, list) =
            (LinearCode::read(keys, Sizing::None), Channel::read(keys), keys.flag("list", false));
        let (code, asked, mut channel) = (code?, asked?, channel?);
        // An inherited channel is meant for the parts that ask about it, or that leave `ask` out.
        let wants_chances = channel.is_some() && (asked.is_none() || keys.depth("p") == Some(0));
        let mut ask: BTreeSet<_> =
            asked.unwrap_or_else(|| usual_fields(&code)).into_iter().collect();
        ask.extend(list?.then_some(Ask::Codewords));
        if Ask::CHANCES.iter().any(|field| ask.contains(field)) {
            keys.require(
                channel.is_some(),
                "ask",
                "a chance needs the channel's `p`",
                "add it, as in `p = 0.01`",
            )?;
        } else if wants_chances {
            ask.extend(Ask::CHANCES);
        } else {
            channel = None;
        }
        if channel.is_some() {
            code.require_linear(keys, "p", "leave `p` out")?;
        }
        let fix = "name a field, as in `ask = [\"distance\"]`";
        keys.require(!ask.is_empty(), "ask", "this asks for nothing", fix)?;
        let given = Self { code, ask, channel };
        given.check_reach(keys).map(|()| given)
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
