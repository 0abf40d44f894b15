//! Random linear codes, against a search through every word.

use std::collections::BTreeSet;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

use crate::testing::solved;

type Word = Vec<usize>;

/// GF(4) is numbered 0, 1, alpha, alpha + 1. The other alphabets are prime.
#[derive(Clone, Copy)]
struct Alphabet(usize);

impl Alphabet {
    fn add(self, a: usize, b: usize) -> usize {
        if self.0 == 4 { a ^ b } else { (a + b) % self.0 }
    }

    fn multiply(self, a: usize, b: usize) -> usize {
        if self.0 != 4 || a * b == 0 { a * b % self.0 } else { (a + b - 2) % 3 + 1 }
    }

    fn dot(self, a: &[usize], b: &[usize]) -> usize {
        a.iter().zip(b).fold(0, |sum, (a, b)| self.add(sum, self.multiply(*a, *b)))
    }

    fn words(self, n: usize) -> Vec<Word> {
        let word =
            |number: usize| (0..n).rev().map(|i| number / self.0.pow(i as u32) % self.0).collect();
        (0..self.0.pow(n as u32)).map(word).collect()
    }

    fn orthogonal(self, n: usize, rows: &[Word]) -> Vec<Word> {
        self.words(n)
            .into_iter()
            .filter(|word| rows.iter().all(|row| self.dot(row, word) == 0))
            .collect()
    }
}

fn distance(a: &[usize], b: &[usize]) -> usize {
    a.iter().zip(b).filter(|(a, b)| a != b).count()
}

fn spelt(word: &[usize]) -> String {
    word.iter().map(usize::to_string).collect()
}

fn read(words: &Value) -> Vec<Word> {
    let symbol = |symbol: &Value| match symbol.as_str().unwrap() {
        "alpha" => 2,
        "alpha + 1" => 3,
        digit => digit.parse().unwrap(),
    };
    words
        .as_array()
        .unwrap()
        .iter()
        .map(|word| word.as_array().unwrap().iter().map(symbol).collect())
        .collect()
}

/// It renders the solution too, which checks every printed relation.
fn answer(keys: &str) -> Value {
    solved(keys)["answer"].clone()
}

#[test]
fn random_codes_agree_with_a_search() {
    let mut dice = ChaCha8Rng::seed_from_u64(14);
    let mut below = |bound: usize| dice.random_range(0..bound);
    for round in 0..64 {
        let (alphabet, longest) =
            [(Alphabet(2), 8), (Alphabet(3), 5), (Alphabet(4), 4), (Alphabet(5), 4)][round % 4];
        let n = 2 + below(longest - 1);
        let rows: Vec<Word> =
            (0..1 + below(n)).map(|_| (0..n).map(|_| below(alphabet.0)).collect()).collect();
        let (by_checks, is_dual) = (below(2) == 0, below(4) == 0);
        let mut code = alphabet.orthogonal(n, &rows);
        if by_checks == is_dual {
            code = alphabet.orthogonal(n, &code);
        }
        let key = if by_checks { "check-matrix" } else { "generator-matrix" };
        let typed: Vec<_> = rows.iter().map(|row| spelt(row)).collect();
        let keys = format!(
            "code = 'linear'\nfield = 'GF({})'\n{key} = {typed:?}\ndual = {is_dual}\nintegers = 'elements'",
            alphabet.0
        );

        let (zero, all) = (vec![0; n], alphabet.words(n));
        let weights: Vec<_> = (0..=n)
            .map(|weight| code.iter().filter(|word| distance(word, &zero) == weight).count())
            .collect();
        let least = |word: &Word| code.iter().map(|other| distance(word, other)).min().unwrap();
        let ask = "['weights', 'codewords', 'generator-matrix', 'check-matrix', 'standard-form', 'cyclic', 'generator', 'self-dual', 'covering-radius', 'perfect', 'mds']";
        let found = answer(&format!("kind = 'describe-code'\n{keys}\nask = {ask}\np = '1/10'"));
        assert_eq!(found["weights"], json!(weights), "{keys}");
        assert_eq!(read(&found["codewords"]), code, "{keys}");
        assert_eq!(alphabet.orthogonal(n, &read(&found["check-matrix"])), code, "{keys}");
        assert_eq!(found["self-dual"], json!(alphabet.orthogonal(n, &code) == code), "{keys}");
        assert_eq!(found["covering-radius"], json!(all.iter().map(least).max()), "{keys}");
        let shifts: BTreeSet<Word> =
            code.iter().map(|word| [&word[1..], &word[..1]].concat()).collect();
        assert_eq!(found["cyclic"], json!(shifts.iter().eq(&code)), "{keys}");
        let found = answer(&format!("kind = 'describe-code'\n{keys}"));
        assert_eq!(found["distance"], json!((1..=n).find(|&weight| weights[weight] > 0)), "{keys}");

        let word = &all[below(all.len())];
        let nearest: Vec<_> =
            code.iter().filter(|other| distance(word, other) == least(word)).cloned().collect();
        let method = ["syndrome", "standard-array", "nearest"][round % 3];
        let found = answer(&format!(
            "kind = 'decode'\n{keys}\nword = '{}'\nmethod = '{method}'",
            spelt(word)
        ));
        assert_eq!(read(&found["nearest"]), nearest, "{keys}");
        let found = answer(&format!("kind = 'check-word'\n{keys}\nword = '{}'", spelt(word)));
        assert_eq!(found["valid"], json!(code.contains(word)), "{keys}");
        let cosets = (0..=n)
            .map(|weight| all.iter().filter(|word| least(word) == weight).count() / code.len());
        let found = answer(&format!("kind = 'coset-leaders'\n{keys}"));
        assert_eq!(
            found["weights"],
            json!(cosets.take_while(|count| *count > 0).collect::<Vec<_>>()),
            "{keys}"
        );
    }
}

#[test]
fn a_slip_in_a_matrix_is_named() {
    let code = "code = 'linear'\nfield = 'GF(2)'";
    for (keys, wanted) in [
        ("kind = 'describe-code'\ngenerator-matrix = ['1011', '011']", "row 2 has length 3"),
        ("kind = 'describe-code'\ngenerator-matrix = ['1011', '0121']", "2"),
        (
            "kind = 'encode'\ngenerator-matrix = ['110', '011', '101']\nmessage = '101'",
            "row 3 is a combination",
        ),
    ] {
        let message = crate::testing::refusal(&format!("{code}\n{keys}"));
        assert!(message.contains(wanted), "{message}");
    }
}

#[test]
fn a_cyclic_generator_gets_the_bch_bound() {
    let found = answer(
        "kind = 'describe-code'\ncode = 'polynomial'\nfield = 'GF(2)'\nn = 63\ngenerator = '0o157464165547'",
    );
    assert_eq!(found["distance"], 13);
}

#[test]
fn a_distance_that_the_question_gives_is_checked() {
    let keys = "kind = 'decode'\ncode = 'polynomial'\nfield = 'GF(2)'\ngenerator = 'x^8 + x^7 + x^6 + x^4 + 1'\nword = '100000010000000'";
    assert_eq!(answer(&format!("{keys}\ndistance = 5"))["errors"], json!([0, 7]));
    assert!(
        crate::testing::refusal(&format!("{keys}\ndistance = 7"))
            .contains("the minimum distance is 5")
    );
}
