//! Whatever is printed, in any notation, is read as the same value by an exercise in that notation.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::scope;
use crate::algebra::{Letter, Poly, Ring, Scalar};
use crate::notation::{
    Conventions, Integers, Notation, Printer, Scope, Style, TypedWord, read_word,
};

const RINGS: &str = "Z[x]¦Q[t]¦R[x]¦C[x]¦Z_2[x]¦Z_12[x]¦GF(7)[D]¦GF(4)[x]¦GF(8)[x]¦GF(9)[x]¦GF(9, x^2 + 1)[x]\
    ¦GF(16)[y]¦GF(121)[x]¦GF(125)[x]¦GF(256)[x]¦GF(2^8, 0x11B)[x]¦GF(2^13)[x]¦GF(2^40)[x]";

fn scalar(scope: &Scope, random: &mut ChaCha8Rng) -> Scalar {
    let domain = scope.ring.domain;
    if let Some(size) = domain.size() {
        let most = if random.random_bool(0.3) { 2 } else { size as u64 };
        return domain.element(random.random_range(0..most)).unwrap();
    }
    let part = |unit: &str| {
        let (top, bottom) = (random.random_range(-12..13), random.random_range(1..4));
        scope.read(&format!("({top})*{unit}/{bottom}")).ok().map(|part| part.leading())
    };
    let parts = ["1", "sqrt(2)", "i", "sqrt(-3)"].into_iter().filter_map(part);
    parts.fold(domain.zero(), |sum, part| &sum + &part)
}

/// Calls `check` with random coefficients, for every ring and every style.
fn in_every_style(check: impl Fn(&Scope, &Style, Vec<Scalar>)) {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for scope in RINGS.split('¦').map(scope) {
        for (_, notation) in Notation::NAMED {
            let numbered = notation == Notation::Integer;
            let integers = if numbered { Integers::Elements } else { Integers::Multiples };
            scope.adopt(Conventions { integers, notation });
            for _ in 0..25 {
                let usual = Style::new(notation, "\\alpha".into(), "\\beta".into());
                let style =
                    Style { ascending: random.random(), all_vectors: random.random(), ..usual };
                let length = random.random_range(2..13);
                check(&scope, &style, (0..length).map(|_| scalar(&scope, &mut random)).collect());
            }
        }
    }
}

#[test]
fn polynomials_and_elements_read_back() {
    in_every_style(|scope, style, coefficients| {
        let printer = Printer::latex(scope.ring.letter.unwrap(), style);
        let element = Poly::from(coefficients[0].clone());
        for value in [element, Poly::new(scope.ring.domain, coefficients)] {
            for text in [printer.poly(&value), Printer::canonical(&scope.ring).poly(&value)] {
                let expr = scope.parse(&text).unwrap_or_else(|fault| panic!("{text}: {fault:?}"));
                // A question shows the expression, and a trace saves it.
                for text in [printer.expr(&expr), Printer::canonical(&scope.ring).expr(&expr), text]
                {
                    let read = scope.read(&text).map_err(|fault| fault.cause);
                    assert_eq!(read, Ok(value.clone()), "{text}");
                }
            }
        }
    });
}

#[test]
fn words_read_back_as_lists_and_as_polynomials() {
    in_every_style(|scope, style, symbols| {
        let domain = scope.ring.domain;
        if !domain.is_finite() {
            return;
        }
        let (alphabet, printer) =
            (Scope::of(&Ring::constants(domain)), Printer::latex(Letter::X, style));
        alphabet.adopt(scope.conventions());
        let listed: Vec<_> = symbols.iter().map(|symbol| printer.scalar(symbol)).collect();
        let list = format!("({})", listed.join(", "));
        let word: Vec<_> = symbols.iter().cloned().map(Some).collect();
        assert_eq!(read_word(&list, &alphabet).map_err(|fault| fault.cause), Ok(word), "{list}");
        let (length, value) = (symbols.len(), Poly::new(domain, symbols));
        let text = printer.poly(&value);
        match alphabet.read_word_or_polynomial(&text, Some(length)) {
            Ok(TypedWord::Polynomial(read)) => assert_eq!(read, value, "{text}"),
            other => assert!(value.is_constant(), "{text}: {:?}", other.err()),
        }
    });
}
