//! `cyclotomic-cosets`.

use serde::Serialize;

use crate::algebra::{Domain, Field, Ring, integers, limits};
use crate::problem::{Given, Hints, Key, Keys, Kind, NeverVaried, Read, Shape, answer};

const EITHER: &str = "give either `field`, or both `q` and `n`";

#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub(crate) enum CyclotomicCosets {
    OfField { field: Field },
    OfNumbers { q: u64, n: u64 },
}

impl CyclotomicCosets {
    /// The multiplier q and the modulus n.
    pub(crate) fn numbers(&self) -> (u64, u64) {
        match *self {
            Self::OfField { field } => (field.characteristic(), field.group_order()),
            Self::OfNumbers { q, n } => (q, n),
        }
    }
}

answer!(CyclotomicCosetsAnswer {
    cosets: Vec<Vec<u64>> = "each in ascending order";
});

impl Given for CyclotomicCosets {
    type Answer = CyclotomicCosetsAnswer;

    const KIND: Kind = Kind {
        name: "cyclotomic-cosets",
        about: "List the cyclotomic cosets of a field, or of q modulo n",
        keys: &[
            Key::optional("field", Shape::Maths, "GF(p^k), for the cosets of p modulo p^k - 1"),
            Key::optional("q", Shape::Number, "The multiplier, in place of `field`"),
            Key::optional("n", Shape::Number, "The modulus, which must be prime to `q`"),
        ],
        methods: &[],
        answer: CyclotomicCosetsAnswer::FIELDS,
        example: &[("field", "GF(16)")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        // Whichever is set nearer to the exercise wins over what it only inherits.
        let depth = |key| keys.depth(key).unwrap_or(usize::MAX);
        let (field, numbers) = (depth("field"), depth("q").min(depth("n")));
        let cause = match keys.has("field") {
            true => "`field` already fixes q and n",
            false => "`cyclotomic-cosets` needs a field, or q and n",
        };
        keys.require(field != numbers, "field", cause, EITHER)?;
        let (given, key) = if field < numbers {
            (Self::OfField { field: keys.field("field")? }, "field")
        } else {
            for key in ["q", "n"] {
                keys.require(keys.has(key), key, format!("the key `{key}` is missing"), EITHER)?;
            }
            let (q, n) = (keys.number("q", 2..=u64::MAX), keys.number("n", 1..=u64::MAX));
            (Self::OfNumbers { q: q?, n: n? }, "n")
        };
        let (q, n) = given.numbers();
        let cause = format!("the cosets hold {n} numbers, past the limit of {}", limits::LISTING);
        keys.require(n <= limits::LISTING as u64, key, cause, format!("use a smaller `{key}`"))?;
        let common = integers::gcd(q, n);
        keys.require(
            common == 1,
            key,
            format!("{q} and {n} share the factor {common}, so multiplying by {q} does not permute the residues"),
            "use a `q` and an `n` that are coprime",
        )?;
        Ok(given)
    }

    fn ring(&self) -> Ring {
        Ring::constants(Domain::Integers)
    }

    fn hints(&self) -> Hints {
        match *self {
            Self::OfField { field } => Hints::of_field(field),
            Self::OfNumbers { n, .. } => Hints { period: Some(n), ..Hints::default() },
        }
    }
}

impl NeverVaried for CyclotomicCosets {}
