//! Every decoder agrees with a search through all the codewords.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use serde_json::{Value, json};

use super::{checked, listed, numbers, with};
use crate::problem::Refusal;
use crate::trace::Solution;
use crate::trace::codes::Outcome;

const BY_ZEROS: &str = "peterson berlekamp-massey euclid";
const ONE_ERROR: &str = "power-table peterson berlekamp-massey euclid";
const TWO_ERRORS: &str = "power-table quadratic peterson berlekamp-massey euclid";
const BY_POINTS: &str = "gao berlekamp-welch";

/// Keys, the distance that the decoders work to, and the methods that apply.
pub(super) fn small_codes() -> Vec<(Value, usize, &'static str)> {
    let bch = |field, more| with(&json!({ "code": "bch", "field": field }), more);
    let rs = |field, more| with(&json!({ "code": "reed-solomon", "field": field }), more);
    let cyclic =
        |field, n, g| json!({ "code": "polynomial", "field": field, "n": n, "generator": g });
    vec![
        (json!({ "code": "hamming", "field": "GF(8)" }), 3, ONE_ERROR),
        (json!({ "code": "hamming", "field": "GF(16)", "n": 9 }), 3, ONE_ERROR),
        (bch("GF(16)", json!({ "t": 2 })), 5, TWO_ERRORS),
        (bch("GF(16)", json!({ "t": 2, "n": 11 })), 5, TWO_ERRORS),
        (bch("GF(16)", json!({ "t": 3, "n": 12 })), 7, BY_ZEROS),
        (bch("GF(16)", json!({ "zeros": [0, 1, 3], "n": 12 })), 6, TWO_ERRORS),
        (bch("GF(16)", json!({ "zeros": [1, 7] })), 3, ONE_ERROR),
        (bch("GF(16)", json!({ "t": 1, "first-root": 5 })), 3, ONE_ERROR),
        (bch("GF(64)", json!({ "t": 1, "root": "alpha^7" })), 3, ONE_ERROR),
        (bch("Z_3[x]/<x^2 + 1>", json!({ "t": 1 })), 3, ONE_ERROR),
        (bch("GF(9)", json!({ "t": 2 })), 5, BY_ZEROS),
        (bch("GF(9)", json!({ "zeros": [1] })), 2, ONE_ERROR),
        (rs("GF(8)", json!({ "k": 1, "n": 5, "first-root": 6 })), 5, BY_ZEROS),
        (rs("GF(7)", json!({ "k": 3, "first-root": 0 })), 4, BY_ZEROS),
        (rs("GF(9)", json!({ "k": 2, "root": "alpha^2" })), 3, BY_ZEROS),
        (rs("GF(5)", json!({ "k": 1, "at": [3, 0, 1, 4, 2] })), 5, BY_POINTS),
        (rs("GF(8)", json!({ "k": 3, "at": [0, 1, 2, 3, 5, 7] })), 4, BY_POINTS),
        (rs("GF(3)", json!({ "k": 3, "at": [0, 1, 2] })), 1, BY_POINTS),
        (cyclic("GF(2)", 15, "x^8 + x^7 + x^6 + x^4 + 1"), 5, "syndrome meggitt error-trapping"),
        (cyclic("GF(3)", 11, "x^5 + x^4 + 2x^3 + x^2 + 2"), 5, "syndrome"),
        (cyclic("GF(4)", 5, "x^2 + alpha*x + 1"), 3, "syndrome meggitt error-trapping"),
        (cyclic("GF(2)", 8, "x^4 + x^2 + x"), 3, "syndrome"),
        (cyclic("GF(2)", 5, "x^2 + x + 1"), 2, "syndrome"),
    ]
}

fn decode(keys: &Value) -> Result<Option<Vec<u64>>, Refusal> {
    let Solution::Decode(worked) = checked("decode", keys)? else { unreachable!() };
    Ok(match &worked.proof.outcome {
        Outcome::Decoded { codeword, .. } => Some(numbers(codeword, worked.given.code.n)),
        Outcome::NotACodeword { .. } | Outcome::Undecodable { .. } => None,
    })
}

/// Every word that differs from `word` in at most `most` places from `from` on.
fn neighbours(word: &[u64], q: u64, from: usize, most: usize) -> Vec<Vec<u64>> {
    let mut found = vec![word.to_vec()];
    for position in (from..word.len()).filter(|_| most > 0) {
        for step in 1..q {
            let mut changed = word.to_vec();
            changed[position] = (changed[position] + step) % q;
            found.extend(neighbours(&changed, q, position + 1, most - 1));
        }
    }
    found
}

#[test]
fn every_pattern_within_capacity_is_corrected_by_every_method() {
    small_codes().into_par_iter().for_each(|(keys, distance, methods)| {
        let (code, codewords) = listed(&keys);
        let sent = &codewords[codewords.len() * 2 / 3];
        for word in neighbours(sent, code.symbols() as u64, 0, (distance - 1) / 2) {
            for method in methods.split(' ') {
                let keys = with(&keys, json!({ "word": word, "method": method }));
                assert_eq!(decode(&keys).unwrap().as_ref(), Some(sent), "{keys}");
            }
        }
    });
}

/// A codeword with about as many errors and erasures as the code can take, or a few more.
pub(super) fn damaged(
    dice: &mut ChaCha8Rng,
    sent: &[u64],
    q: u64,
    distance: usize,
) -> (Vec<u64>, Vec<usize>) {
    let erased = if dice.random() { 0 } else { dice.random_range(0..=distance) };
    let erasures = rand::seq::index::sample(dice, sent.len(), erased.min(sent.len())).into_vec();
    let mut word = sent.to_vec();
    for _ in 0..dice.random_range(0..=(distance - erased) / 2 + 3) {
        word[dice.random_range(0..sent.len())] = dice.random_range(0..q);
    }
    (word, erasures)
}

#[test]
fn decoders_agree_with_brute_force_beyond_capacity_and_with_erasures() {
    small_codes().into_par_iter().for_each(|(keys, distance, methods)| {
        let (code, codewords) = listed(&keys);
        let mut dice = ChaCha8Rng::seed_from_u64(5);
        for _ in 0..40 {
            let sent = codewords.choose(&mut dice).unwrap();
            let (word, erasures) = damaged(&mut dice, sent, code.symbols() as u64, distance);
            let near = codewords.iter().find(|codeword| {
                let errors =
                    (0..code.n).filter(|i| codeword[*i] != word[*i] && !erasures.contains(i));
                2 * errors.count() + erasures.len() < distance
            });
            for method in methods.split(' ') {
                let keys =
                    with(&keys, json!({ "word": word, "erasures": erasures, "method": method }));
                match decode(&keys) {
                    Ok(decoded) => assert_eq!(decoded.as_ref(), near, "{keys}"),
                    Err(refusal) => {
                        let unable = ["power-table", "quadratic", "meggitt", "error-trapping"];
                        assert!(
                            !erasures.is_empty() && unable.contains(&method),
                            "{keys}: {refusal:?}"
                        );
                    }
                }
            }
        }
    });
}

#[test]
fn exactly_the_bursts_are_trapped() {
    for n in [15, 12] {
        let keys =
            json!({ "code": "polynomial", "field": "GF(2)", "n": n, "generator": "1001111" });
        let codewords = listed(&keys).1;
        let span = |start: usize| (start..start + 3).map(move |i| if n == 15 { i % n } else { i });
        // These words have every syndrome once.
        for syndrome in 0..64 {
            let word: Vec<u64> = (0..n).map(|i| syndrome >> i & 1).collect();
            let near = codewords.iter().find(|codeword| {
                let errors: Vec<_> = (0..n).filter(|&i| codeword[i] != word[i]).collect();
                (0..n).any(|start| errors.iter().all(|error| span(start).any(|i| i == *error)))
            });
            let keys = with(&keys, json!({ "word": word, "burst": 3 }));
            assert_eq!(decode(&keys).unwrap().as_ref(), near, "{keys}");
        }
    }
}

#[test]
fn long_codes_are_decoded_at_full_capacity() {
    let mut dice = ChaCha8Rng::seed_from_u64(5);
    let points: Vec<_> = (0..200).collect();
    for (keys, n, q, errors) in [
        (json!({ "code": "reed-solomon", "field": "GF(256)", "k": 223 }), 255, 256, 16),
        (
            json!({ "code": "reed-solomon", "field": "GF(1024)", "k": 901, "method": "euclid" }),
            1023,
            1024,
            61,
        ),
        (json!({ "code": "bch", "field": "GF(1024)", "t": 20, "method": "peterson" }), 1023, 2, 20),
        (
            json!({ "code": "reed-solomon", "field": "GF(211)", "k": 100, "at": points }),
            200,
            211,
            50,
        ),
        (json!({ "code": "polynomial", "field": "GF(2)", "generator": "110001110101" }), 23, 2, 3),
    ] {
        let mut word = vec![0; n];
        for position in rand::seq::index::sample(&mut dice, n, errors) {
            word[position] = dice.random_range(1..q);
        }
        assert_eq!(
            decode(&with(&keys, json!({ "word": word }))).unwrap(),
            Some(vec![0; n]),
            "{keys}"
        );
    }
}
