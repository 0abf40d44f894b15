//! Reads the root, the length and the zeros of a BCH or Reed–Solomon code.

use std::collections::BTreeSet;

use dashu_base::RemEuclid;
use dashu_int::IBig;

use super::code::Family;
use super::forbid;
use super::zeros::{Design, Run, Zeros};
use crate::algebra::{Field, Scalar, integers, limits};
use crate::problem::{Entry, Keys, Read, Refusal};

/// The length, and zeros that are fewer than it.
pub(super) fn read_zeros(
    keys: &Keys,
    family: Family,
    field: Field,
    n: Option<usize>,
) -> Read<(usize, Zeros)> {
    let (root, order) = read_root(keys, family, field)?;
    let n = length(keys, n, order)?;
    let first_root = || keys.optional("first-root", |key| keys.get(key, |b| exponent(b, order)));
    let run = |length| Ok(Run { first: first_root()?.unwrap_or(1), length });
    let (key, design, run) = match family {
        Family::Hamming => ("n", Design::Hamming, Run { first: 1, length: 2 }),
        _ => match design_key(keys, family)? {
            key @ "k" if family == Family::ReedSolomon => {
                (key, Design::Dimension, run(n - keys.number(key, 1..=n - 1)?)?)
            }
            key @ "k" => {
                let t = errors_for_dimension(keys, run(n)?, field, order)?;
                (key, Design::Dimension, run(2 * t)?)
            }
            key @ "t" => {
                let t = keys.number(key, 1..=limits::CODE_LENGTH)?;
                (key, Design::Errors(t), run(2 * t)?)
            }
            key @ "designed-distance" => {
                let distance = keys.number(key, 2..=limits::CODE_LENGTH)?;
                (key, Design::Distance(distance), run(distance - 1)?)
            }
            key => {
                forbid(keys, "first-root", "a code whose `zeros` are listed")?;
                let exponents = keys.list(key, |entry| exponent(entry, order))?;
                let fix = "list their exponents, as in `zeros = [1, 3]`";
                keys.require(!exponents.is_empty(), key, "a code needs at least one zero", fix)?;
                (key, Design::Exponents(exponents), Run { first: 0, length: 0 })
            }
        },
    };
    let required: Vec<u64> = match &design {
        Design::Exponents(exponents) => exponents.clone(),
        _ => run.exponents(order).collect(),
    };
    let all = match family.is_bch() {
        true => with_conjugates(&required, field.characteristic(), order),
        false => required.iter().copied().collect(),
    };
    let cause = format!(
        "the generator would have degree {}, which leaves no message in a word of length {n}",
        all.len()
    );
    keys.require(all.len() < n, key, cause, "ask for fewer zeros, or use a longer code")?;
    let mut zeros = Zeros { root, order, design, run, required, all };
    if let Design::Exponents(_) = zeros.design {
        zeros.run = zeros.longest_run();
    }
    Ok((n, zeros))
}

fn read_root(keys: &Keys, family: Family, field: Field) -> Read<(Scalar, u64)> {
    let hamming = family == Family::Hamming;
    let cause = "from a field of zeros workings builds only binary Hamming codes, so the field must have 4, 8, 16, ... elements";
    let fix = "use a field such as `GF(8)`, or `code = \"bch\"` with `t = 1`";
    keys.require(
        !hamming || field.characteristic() == 2 && field.degree() > 1,
        "field",
        cause,
        fix,
    )?;
    let cause = "this field has no element of order 2 or more, whose powers could be the zeros";
    keys.require(
        field.size() > 2,
        "field",
        cause,
        "name the field of the zeros, such as `GF(16)`",
    )?;
    let root = keys.optional("root", |key| keys.field_element(key, field))?;
    let root = root.unwrap_or_else(|| field.primitive());
    let fix = "use an element such as `alpha`, or leave `root` out";
    keys.require(!root.is_zero() && !root.is_one(), "root", "the root cannot be 0 or 1", fix)?;
    let order = field.order(&root);
    let cause = format!("a Hamming code needs a primitive root, and this one has order {order}");
    keys.require(!hamming || order == field.group_order(), "root", cause, "leave `root` out")?;
    Ok((root, order))
}

fn length(keys: &Keys, n: Option<usize>, order: u64) -> Read<usize> {
    let limit = limits::CODE_LENGTH;
    let Some(n) = n else {
        let cause = format!("a length of {order} is past the limit of {limit}");
        keys.require(order <= limit as u64, "field", cause, "shorten the code, as with `n = 255`")?;
        return Ok(order as usize);
    };
    let cause = format!(
        "for a code with zeros workings takes a length from 2 to {order}, the order of the root"
    );
    let fix = format!("set `n = {}`, or use a larger field", order.min(limit as u64));
    keys.require((2..=order).contains(&(n as u64)), "n", cause, fix)?;
    Ok(n)
}

/// The greatest t for which the first 2t zeros of a run as long as the code leave the dimension `k`.
fn errors_for_dimension(keys: &Keys, run: Run, field: Field, order: u64) -> Read<usize> {
    let (n, exponents) = (run.length, run.exponents(order).collect::<Vec<_>>());
    let (k, mut zeros) = (keys.number("k", 1..=n - 1)?, BTreeSet::new());
    let dimension = |pair: &[u64]| {
        zeros.extend(with_conjugates(pair, field.characteristic(), order));
        n.saturating_sub(zeros.len())
    };
    let mut dimensions: Vec<_> =
        exponents.chunks_exact(2).map(dimension).take_while(|k| *k > 0).collect();
    if let Some(index) = dimensions.iter().rposition(|dimension| *dimension == k) {
        return Ok(index + 1);
    }
    dimensions.dedup();
    dimensions.sort_by_key(|dimension| dimension.abs_diff(k));
    let nearest: Vec<_> = dimensions.iter().take(2).map(|k| format!("`k = {k}`")).collect();
    let fix = if nearest.is_empty() {
        "use a longer code".into()
    } else {
        format!("use {}", nearest.join(" or "))
    };
    let cause = format!("no value of t gives this BCH code of length {n} the dimension {k}");
    Err(keys.refuse(Refusal::at("k", cause, fix)))
}

/// Whichever of the family's usual keys is set nearest the exercise. Any other of its keys counts
/// only if the exercise sets it itself or has no usual one, since it may be meant for another code.
fn design_key(keys: &Keys, family: Family) -> Read<&'static str> {
    let (usual, others): (&[&str], &[&str]) = match family {
        Family::ReedSolomon => (&["k"], &["t", "designed-distance"]),
        _ => (&["t", "designed-distance", "zeros"], &["k"]),
    };
    let has_usual = usual.iter().any(|key| keys.has(key));
    let others = others.iter().filter(|key| !has_usual || keys.depth(key) == Some(0));
    let candidates: Vec<&str> = usual.iter().chain(others).copied().collect();
    let nearest = candidates.iter().filter_map(|key| keys.depth(key)).min();
    let mut set =
        candidates.into_iter().filter(|key| nearest.is_some() && keys.depth(key) == nearest);
    match (set.next(), set.next()) {
        (Some(key), None) => Ok(key),
        (Some(key), Some(other)) => {
            let cause = format!("`{key}` and `{other}` both say what the zeros are");
            Err(keys.refuse(Refusal::at(other, cause, "keep one of them")))
        }
        (None, _) if family == Family::ReedSolomon => {
            let cause = "a `reed-solomon` code needs the key `k`, or `t` or `designed-distance`";
            Err(keys.refuse(Refusal::at("k", cause, "add one, as in `k = 3`")))
        }
        (None, _) => {
            let cause = "a `bch` code needs one of `t`, `designed-distance`, `zeros` and `k`";
            Err(keys.refuse(Refusal::at("t", cause, "add one, as in `t = 2`")))
        }
    }
}

fn exponent(entry: &Entry, order: u64) -> Result<u64, Refusal> {
    let residue = entry.integer()?.rem_euclid(IBig::from(order));
    Ok(u64::try_from(residue).expect("a residue is below its modulus"))
}

fn with_conjugates(exponents: &[u64], p: u64, order: u64) -> BTreeSet<u64> {
    let mut all = BTreeSet::new();
    for mut exponent in exponents.iter().copied() {
        while all.insert(exponent) {
            exponent = integers::multiply_mod(exponent, p, order);
        }
    }
    all
}
