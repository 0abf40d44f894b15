//! The kind `coset-leaders`.

use serde::Serialize;

use super::{Chance, Channel, LinearCode, linear_keys};
use crate::algebra::{Ring, limits};
use crate::notation::Notation;
use crate::problem::codes::Sizing;
use crate::problem::{Choice, Given, Hints, Keys, Kind, Read, Refusal, answer, choices};

choices!(CosetMethod {
    SyndromeTable = "syndrome-table": "List each syndrome with its lightest words",
    StandardArray = "standard-array": "Write out every word, with a coset in each row",
});

#[derive(Clone, Debug, Serialize)]
pub(crate) struct CosetLeaders {
    #[serde(flatten)]
    pub(crate) code: LinearCode,
    pub(crate) method: Option<CosetMethod>,
    #[serde(rename = "p")]
    pub(crate) channel: Option<Channel>,
}

/// Why the code's standard array cannot be drawn.
pub(super) fn array_obstacle(code: &LinearCode) -> Option<String> {
    let most = limits::LISTING;
    (code.space().count() > most)
        .then(|| format!("an array of more than {most} words is past the limit"))
}

answer!(CosetLeadersAnswer {
    weights: Vec<usize> = "how many cosets have least weight 0, 1, …, up to the covering radius";
    #[serde(skip_serializing_if = "Option::is_none")]
    correct_decoding as "correct-decoding": Option<Chance> = "with `p`, the chance that the error is a coset leader",
        also_called("p-correct");
} derived { leaders });

impl Given for CosetLeaders {
    type Answer = CosetLeadersAnswer;

    const KIND: Kind = Kind {
        name: "coset-leaders",
        about: "Find a lightest word in each coset of a linear code",
        keys: linear_keys![Channel::KEY],
        methods: CosetMethod::NAMED,
        answer: CosetLeadersAnswer::FIELDS,
        example: &[("code", "linear"), ("field", "GF(2)"), ("generator-matrix", "10110; 01011")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (code, method, channel) =
            (LinearCode::read(keys, Sizing::None), keys.method(), Channel::read(keys));
        let (code, method, channel) = (code?, method?, channel?);
        code.require_linear(keys, "words", "list a linear code")?;
        let (syndromes, most) = (code.syndromes(), limits::SEARCHED_WORDS);
        let cause = format!(
            "the code has {}^{} cosets, which is past the limit of {most}",
            syndromes.q(),
            syndromes.length
        );
        keys.require(
            syndromes.count() <= most,
            "code",
            cause,
            "use a code with fewer check digits",
        )?;
        if let (Some(method @ CosetMethod::StandardArray), Some(reason)) =
            (method, array_obstacle(&code))
        {
            return Err(keys.refuse(Refusal::method(
                method,
                &reason,
                [CosetMethod::SyndromeTable],
            )));
        }
        Ok(Self { code, method, channel })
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
