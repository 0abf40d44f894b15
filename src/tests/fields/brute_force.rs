//! In small fields, each answer is what the definition gives by trying everything.

use std::collections::BTreeSet;

use rand::seq::IteratorRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

use super::answer;
use crate::algebra::{Field, Letter, Matrix, Poly, Ring, Scalar};
use crate::notation::{Printer, Scope, read_field, read_ring};
use crate::solve::fields::row_reduction;

/// Prime fields, odd characteristic, and moduli whose root is not primitive.
const FIELDS: [&str; 9] = [
    "Z_2",
    "Z_13",
    "GF(4)",
    "GF(8)",
    "Z_3[x]/<x^2 + 1>",
    "Z_2[x]/<x^4 + x^3 + x^2 + x + 1>",
    "GF(27)",
    "GF(64)",
    "GF(81)",
];

fn fields() -> impl Iterator<Item = (&'static str, Field)> {
    FIELDS.into_iter().map(|name| (name, read_field(name).unwrap().0))
}

fn spelt(value: impl Into<Poly>) -> String {
    let value = value.into();
    Printer::canonical(&Ring::polynomials(value.domain(), Letter::X)).poly(&value)
}

fn spelt_set(values: impl Iterator<Item = Scalar>) -> BTreeSet<String> {
    values.map(spelt).collect()
}

fn as_set(list: &Value) -> BTreeSet<String> {
    serde_json::from_value(list.clone()).unwrap()
}

fn some_units(field: Field, count: usize) -> Vec<Scalar> {
    let mut dice = ChaCha8Rng::seed_from_u64(field.group_order());
    field.domain().elements().skip(1).sample(&mut dice, count)
}

fn order(element: &Scalar) -> u64 {
    (1u64..).find(|&exponent| element.pow(exponent).is_one()).unwrap()
}

/// The first monic polynomial, by degree, over the subfield that has the element as a root.
fn least_polynomial(field: Field, element: &Scalar, over: u64) -> Poly {
    let domain = field.domain();
    let subfield: Vec<_> = domain.elements().filter(|a| a.pow(over) == *a).collect();
    let of_degree = |degree: u32| {
        let monic = |index: u64| {
            let lower =
                (0..degree).map(|i| subfield[(index / over.pow(i) % over) as usize].clone());
            Poly::new(domain, lower.chain([domain.one()]))
        };
        (0..over.pow(degree)).map(monic).find(|f| f.at(element).is_zero())
    };
    (1..).find_map(of_degree).unwrap()
}

#[test]
fn orders_tables_and_primitive_elements() {
    for (name, field) in fields() {
        for a in some_units(field, 3) {
            let found =
                answer("order", &format!("field = '{name}'\nelement = '{}'", spelt(a.clone())));
            assert_eq!(found["order"], order(&a), "{name}");
        }
        let typed = answer("order", &format!("field = '{name}'\nelement = 'alpha^-6'"));
        assert_eq!(typed["order"], order(&field.alpha().pow(6u8)), "{name}");

        let powers: Vec<_> =
            (0..order(&field.alpha())).map(|n| spelt(field.alpha().pow(n))).collect();
        assert_eq!(answer("power-table", &format!("field = '{name}'"))["powers"], json!(powers));

        let primitive =
            field.domain().elements().skip(1).filter(|a| order(a) == field.group_order());
        let found = answer("primitive-elements", &format!("field = '{name}'"));
        assert_eq!(as_set(&found["elements"]), spelt_set(primitive), "{name}");
    }
}

#[test]
fn every_method_finds_the_least_polynomial_over_every_subfield() {
    for (name, field) in fields() {
        let sizes = (2..=field.size() as u64).filter(|&size| field.subfield_degree(size).is_some());
        for (over, a) in sizes.zip(some_units(field, 4)) {
            let keys = format!("field = '{name}'\nelement = '{}'\nover = {over}", spelt(a.clone()));
            let least = least_polynomial(field, &a, over);
            for method in
                ["", "method = 'conjugates'", "method = 'linear-algebra'", "method = 'cosets'"]
            {
                let found = answer("minimal-polynomial", &format!("{keys}\n{method}"));
                assert_eq!(found["polynomial"], spelt(least.clone()), "{keys}\n{method}");
            }
            let roots = field.domain().elements().filter(|b| least.at(b).is_zero());
            assert_eq!(
                as_set(&answer("conjugates", &keys)["conjugates"]),
                spelt_set(roots),
                "{keys}"
            );
        }
    }
}

#[test]
fn the_images_are_the_maps_that_respect_products() {
    let pairs = [
        ("GF(8)", "GF(8, x^3 + x^2 + 1)"),
        ("GF(16)", "GF(16, x^4 + x^3 + x^2 + x + 1)"),
        ("GF(25, x^2 + 2)", "GF(25)"),
        ("GF(81, x^4 + x^2 + 2)", "GF(81)"),
        ("GF(128, x^7 + x^3 + 1)", "GF(128)"),
        ("GF(27)", "GF(27)"),
    ];
    for (first, second) in pairs {
        let [from, to] = [first, second].map(|name| read_field(name).unwrap().0);
        let respects_products = |image: &Scalar| {
            let map = |a: &Scalar| from.expand(a).moved_to(to.domain()).unwrap().at(image);
            from.domain().elements().all(|a| map(&(&a * from.alpha())) == map(&a) * image)
        };
        let found = answer("isomorphisms", &format!("field = '{first}'\nto = '{second}'"));
        let images = to.domain().elements().filter(respects_products);
        assert_eq!(as_set(&found["images"]), spelt_set(images), "{first} to {second}");
    }
}

#[test]
fn a_finite_ring_is_a_field_when_every_non_zero_element_has_an_inverse() {
    let quotients = [("Z_2", 8..16), ("Z_3", 9..14), ("Z_4", 21..23), ("GF(4)", 20..24)];
    let quotients = quotients.into_iter().flat_map(|(name, indices)| {
        let domain = read_ring(name).unwrap().domain;
        indices.map(move |index| format!("{name}[x]/<{}>", spelt(Poly::numbered(domain, index))))
    });
    for name in (2..10).chain([31, 49]).map(|n| format!("Z_{n}")).chain(quotients) {
        let ring = read_ring(&name).unwrap();
        let is_unit = |a: Poly| ring.elements().any(|b| ring.multiply(&a, &b).is_one());
        let found = answer("is-field", &format!("ring = '{name}'"));
        assert_eq!(found["field"], ring.elements().skip(1).all(is_unit), "{name}");
    }
}

#[test]
fn fields_exist_of_just_the_sizes_with_one_prime_factor() {
    for size in 0..=32u64 {
        let primes = (2..=size).filter(|&p| size % p == 0 && (2..p).all(|d| p % d != 0));
        let found = answer("construct-field", &format!("size = {size}"));
        assert_eq!(found["exists"], primes.count() == 1, "{size}");
        if let Some(modulus) = found["modulus"].as_str() {
            read_field(&format!("GF({size}, {modulus})")).unwrap();
        }
    }
}

#[test]
fn cosets_are_the_classes_under_multiplication() {
    for (q, n) in [(2u64, 1u64), (2, 21), (3, 26), (4, 15), (7, 6), (10, 27)] {
        let class =
            |s: u64| (0..n as u32).map(|i| (q as u128).pow(i) * s as u128 % n as u128).collect();
        let classes: BTreeSet<BTreeSet<u128>> = (0..n).map(class).collect();
        let found = answer("cyclotomic-cosets", &format!("q = {q}\nn = {n}"));
        assert_eq!(found["cosets"], json!(classes), "{q} modulo {n}");
    }
}

fn expression(dice: &mut ChaCha8Rng, depth: u32) -> String {
    if depth == 0 {
        return ["0", "1", "2", "7", "x", "x^3", "x^9", "x + 1", "2x + 1"][dice.random_range(0..9)]
            .into();
    }
    let (a, b) = (expression(dice, depth - 1), expression(dice, depth - 1));
    match dice.random_range(0..5) {
        4 => format!("({a})^{}", dice.random_range(-3..12)),
        operator => format!("({a}) {} ({b})", ["+", "-", "*", "/"][operator]),
    }
}

#[test]
fn the_table_gives_the_value_that_polynomials_do() {
    let mut dice = ChaCha8Rng::seed_from_u64(4);
    for name in ["GF(4)", "GF(16)", "Z_3[x]/<x^2 + 1>", "Z_5[x]/<2x^2 + 1>", "Z_7[x]/<x + 3>"] {
        let scope = Scope::of(&read_ring(name).unwrap());
        let valued = |expr: String| Some((scope.read(&expr).ok()?, expr));
        for (value, expr) in
            std::iter::repeat_with(|| expression(&mut dice, 2)).filter_map(valued).take(8)
        {
            let keys = format!("ring = '{name}'\nexpr = '{expr}'\nmethod = 'power-table'");
            assert_eq!(answer("evaluate", &keys)["value"], spelt(value), "{keys}");
        }
    }
}

#[test]
fn row_reduction_keeps_the_null_space() {
    let mut dice = ChaCha8Rng::seed_from_u64(5);
    for domain in ["Z_2", "Z_3", "GF(4)"].map(|name| read_ring(name).unwrap().domain) {
        for (height, width) in [(1, 1), (2, 4), (4, 2), (3, 3), (3, 4)].repeat(4) {
            let mut entry = |_| domain.elements().choose(&mut dice).unwrap();
            let rows = (0..height).map(|_| (0..width).map(&mut entry).collect()).collect();
            let matrix = Matrix::from_rows(rows).unwrap();
            let reduction = row_reduction(&matrix);
            reduction.check(&matrix).unwrap();
            for index in 0..domain.size().unwrap().pow(width as u32) {
                let digits = Poly::numbered(domain, index);
                let vector: Vec<_> = (0..width).map(|j| digits.coefficient(j)).collect();
                let kills = |m: &Matrix| m.times(domain, &vector).iter().all(Scalar::is_zero);
                assert_eq!(kills(&matrix), kills(&reduction.reduced));
            }
        }
    }
}
