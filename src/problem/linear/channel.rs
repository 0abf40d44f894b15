//! A symmetric channel, and the chances of what happens on it.

use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::algebra::{Domain, Ring, Space, budget};
use crate::notation::{Misread, Scope};
use crate::problem::{Key, Keys, Read, Shape};

/// The bits in the denominator of a channel's `p`, whose nth power is worked with.
const MOST_BITS: usize = 64;

/// A probability. It is saved as a fraction, whatever the ring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Chance(pub(crate) RBig);

impl Chance {
    /// Reads a fraction, a decimal, a power of ten such as `1e-3`, or a percentage.
    pub(crate) fn read(text: &str) -> Result<Self, Misread> {
        let text = text.trim_end();
        let rewritten = match (text.strip_suffix('%'), text.split_once(['e', 'E'])) {
            (Some(number), _) => Some(format!("({})/100", number.trim_end_matches('\\'))),
            (_, Some((number, exponent))) if exponent.parse::<i16>().is_ok() => {
                Some(format!("({number})*10^({exponent})"))
            }
            _ => None,
        };
        let value = Scope::of(&Ring::constants(Domain::Rationals))
            .read(rewritten.as_deref().unwrap_or(text));
        let value = value.map_err(|fault| {
            Misread::new(0..text.len(), fault.cause, "write a number such as `0.01` or `1/100`")
        })?;
        Ok(Self(value.leading().to_rational().expect("an element of Q is rational")))
    }
}

impl Serialize for Chance {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_str(&self.0)
    }
}

impl<'de> Deserialize<'de> for Chance {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let value =
            Scope::of(&Ring::constants(Domain::Rationals)).read(&String::deserialize(from)?);
        let value = value.map_err(|fault| D::Error::custom(fault.cause))?;
        Ok(Self(value.leading().to_rational().expect("an element of Q is rational")))
    }
}

/// Each symbol is changed with the chance `p`, independently, and to each other symbol alike.
#[derive(Clone, Debug, Serialize)]
#[serde(transparent)]
pub(crate) struct Channel {
    pub(crate) p: Chance,
}

impl Channel {
    pub(crate) const KEY: Key =
        Key::optional("p", Shape::Maths, "The chance that a symmetric channel changes a symbol");

    pub(super) fn read(keys: &Keys) -> Read<Option<Self>> {
        keys.optional("p", |key| {
            let p = keys.get(key, |entry| entry.read(Chance::read))?;
            let cause = "the chance of an error must lie strictly between 0 and 1";
            keys.require(
                RBig::ZERO < p.0 && p.0 < RBig::ONE,
                key,
                cause,
                "write it as in `p = 0.01`",
            )?;
            let is_short = *p.0.denominator() < UBig::ONE << MOST_BITS;
            let cause =
                format!("the denominator of this chance is past the limit of 2^{MOST_BITS}");
            keys.require(is_short, key, cause, "round it")?;
            Ok(Self { p })
        })
    }

    /// The chance that the error is one of some words, of which `counts[w]` have weight w.
    pub(crate) fn chance(&self, space: Space, counts: &[UBig]) -> Chance {
        // The terms are put over one denominator, since lowest terms are costly to keep.
        let (a, b) = (self.p.0.numerator(), self.p.0.denominator());
        let (kept, whole) = ((b - a) * (space.q() - 1), b * (space.q() - 1));
        budget::spend((space.length as u64).pow(3));
        let term = |(weight, count): (usize, &UBig)| {
            count * a.pow(weight) * kept.pow(space.length - weight)
        };
        Chance(RBig::from_parts(counts.iter().enumerate().map(term).sum(), whole.pow(space.length)))
    }
}
