//! Every exercise of the course is varied, and every variant is solved, checked and compared.

use std::collections::BTreeSet;

use rayon::prelude::*;
use serde_json::Value;

use super::Master;
use super::Student;
use super::dice::Dice;
use super::propose::propose;
use super::search::Pattern;
use super::shape::Shape;
use crate::sheet::{Sheet, SolvedSheet};
use crate::testing;
use crate::verify::saved;

fn class(students: usize) -> Vec<Student> {
    (1..=students).map(Student::numbered).collect()
}

fn variants(sheet: &Sheet, students: usize) -> (Master, Vec<SolvedSheet>) {
    let master = Master::new(&sheet.solve().unwrap(), 5, class(students).iter()).unwrap();
    let solved = drawn(&master, students);
    (master, solved)
}

fn drawn(master: &Master, students: usize) -> Vec<SolvedSheet> {
    let solve = |number| {
        master
            .solve(&master.variant(&Student::numbered(number)))
            .unwrap_or_else(|error| panic!("{error}"))
    };
    (1..=students).into_par_iter().map(solve).collect()
}

/// Varies even the exercises that their prose would keep fixed.
fn heedless_master(solved: &SolvedSheet, students: usize) -> Master {
    let (sheet, mut tasks) = (solved.sheet.clone(), solved.tasks());
    let patterns = sheet
        .0
        .exercises
        .iter()
        .map(|exercise| Pattern::new(tasks.by_ref().take(exercise.tasks.len())))
        .collect();
    Master::dealing(sheet, patterns, 5, class(students).iter()).unwrap()
}

/// The saved solution of one task in each variant.
fn column(variants: &[SolvedSheet], index: usize) -> Vec<Value> {
    variants
        .iter()
        .map(|solved| saved::save("", solved.tasks().nth(index).unwrap().1.unwrap()))
        .collect()
}

fn distinct(saved: &[Value]) -> usize {
    saved.iter().map(|saved| saved["given"].to_string()).collect::<BTreeSet<_>>().len()
}

fn shape(saved: &Value) -> Shape {
    Shape::of(crate::verify::saved::restore(saved).unwrap().unwrap().solution())
}

#[test]
fn the_whole_course_varies_and_keeps_its_shape() {
    let (mut variable, mut stuck) = (0, Vec::new());
    for sheet in testing::course_sheets("") {
        let solved = sheet.solve().unwrap();
        let variants = drawn(&heedless_master(&solved, 2), 2);
        for (index, (task, original)) in solved.tasks().enumerate() {
            let Some(original) = original else { continue };
            let column = column(&variants, index);
            let original_saved = saved::save("", original);
            for variant in &column {
                assert!(saved::restore(variant).is_ok());
                assert!(
                    shape(&original_saved).admits(&shape(variant)),
                    "{}: {}",
                    task.id,
                    variant["given"]
                );
                for key in ["ring", "field", "code", "method", "generator"] {
                    assert_eq!(variant["given"][key], original_saved["given"][key]);
                }
            }
            if task.vary && !propose(original.solution(), &mut Dice::new(0, &[])).is_empty() {
                variable += 1;
                stuck.extend(
                    column
                        .iter()
                        .all(|variant| variant["given"] == original_saved["given"])
                        .then(|| original_saved["given"].to_string()),
                );
            }
        }
    }
    // A few are one of a kind, such as the only irreducible quadratic over Z_2.
    assert!(
        stuck.len() * 12 < variable,
        "{} of {variable} never changed:\n{}",
        stuck.len(),
        stuck.join("\n")
    );
}

#[test]
fn a_rare_outcome_is_planted() {
    let sheet = "[[exercise]]\nkind = 'gcd'\nring = 'Z_10007[x]'\nf = '(x^2 + 5)(x^2 + 7x + 1)'\ng = '(x^2 + 5)(x + 9)'";
    let column = column(&variants(&Sheet::parse(sheet).unwrap(), 8).1, 0);
    assert_eq!(distinct(&column), 8);
    assert!(column.iter().all(|saved| saved["answer"]["gcd"].as_str().unwrap().starts_with("x^2")));
}

#[test]
fn parts_go_on_sharing_their_givens() {
    let sheet = "[defaults]\nf = 840\n[[exercise]]\nring = 'Z'\ng = 540\npart = [{ kind = 'gcd' }, { kind = 'bezout' }]";
    let (_, variants) = variants(&Sheet::parse(sheet).unwrap(), 6);
    assert!(distinct(&column(&variants, 0)) > 3);
    for (gcd, bezout) in column(&variants, 0).iter().zip(column(&variants, 1)) {
        assert_eq!(
            [&gcd["given"]["f"], &gcd["given"]["g"]],
            [&bezout["given"]["f"], &bezout["given"]["g"]]
        );
    }
}

#[test]
fn words_that_may_spell_out_the_givens_keep_them_fixed() {
    let is_varied = |before: &str, keys: &str| {
        let sheet =
            format!("{before}\n[[exercise]]\nkind = 'gcd'\nring = 'Z_7[x]'\ng = 'x^2 + 1'\n{keys}");
        let (master, variants) = variants(&Sheet::parse(&sheet).unwrap(), 4);
        (distinct(&column(&variants, 0)) > 1, master.warnings.len())
    };
    let with = |key: &str| is_varied("", &format!("f = 'x^3 + x'\n{key}"));
    assert_eq!(
        with(r"statement = 'In $\mathbb{Z}_7[x]$, take $f(x) = << f >>$ and << g >>.'"),
        (true, 0)
    );
    assert_eq!(with("statement = 'Find the gcd of $x^3 + x$ and << g >>.'"), (false, 1));
    assert_eq!(with("remark = 'Notice that x divides f.'"), (false, 1));
    assert_eq!(with("statement = 'Take $x^3 + x$.'\nvary = false"), (false, 0));
    assert_eq!(
        is_varied("intro = 'Always $f = x^3 + x$.'\n[defaults]\nf = 'x^3 + x'", ""),
        (false, 1)
    );
}

/// The saved solutions of the variants of one exercise.
fn varied(keys: &str, students: usize) -> Vec<Value> {
    column(&variants(&Sheet::parse(&format!("[[exercise]]\n{keys}")).unwrap(), students).1, 0)
}

#[test]
fn numbered_students_share_no_variant_while_one_is_unused() {
    // Z_31 has 8 primitive roots.
    let keys = "kind = 'order'\nfield = 'Z_31'\nelement = 3";
    let (few, many) = (varied(keys, 7), varied(keys, 20));
    assert_eq!(distinct(&few), 7);
    assert_eq!(few, many[..7]);
    assert_eq!(distinct(&many[8..16]), 8);
}

#[test]
fn an_expression_varies_with_its_names_and_stays_worth_working_out() {
    let column =
        varied("kind = 'evaluate'\nring = 'Z_13'\nexpr = 'a^50 + 4b'\nlet = { a = 2, b = 3 }", 30);
    assert!(column.iter().any(|saved| saved["given"]["expr"] != column[0]["given"]["expr"]));
    assert!(column.iter().all(|saved| saved["given"]["let"]["a"] != "1"));
    for saved in varied("kind = 'evaluate'\nring = 'Q'\nexpr = '1/2 + 3/4'", 12) {
        let expr = saved["given"]["expr"].as_str().unwrap();
        assert!(!["2/2", "3/3", "6/3", "2/4", "4/2"].iter().any(|f| expr.contains(f)), "{expr}");
    }
}

#[test]
fn roots_stay_complex_or_irrational() {
    for (ring, f, sign) in [("C[x]", "x^2 + 2x + 5", "i"), ("R[x]", "x^2 - 2x - 1", "sqrt")] {
        for saved in varied(&format!("kind = 'roots'\nring = '{ring}'\nf = '{f}'"), 4) {
            assert!(saved["answer"]["roots"].to_string().contains(sign), "{}", saved["answer"]);
        }
    }
}

#[test]
fn no_modulus_of_a_system_comes_to_divide_another() {
    for saved in varied("kind = 'crt'\nring = 'Z'\nresidues = [1, 2]\nmoduli = [4, 6]", 20) {
        let modulus =
            |at: usize| saved["given"]["moduli"][at].as_str().unwrap().parse::<u8>().unwrap();
        assert!(modulus(0) % modulus(1) != 0 && modulus(1) % modulus(0) != 0);
    }
}

#[test]
fn integers_do_not_shrink_to_an_easier_size() {
    for saved in varied("kind = 'gcd'\nring = 'Z'\nf = 1071\ng = 462", 20) {
        assert!(saved["given"]["f"].as_str().unwrap().parse::<u32>().unwrap() > 350);
    }
}

#[test]
fn a_reduced_right_side_stays_reduced() {
    for saved in varied("kind = 'congruence'\nring = 'Z'\nf = 21\ng = 12\nm = 45", 30) {
        let number = |key: &str| saved["given"][key].as_str().unwrap().parse::<u8>().unwrap();
        assert!((1..number("m")).contains(&number("g")), "{}", saved["given"]);
    }
}

#[test]
fn a_sum_of_high_powers_keeps_its_terms_and_their_coefficients() {
    for saved in varied("kind = 'evaluate'\nring = 'GF(9)'\nexpr = 'alpha^6 - 2alpha'", 12) {
        let expr = saved["given"]["expr"].as_str().unwrap();
        assert!(
            expr.strip_suffix(" - 2*alpha").is_some_and(|first| !first.contains(' ')),
            "{expr}"
        );
    }
}
