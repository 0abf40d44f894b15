//! Every exercise of the course is varied, and every variant is solved, checked and compared.

use std::collections::BTreeSet;

use rayon::prelude::*;
use serde_json::Value;

use super::Master;
use super::dice::Dice;
use super::propose::propose;
use super::roster::Student;
use super::search::Pattern;
use super::shape::Shape;
use crate::sheet::{Sheet, SolvedSheet};
use crate::testing;
use crate::verify::saved;

fn variants(sheet: &Sheet, students: usize) -> (Master, Vec<SolvedSheet>) {
    let master = Master::new(&sheet.solve().unwrap()).unwrap();
    let solved = drawn(&master, students);
    (master, solved)
}

fn drawn(master: &Master, students: usize) -> Vec<SolvedSheet> {
    let solve = |number| {
        master
            .solve(&master.variant(5, &Student::numbered(number)))
            .unwrap_or_else(|error| panic!("{error}"))
    };
    (1..=students).into_par_iter().map(solve).collect()
}

/// Varies even the exercises that their prose would keep fixed.
fn heedless_master(solved: &SolvedSheet) -> Master {
    let (sheet, mut tasks) = (solved.sheet.clone(), solved.tasks());
    let patterns = sheet
        .0
        .exercises
        .iter()
        .map(|exercise| Pattern::new(tasks.by_ref().take(exercise.tasks.len())))
        .collect();
    Master { settings: sheet.settings().unwrap(), sheet, patterns, warnings: Vec::new() }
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

#[test]
fn the_whole_course_varies_and_keeps_its_shape() {
    let (mut variable, mut stuck) = (0, Vec::new());
    for sheet in testing::course_sheets("") {
        let solved = sheet.solve().unwrap();
        let variants = drawn(&heedless_master(&solved), 2);
        for (index, (task, original)) in solved.tasks().enumerate() {
            let Some(original) = original else { continue };
            let (ring, column) = (original.solution().ring(), column(&variants, index));
            let original_saved = saved::save("", original);
            for variant in &column {
                assert!(saved::restore(variant).is_ok());
                assert!(
                    Shape::of(&ring, &original_saved).admits(&Shape::of(&ring, variant)),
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
