//! Distances, cyclicity and supercodes agree with their definitions.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

use super::decoding::small_codes;
use super::{checked, listed, with};
use crate::testing::solved;
use crate::trace::Solution;

fn agrees_with_its_codewords(keys: &Value) {
    let Ok(Solution::DescribeCode(worked)) = checked("describe-code", keys) else { unreachable!() };
    let (proof, mut codewords) = (&worked.proof, listed(keys).1);
    codewords.sort();
    let weights =
        codewords[1..].iter().map(|word| word.iter().filter(|&&symbol| symbol > 0).count());
    let least = weights.min().unwrap();
    assert_eq!((proof.distance.lower, proof.distance.upper), (least, least), "{keys}");
    let shifts_to_a_codeword =
        |word: &Vec<u64>| codewords.binary_search(&[&word[1..], &word[..1]].concat()).is_ok();
    assert_eq!(proof.cyclicity.cyclic, codewords.iter().all(shifts_to_a_codeword), "{keys}");
}

#[test]
fn distance_and_cyclicity_are_those_of_the_codewords() {
    small_codes().iter().for_each(|(keys, ..)| agrees_with_its_codewords(keys));
    for at in [json!([1, 3, 2, 6, 4, 5]), json!([0, 1, 2, 3, 4, 5, 6]), json!([1, 3, 2, 6])] {
        agrees_with_its_codewords(
            &json!({ "code": "reed-solomon", "field": "GF(7)", "k": 3, "at": at }),
        );
    }
    let mut dice = ChaCha8Rng::seed_from_u64(5);
    for (q, longest) in [(2, 10), (3, 6), (4, 5)].repeat(20) {
        let mut generator: Vec<u64> =
            (0..dice.random_range(1..12)).map(|_| dice.random_range(0..q)).collect();
        let n = generator.len() + dice.random_range(1..=longest);
        generator.push(q - 1);
        let field = format!("GF({q})");
        agrees_with_its_codewords(
            &json!({ "code": "polynomial", "field": field, "n": n, "generator": generator }),
        );
    }
}

#[test]
fn large_codes_get_their_distance_or_honest_bounds() {
    let distance = |keys: &str| {
        solved(&format!("kind = 'describe-code'\n{keys}"))["answer"]["distance"].clone()
    };
    assert_eq!(distance("code = 'bch'\nfield = 'GF(2048)'\nroot = 'alpha^89'\nt = 2"), 7);
    assert_eq!(
        distance(
            "code = 'polynomial'\nfield = 'GF(2)'\ngenerator = 'x^16 + x^12 + x^5 + 1'\nn = 80"
        ),
        4
    );
    let keys = json!({ "code": "bch", "field": "GF(1024)", "t": 40 });
    let Ok(Solution::DescribeCode(worked)) = checked("describe-code", &keys) else {
        unreachable!()
    };
    assert!(
        worked.proof.distance.lower >= 81
            && worked.proof.distance.upper > worked.proof.distance.lower
    );
}

#[test]
fn supercodes_are_the_runs_that_give_the_same_generator() {
    for (field, n, zeros) in
        [("GF(16)", 15, json!([0, 7])), ("GF(9)", 8, json!([1, 2])), ("GF(16)", 15, json!([5, 7]))]
    {
        let code = json!({ "code": "bch", "field": field });
        let all_zeros = |more| match checked("rs-supercodes", &with(&code, more)) {
            Ok(Solution::RsSupercodes(worked)) => {
                Some((worked.given.code.zeros()?.all.clone(), worked.proof))
            }
            _ => None,
        };
        let (wanted, proof) = all_zeros(json!({ "zeros": zeros })).unwrap();
        let expected = (2..=n).flat_map(|d| (0..n as u64).map(move |b| (b, d))).filter(|(b, d)| {
            all_zeros(json!({ "first-root": b, "designed-distance": d }))
                .is_some_and(|(all, _)| all == wanted)
        });
        let found = proof.supercodes.iter().map(|code| (code.run.first, code.distance));
        assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>(), "{field} {zeros}");
    }
}
