//! Random texts must give a value that prints and reads back, or a fault inside the text.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::{Misread, Printer, read_ring, scope};
use crate::algebra::{budget, limits};
use crate::notation::{Scope, plain_name, read_field, read_list, read_word, split_list};
use crate::testing::{fuzz, jumble};

const VALUES: &str = r"x¦X¦a¦α¦w¦z¦β¦i¦f¦g_1¦0¦1¦2¦3¦10¦101¦011¦0.5¦1e2¦0x1b¦{0b}¦\{02\}¦0b11¦7_8¦½¦𝑥¦x²¦(x + 1)¦f(x)¦z4¦$.1¦Z(2)¦\alpha¦x_1";
const OPERATORS: &str = r"+¦ - ¦−¦*¦·¦/¦^¦ ¦¦.^¦\cdot ¦\,¦ \over ";
const NOISE: &str = "(¦)¦[¦]¦{¦}¦<¦⟩¦,¦;¦|¦.¦..¦=¦:=¦_¦'¦“¦$¦\\¦\\\\¦&¦?¦e¦E¦ε¦⁻¦³¦₂¦⁄¦√¦é¦\u{200b}¦\u{ad}¦\u{301}¦\n¦\0¦😀¦%¦∈¦∈ Q[x]¦{}¦\\,000¦mod¦Mod(¦^T¦vector\
    ¦\\frac¦\\sqrt¦\\left¦\\right.¦\\mathbb{¦\\bar{¦\\begin{pmatrix}¦\\[¦\\[Alpha]¦\\text{ }";
const RINGS: &str = "Z¦Q¦C¦GF¦F¦ℤ¦𝔽¦Zmod¦PolynomialRing¦_¦_2¦₃¦4¦(2¦(9)¦(8, ¦^2¦[x]¦[i]¦[β]¦[]¦/¦/<¦>¦/(¦)¦x^2 + 1¦x^3 + x + 1¦, ¦11¦0xb\
    ¦modulus=¦'a'¦R.<t> = ¦ in ¦ of size ¦ over ";

fn assert_placed(text: &str, fault: &Misread) {
    assert!(text.get(fault.span.clone()).is_some(), "{text:?}: {fault:?}");
    assert!(!fault.cause.is_empty() && !fault.fix.is_empty(), "{text:?}: {fault:?}");
}

fn placed<T>(text: &str, read: impl FnOnce() -> Result<T, Misread>) -> Option<T> {
    let outcome = budget::metered(limits::READING_WORK / 100, read).ok()?;
    outcome.inspect_err(|fault| assert_placed(text, fault)).ok()
}

/// Mostly well formed, so that the readers get far.
fn expression(random: &mut impl RngExt, depth: u32) -> String {
    let mut inner = || expression(random, depth - 1);
    let (a, b) = if depth == 0 { Default::default() } else { (inner(), inner()) };
    match if depth == 0 { 0 } else { random.random_range(0..12) } {
        0..3 => jumble(random, &[VALUES], 1),
        3 => format!("({a})"),
        4 => format!(r"\frac{{{a}}}{{{b}}}"),
        5 => format!("{a}{}{b}", jumble(random, &[NOISE], 1)),
        _ => format!("{a}{}{b}", jumble(random, &[OPERATORS], 1)),
    }
}

fn scopes() -> Vec<Scope> {
    let rings = [
        "Z",
        "Q[x]",
        "C[x]",
        "Z_2[x]",
        "Z_6[x]",
        "GF(4)[x]",
        "GF(16)",
        "GF(9)",
        "Z_3[x]/<x^2 + 1>",
        "Z_2",
        "Z_2[α]/<α^3>",
    ];
    let mut scopes = Vec::from(rings.map(scope));
    for name in ["f", "g_1"] {
        let value = scopes[1].read("x - 2").unwrap();
        scopes[1].names.push((name.into(), value));
    }
    scopes
}

#[test]
fn expressions_print_and_read_back() {
    let scopes = scopes();
    let text = |random: &mut _| match RngExt::random_bool(random, 0.7) {
        true => expression(random, 3),
        false => jumble(random, &[VALUES, OPERATORS, NOISE], 8),
    };
    fuzz(6000, text, |text, random| {
        let scope = scopes.choose(random).unwrap();
        let read =
            placed(text, || scope.parse(text).and_then(|expr| Ok((scope.value(&expr)?, expr))));
        scope.take_warnings().iter().for_each(|warning| assert_placed(text, warning));
        let Some((value, expr)) = read else { return false };
        let printer = Printer::canonical(&scope.ring);
        let printed = printer.expr(&expr);
        assert_eq!(scope.read(&printer.poly(&value)).unwrap(), value);
        assert_eq!(scope.read(&printed).unwrap(), value);
        assert_eq!(printer.expr(&scope.parse(&printed).unwrap()), printed);
        scope.take_warnings();
        true
    });
}

#[test]
fn rings_print_and_read_back() {
    let text = |random: &mut _| {
        jumble(random, &["Z¦GF¦Q¦GF(4¦Z_2[x]¦"], 1)
            + &jumble(random, &[RINGS, RINGS, RINGS, NOISE], 5)
    };
    fuzz(6000, text, |text, _| {
        if let Some((field, _)) = placed(text, || read_field(text)) {
            assert_eq!(
                read_field(&Printer::canonical(&scope("Z").ring).field(field)).unwrap().0,
                field
            );
        }
        let Some(ring) = placed(text, || read_ring(text)) else { return false };
        assert_eq!(read_ring(&Printer::canonical(&ring).ring(&ring)).unwrap(), ring);
        true
    });
}

#[test]
fn words_print_and_read_back() {
    let alphabets = ["GF(2)", "GF(7)", "GF(8)", "GF(9)", "GF(16)", "GF(256)", "GF(2^64)"];
    let alphabets = alphabets.map(|field| Scope::of_field(read_field(field).unwrap().0, None));
    let text =
        |random: &mut _| jumble(random, &[VALUES, "0¦1¦ ¦, ¦A¦0x¦(¦)", " ", OPERATORS, NOISE], 8);
    fuzz(6000, text, |text, random| {
        let items = placed(text, || read_list(text)).into_iter().flatten().chain(split_list(text));
        items.for_each(|item| drop(plain_name(&text[item])));
        let alphabet = alphabets.choose(random).unwrap();
        placed(text, || alphabet.read_symbol(text));
        placed(text, || alphabet.read_word_or_polynomial(text, None));
        placed(text, || alphabet.read_coefficients(text));
        let word = placed(text, || read_word(text, alphabet));
        alphabet.take_warnings().iter().for_each(|warning| assert_placed(text, warning));
        let Some(word) = word else { return false };
        let printer = Printer::canonical(&alphabet.ring);
        let printed: Vec<_> = word
            .iter()
            .map(|symbol| symbol.as_ref().map_or("?".into(), |s| printer.scalar(s)))
            .collect();
        assert_eq!(read_word(&printed.join(", "), alphabet).unwrap(), word);
        alphabet.take_warnings();
        true
    });
}
