//! `decode` to the nearest codeword.

use serde::Serialize;

use super::coset_leaders::array_obstacle;
use super::{LinearCode, Source};
use crate::algebra::{Ring, Word, limits};
use crate::notation::Notation;
use crate::problem::codes::{Decode, DecodeMethod, Sizing, forbid};
use crate::problem::{Choice, Given, Hints, Keys, Kind, Read, Refusal, Stated, answer, choices};

choices!(
    /// The methods of `decode` that find every nearest codeword.
    Search {
        Syndrome = "syndrome": "",
        StandardArray = "standard-array": "",
        Nearest = "nearest": "",
    }
);

#[derive(Clone, Debug, Serialize)]
pub(crate) struct DecodeLinear {
    #[serde(flatten)]
    pub(crate) code: LinearCode,
    pub(crate) word: Word,
    systematic: Option<bool>,
    pub(crate) method: Option<Search>,
}

answer!(DecodeLinearAnswer {
    decoded: bool = "whether there is just one nearest codeword", stated(Stated::Verdict);
    nearest: Vec<Word> = "every nearest codeword, for a code that is decoded by them",
        also_called("nearest-codewords");
    codeword: Option<Word> = "that codeword, or null", also_called("c corrected corrected-word");
    message: Option<Word> = "its message, or null", also_called("m");
    errors: Option<Vec<usize>> = "the positions of the errors, or null",
        denied_by("no error"),
        also_called("positions position error-positions error-position");
    #[serde(skip_serializing_if = "Option::is_none")]
    syndrome: Option<Word> = "the syndrome, where the question fixes the check matrix", also_called("s");
} derived { leader });

impl DecodeLinear {
    /// Whether the question fixes the message of each codeword.
    pub(crate) fn has_messages(&self) -> bool {
        !self.code.dual
            && self.code.k() > Some(0)
            && match &self.code.source {
                Source::Generator(rows) => Some(rows.height()) == self.code.k(),
                Source::Hamming(_) | Source::Polynomials { .. } => true,
                Source::Check(_) | Source::List(_) => false,
            }
    }

    pub(crate) fn obstacle(&self, method: Search) -> Option<String> {
        let most = limits::SEARCHED_WORDS;
        match method {
            Search::Nearest => (self.code.size() > most.into())
                .then(|| format!("the code has more than {most} words")),
            _ if self.code.k().is_none() => Some("the code is not linear".into()),
            Search::StandardArray => array_obstacle(&self.code),
            Search::Syndrome => None,
        }
    }

    fn vet_method(&self, typed: DecodeMethod, is_own: bool) -> Result<Option<Search>, Refusal> {
        let able = || Search::ALL.iter().copied().filter(|method| self.obstacle(*method).is_none());
        let Some(&method) = Search::ALL.iter().find(|method| method.name() == typed.name()) else {
            let able =
                DecodeMethod::ALL.iter().copied().filter(|m| able().any(|a| a.name() == m.name()));
            let refusal = Refusal::method(typed, "it is for another kind of code", able);
            return if is_own { Err(refusal) } else { Ok(None) };
        };
        self.obstacle(method)
            .map_or(Ok(Some(method)), |reason| Err(Refusal::method(method, &reason, able())))
    }
}

impl Given for DecodeLinear {
    type Answer = DecodeLinearAnswer;

    const KIND: Kind = Kind { answer: DecodeLinearAnswer::FIELDS, ..Decode::KIND };

    fn is_called_for(keys: &Keys) -> bool {
        let method = keys.peek(|keys| keys.method()).flatten();
        matches!(method, Some(DecodeMethod::StandardArray | DecodeMethod::Nearest))
            || LinearCode::is_called_for(keys, Sizing::Word)
    }

    fn read(keys: &Keys) -> Read<Self> {
        let (code, method) = (LinearCode::read(keys, Sizing::Word), keys.method());
        let (mut code, method) = (code?, method?);
        let owner = "decoding to the nearest codeword";
        forbid(keys, "erasures", owner).and(forbid(keys, "burst", owner))?;
        let (systematic, word) =
            (code.read_systematic(keys), code.read_word(keys, "word", ('n', code.n())));
        let mut given = Self { code, word: word?, systematic: systematic?, method: None };
        if let Some(typed) = method {
            let vetted = given.vet_method(typed, keys.depth("method") == Some(0));
            given.method = vetted.map_err(|refusal| keys.refuse(refusal))?;
        }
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
