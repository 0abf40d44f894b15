//! The decoders, and which of them takes what.

use super::{Code, Decode, Definition, Zeros};
use crate::algebra::{Poly, limits};
use crate::problem::{Choice, Refusal, choices};

choices!(DecodeMethod {
    Syndrome = "syndrome": "Match the syndrome or remainder with those of the lightest errors",
    Meggitt = "meggitt": "Shift the remainder until it shows an error in the top position",
    ErrorTrapping = "error-trapping": "Shift the remainder until it is a burst, or is light",
    PowerTable = "power-table": "Find one or two errors in the table of powers",
    Quadratic = "quadratic": "Find two errors as the roots of a quadratic",
    Peterson = "peterson": "Count the errors by the rank of a matrix, and solve for their locator",
    BerlekampMassey = "berlekamp-massey": "Build the error locator one syndrome at a time",
    Euclid = "euclid": "Solve the key equation by Euclid's algorithm",
    Gao = "gao": "Interpolate, and run Euclid's algorithm half way",
    BerlekampWelch = "berlekamp-welch": "Solve a linear system for the locator and its product with the message",
    StandardArray = "standard-array": "Find the word in the standard array, and read the top of its column",
    Nearest = "nearest": "Compare the word with every codeword",
});

/// Past this length the pairs of positions are too many to try by hand.
const LONGEST_FOR_PAIRS: usize = 31;
/// Past this many errors a table is less work than a matrix.
const MOST_ERRORS_BY_RANK: usize = 3;

impl DecodeMethod {
    /// Whether this is one of the decoders of the code's family.
    pub(super) fn is_for(self, code: &Code) -> bool {
        match self {
            Self::Syndrome | Self::Meggitt | Self::ErrorTrapping => {
                matches!(code.definition, Definition::Generator(_))
            }
            Self::PowerTable | Self::Quadratic => code.family.is_bch(),
            Self::Peterson | Self::BerlekampMassey | Self::Euclid => code.zeros().is_some(),
            Self::Gao | Self::BerlekampWelch => code.points().is_some(),
            Self::StandardArray | Self::Nearest => false,
        }
    }
}

impl Decode {
    /// The method that was asked for, or else the simplest that suits the code.
    pub(crate) fn method(&self) -> DecodeMethod {
        use DecodeMethod::*;
        let suits = |method| self.obstacle(method).is_none();
        self.method.unwrap_or_else(|| match &self.code.definition {
            Definition::Generator(_) if self.burst.is_some() => ErrorTrapping,
            Definition::Generator(_) => Syndrome,
            Definition::Points(_) => Gao,
            Definition::Zeros(_) if suits(Quadratic) && self.code.n > LONGEST_FOR_PAIRS => {
                Quadratic
            }
            Definition::Zeros(_) if suits(PowerTable) => PowerTable,
            Definition::Zeros(zeros) => match self.capacity(zeros.distance()) {
                Some(errors) if errors > MOST_ERRORS_BY_RANK => BerlekampMassey,
                _ => Peterson,
            },
        })
    }

    pub(super) fn vet_method(&self) -> Result<(), Refusal> {
        let method = self.method();
        match self.obstacle(method) {
            None => Ok(()),
            Some(reason) if self.burst.is_some() && method == DecodeMethod::ErrorTrapping => {
                let cause = format!("error trapping cannot settle this: {reason}");
                Err(Refusal::at("burst", cause, "leave `burst` out"))
            }
            Some(reason) => Err(self.refuse_method(&reason)),
        }
    }

    /// Refuses the method, and names the others that can be relied on.
    pub(crate) fn refuse_method(&self, reason: &str) -> Refusal {
        let sure = |method| method != DecodeMethod::ErrorTrapping || self.burst.is_some();
        let able = DecodeMethod::ALL.iter().copied().filter(|&method| {
            method != self.method() && sure(method) && self.obstacle(method).is_none()
        });
        Refusal::method(self.method(), reason, able)
    }

    fn obstacle(&self, method: DecodeMethod) -> Option<String> {
        use DecodeMethod::*;
        let (code, erased) = (&self.code, self.erasures.len());
        let too_large = |rows: usize| {
            let limit = limits::DECODING_MATRIX;
            (rows > limit).then(|| format!("a matrix of {rows} rows is past the limit of {limit}"))
        };
        let reason = match (method, &code.definition) {
            _ if !method.is_for(code) => "it is for another kind of code",
            (Syndrome | Meggitt, _) if self.burst.is_some() => "it does not look for bursts",
            (Meggitt | ErrorTrapping | PowerTable | Quadratic, _) if erased > 0 => {
                "it does not take erasures"
            }
            (Meggitt | ErrorTrapping, Definition::Generator(g)) => self.shift_obstacle(g)?,
            (PowerTable | Quadratic, Definition::Zeros(zeros)) => {
                self.table_obstacle(method, zeros)?
            }
            (Peterson, Definition::Zeros(zeros)) => {
                return too_large(self.capacity(zeros.distance())?);
            }
            (BerlekampWelch, _) => return too_large(code.n - erased),
            _ => return None,
        };
        Some(reason.into())
    }

    fn shift_obstacle(&self, generator: &Poly) -> Option<&'static str> {
        match self.burst {
            Some(_) => {
                generator.coefficient(0).is_zero().then_some("the generator has no constant term")
            }
            None => {
                (!self.code.cycle().modulo(generator).is_zero()).then_some("the code is not cyclic")
            }
        }
    }

    fn table_obstacle(&self, method: DecodeMethod, zeros: &Zeros) -> Option<&'static str> {
        match zeros.run.length / 2 {
            0 | 1 if method == DecodeMethod::Quadratic => {
                Some("the code corrects fewer than two errors")
            }
            0 | 1 => None,
            2 if !self.code.is_binary() => Some("it finds two errors only in a binary word"),
            2 if !(zeros.all.contains(&1) && zeros.all.contains(&3)) => {
                Some("it needs the root and its cube among the zeros")
            }
            2 => None,
            _ => Some("the code corrects more than two errors"),
        }
    }

    /// The exponents of the zeros at which the method evaluates the word.
    pub(crate) fn syndrome_exponents(&self, zeros: &Zeros) -> Vec<u64> {
        let by_table = matches!(self.method(), DecodeMethod::PowerTable | DecodeMethod::Quadratic);
        let run = zeros.run.exponents(zeros.order);
        match zeros.run.length / 2 {
            1 if by_table && self.code.is_binary() && zeros.all.contains(&1) => vec![1],
            1 if by_table => run.take(2).collect(),
            2 if by_table => vec![1, 3],
            _ => run.collect(),
        }
    }
}
