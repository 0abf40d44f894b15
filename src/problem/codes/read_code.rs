//! Reads the keys that define a code.

use std::collections::BTreeSet;

use super::code::{Code, Definition, Digits, Family};
use super::forbid;
use super::read_zeros::read_zeros;
use super::word::{alphabet, complete, own_length};
use crate::algebra::{Field, Letter, Poly, Scalar, limits};
use crate::notation::lists_coefficients;
use crate::problem::{Choice, Input, Keys, Read, Refusal};

const DEFINING_KEYS: [&str; 14] = [
    "generator",
    "distance",
    "t",
    "designed-distance",
    "zeros",
    "first-root",
    "root",
    "k",
    "at",
    "generator-matrix",
    "check-matrix",
    "transposed",
    "words",
    "r",
];

/// The word that a polynomial code takes its length from, if `n` is not given.
#[derive(Clone, Copy)]
pub(crate) enum Sizing {
    Message,
    Word,
    None,
}

impl Code {
    pub(crate) fn read(keys: &Keys, sizing: Sizing) -> Read<Self> {
        let (family, field) = (keys.choice::<Family>("code"), keys.field("field"));
        let digits = keys.optional("digits", |key| keys.choice(key));
        let n = keys.optional("n", |key| keys.number(key, 1..=limits::CODE_LENGTH));
        let (family, field, digits, n) =
            (family?, field?, digits?.unwrap_or(Digits::Ascending), n?);
        let evaluated = family == Family::ReedSolomon && has_points(keys);
        refuse_other_keys(keys, family, evaluated)?;
        let (n, k, definition) = match family {
            Family::Polynomial => read_generated(keys, field, digits, n, sizing)?,
            _ if evaluated => read_evaluated(keys, field, n)?,
            _ => {
                let (n, zeros) = read_zeros(keys, family, field, n)?;
                (n, n - zeros.all.len(), Definition::Zeros(zeros))
            }
        };
        let distance = match family == Family::Polynomial && (1..n).contains(&k) {
            true => keys.optional("distance", |key| keys.number(key, 1..=n))?,
            false => forbid(keys, "distance", "a trivial code").map(|()| None)?,
        };
        Ok(Self { family, field, digits, n, k, distance, definition })
    }

    /// Whether the message is part of the codeword. A code with points has no such encoding.
    pub(crate) fn read_systematic(&self, keys: &Keys) -> Read<bool> {
        let systematic = keys.flag("systematic", true)?;
        if self.points().is_some() && systematic {
            forbid(keys, "systematic", "a code whose messages are evaluated at points")?;
        }
        Ok(systematic && self.points().is_none())
    }
}

/// Inherited points give way to a root that is set nearer the exercise.
fn has_points(keys: &Keys) -> bool {
    let nearer = |key, depth| keys.depth(key).is_some_and(|other| other < depth);
    keys.depth("at").is_some_and(|depth| !nearer("root", depth) && !nearer("first-root", depth))
}

fn refuse_other_keys(keys: &Keys, family: Family, evaluated: bool) -> Read<()> {
    let taken: &[&str] = match family {
        Family::Polynomial => &["generator", "distance"],
        Family::Bch => &["t", "designed-distance", "zeros", "k", "first-root", "root"],
        Family::Hamming => &["root"],
        Family::ReedSolomon if evaluated => &["k", "at"],
        Family::ReedSolomon => &["k", "t", "designed-distance", "first-root", "root"],
        Family::Linear | Family::List => unreachable!("`LinearCode` reads these"),
    };
    let owner = format!(
        "a `{}` code{}, which takes `{}` and `n`",
        family.name(),
        if evaluated { " with points" } else { "" },
        taken.join("`, `")
    );
    refuse_keys_but(keys, taken, &owner)
}

/// Refuses each key that defines some other code than the `owner`.
pub(crate) fn refuse_keys_but(keys: &Keys, taken: &[&str], owner: &str) -> Read<()> {
    let others = DEFINING_KEYS.into_iter().filter(|key| !taken.contains(key));
    let verdicts: Vec<_> = others.map(|key| forbid(keys, key, owner)).collect();
    verdicts.into_iter().collect()
}

/// Refuses an exercise that lacks a key which its code needs.
pub(crate) fn need(keys: &Keys, key: &'static str, family: Family, example: &str) -> Read<()> {
    let cause = format!("a `{}` code needs the key `{key}`", family.name());
    keys.require(keys.has(key), key, cause, format!("add it, as in `{key} = {example}`"))
}

fn read_generated(
    keys: &Keys,
    field: Field,
    digits: Digits,
    n: Option<usize>,
    sizing: Sizing,
) -> Read<(usize, usize, Definition)> {
    let generator = read_generator(keys, field, digits)?;
    let fix = "give a polynomial such as `x^3 + x + 1`";
    keys.require(!generator.is_zero(), "generator", "a generator cannot be 0", fix)?;
    let checks = generator.len() - 1;
    let typed = |key| own_length(keys, key, &alphabet(keys, Family::Polynomial, field));
    let (key, n) = match (n, sizing) {
        (Some(n), _) => ("n", n),
        (None, Sizing::Message) => ("message", typed("message")? + checks),
        (None, Sizing::Word) => ("word", typed("word")?),
        (None, Sizing::None) => {
            let cause = "the length of this code is not given";
            return Err(keys.refuse(Refusal::at("n", cause, "add it, as in `n = 7`")));
        }
    };
    let cause = format!("a generator of degree {checks} leaves no message in a word of length {n}");
    let is_cycle = || generator == Poly::cycle(field.domain(), n);
    keys.require(
        n > checks || is_cycle(),
        key,
        cause,
        format!("use a length of at least {}", checks + 1),
    )?;
    let cause = format!("a length of {n} is past the limit of {}", limits::CODE_LENGTH);
    keys.require(n <= limits::CODE_LENGTH, key, cause, "use a shorter word")?;
    Ok((n, n - checks, Definition::Generator(generator)))
}

/// A polynomial, or its coefficients as a word.
fn read_generator(keys: &Keys, field: Field, digits: Digits) -> Read<Poly> {
    need(keys, "generator", Family::Polynomial, "\"x^3 + x + 1\"")?;
    let alphabet = keys.field_scope(field, None);
    let symbols = match &keys.entry("generator")?.input {
        Input::Text(text) if !lists_coefficients(text) => {
            return keys.value("generator", &keys.field_scope(field, Some(Letter::X)));
        }
        Input::Text(_) => keys.get("generator", |entry| {
            keys.in_scope(entry, &alphabet, |text| alphabet.read_coefficients(text))
        })?,
        Input::List(_) | Input::Table(_) => keys.word("generator", &alphabet)?,
    };
    Ok(Poly::new(field.domain(), digits.turn(complete(keys, "generator", symbols)?)))
}

fn read_evaluated(keys: &Keys, field: Field, n: Option<usize>) -> Read<(usize, usize, Definition)> {
    let points: Vec<Scalar> =
        complete(keys, "at", keys.word("at", &keys.field_scope(field, None))?)?;
    let count = points.len();
    let cause = format!("the number of points is outside its limits, 2 to {}", limits::CODE_LENGTH);
    let fix = "list the points, as in `at = [0, 1, 2, 3]`";
    keys.require((2..=limits::CODE_LENGTH).contains(&count), "at", cause, fix)?;
    let mut seen = BTreeSet::new();
    if let Some(index) = points.iter().position(|point| !seen.insert(point.index())) {
        let cause = format!("the points must be distinct, but item {} is a repeat", index + 1);
        return Err(keys.refuse(Refusal::at("at", cause, "replace it with another element")));
    }
    if n.is_some_and(|n| n != count) {
        forbid(keys, "n", &format!("a code with {count} points, unless it is {count}"))?;
    }
    need(keys, "k", Family::ReedSolomon, "2")?;
    Ok((count, keys.number("k", 1..=count)?, Definition::Points(points)))
}
