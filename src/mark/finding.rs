//! Why an answer is not simply right.

use serde::Serialize;

use crate::algebra::Poly;

/// Feedback shows no value with more bits than this.
const LONGEST_SHOWN: usize = 2000;
const MOST_TERMS_SHOWN: usize = 60;

pub(super) type Found<T> = Result<T, Finding>;
pub(super) type Judged = Found<()>;

#[derive(Debug)]
pub(super) enum Finding {
    Wrong(Mistake),
    /// A field that the question asks for is not given.
    Missing(&'static str),
    Doubt(Doubt),
}

#[derive(Debug, Serialize)]
pub(crate) struct Mistake {
    pub(crate) field: &'static str,
    pub(super) slip: Option<Slip>,
    /// What shows the slip: the member at fault, or what a check comes to.
    evidence: Option<Poly>,
}

/// Why a tutor must decide.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "doubt", rename_all = "kebab-case")]
pub(crate) enum Doubt {
    Unreadable {
        /// For the tutor alone, since it quotes what was typed.
        #[serde(skip)]
        cause: String,
    },
    PastLimit,
    OnlyWorking,
    /// A minimum distance within the bounds that are proved.
    Unproved,
    /// No column or key is known to hold this answer.
    NotCollected,
    /// It is wrong, but so is so much else that it may be meant for another question.
    Matching,
    /// It is not known whose answer it is, or what sheet they had.
    Unknown {
        #[serde(skip)]
        cause: String,
    },
    Absent,
}

/// `templates/feedback/slip.md` explains each, and `docs/marking.md` lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Slip {
    Restated,
    Unevaluated,
    NotReduced,
    NotMonic,
    Sign,
    DigitsReversed,
    FailsCheck,
    Exists,
    DoesNotExist,
    Missing,
    Extra,
    OutOfOrder,
    QuotientAndRemainderSwapped,
    RemainderTooLarge,
    NegativeRemainder,
    NotGreatest,
    PAndQSwapped,
    NotScaled,
    ModulusNotReduced,
    DegreeTooHigh,
    StillReducible,
    UnitLeftOut,
    WrongMultiplicity,
    MissingFactor,
    NotAField,
    WrongSize,
    MultipleOfOrder,
    NotMinimal,
    OffByOne,
    CountedFromOtherEnd,
    WrongLength,
    NotACodeword,
    OtherEncoding,
    DesignedDistance,
}

impl Slip {
    /// Whether an answer to some other question would hardly have this slip.
    pub(super) fn is_near_miss(self) -> bool {
        use Slip::*;
        !matches!(
            self,
            FailsCheck
                | Exists
                | DoesNotExist
                | Missing
                | Extra
                | OutOfOrder
                | WrongLength
                | NotACodeword
                | WrongSize
                | NotAField
                | MultipleOfOrder
                | NotGreatest
                | OffByOne
        )
    }

    /// Whether the value may be right, and only its form is at fault.
    pub(super) fn is_of_form(self) -> bool {
        matches!(self, Self::Restated | Self::Unevaluated | Self::NotReduced | Self::StillReducible)
    }
}

impl Finding {
    pub(super) fn wrong(field: &'static str, slip: Option<Slip>) -> Self {
        Self::Wrong(Mistake { field, slip, evidence: None })
    }

    pub(super) fn unreadable(cause: impl Into<String>) -> Self {
        Self::Doubt(Doubt::Unreadable { cause: cause.into() })
    }

    pub(super) fn showing(self, value: &Poly) -> Self {
        match self {
            Self::Wrong(mistake) => Self::Wrong(Mistake { evidence: shown(value), ..mistake }),
            other => other,
        }
    }
}

/// A value, unless it would swamp a page.
pub(super) fn shown(value: &Poly) -> Option<Poly> {
    let fits = |(_, c): (usize, crate::algebra::Scalar)| c.bits() <= LONGEST_SHOWN;
    (value.weight() <= MOST_TERMS_SHOWN && value.terms().all(fits)).then(|| value.clone())
}

/// The first slip that explains an answer.
pub(super) fn first<const N: usize>(slips: [(bool, Slip); N]) -> Option<Slip> {
    slips.into_iter().find_map(|(explains, slip)| explains.then_some(slip))
}
