//! Answers as students write them, and the slips in them.

use std::collections::BTreeSet;

use super::{exercise, feedback, marked, outcome, response};
use crate::Format;
use crate::testing::{fuzz, jumble};

/// Each exercise, then indented lines of an outcome and the answers that have it, parted by `¦`.
const CASES: &str = include_str!("answers.txt");

fn cases() -> impl Iterator<Item = (&'static str, Vec<(&'static str, &'static str)>)> {
    CASES.split("\n\n").map(|block| {
        let (keys, lines) = block.split_once('\n').unwrap();
        let lines = lines.lines().map(|line| line.trim().split_once(": ").unwrap());
        (
            keys,
            lines.flat_map(|(due, answers)| answers.split(" ¦ ").map(move |a| (due, a))).collect(),
        )
    })
}

#[test]
fn each_answer_gets_its_verdict_and_each_slip_its_sentence() {
    let mut failures = Vec::new();
    for (keys, answers) in cases() {
        let solved = exercise(keys);
        for (due, answer) in answers {
            let marked = marked(&solved, vec![response(answer, "")]);
            let verdict = &marked.marks[0].verdict;
            if outcome(verdict) != due {
                failures.push(format!("{keys}: `{answer}` should be {due}, and is {verdict:?}"));
            }
            let text = feedback(&solved, marked, Format::Markdown);
            if !["right", "wrong"].contains(&due) && text.trim_end().ends_with("point).") {
                failures.push(format!("{keys}: the feedback on `{answer}` explains nothing"));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn every_slip_is_tested_and_documented() {
    let named = include_str!("../../../templates/feedback/slip.md").split("slip == \"").skip(1);
    let slips = named.map(|rest| rest.split('"').next().unwrap()).chain(["fails-check"]);
    let tested: BTreeSet<_> =
        cases().flat_map(|(_, answers)| answers).map(|(due, _)| due).collect();
    for slip in slips {
        assert!(tested.contains(slip), "no answer has the slip {slip}");
        assert!(include_str!("../../../docs/marking.md").contains(&format!("`{slip}`")), "{slip}");
    }
}

#[test]
fn the_numbers_of_a_list_are_no_part_of_its_items() {
    let solved = exercise("irreducibles | ring = Z_2[x] | degree = 3");
    let marked = marked(&solved, vec![response("1. x^3 + x + 1\n2. x^3 + x^2 + 1", "")]);
    assert_eq!(outcome(&marked.marks[0].verdict), "right");
}

#[test]
fn a_huge_answer_is_flagged_and_its_working_is_still_read() {
    let solved = exercise("evaluate | ring = Q[x]/<x^3 - 2> | expr = x^4");
    let answers = ["(x + 1)^99999999999".into(), "x + ".repeat(1 << 20) + "1", "(".repeat(50_000)];
    for answer in answers {
        let mark = marked(&solved, vec![response(&answer, "x^4 = 3x")]).marks.remove(0);
        assert_eq!((mark.verdict.name(), mark.points()), ("flagged", None));
        assert!(mark.false_line.is_some());
    }
}

#[test]
fn no_text_breaks_marking_or_its_feedback() {
    let sheets: Vec<_> = cases().map(|(keys, _)| exercise(keys)).collect();
    let pieces = [
        "x¦alpha¦α¦f¦g¦a¦k¦0¦1¦2¦15¦101¦x^2¦f(x)¦f(2)¦x_1¦S_{1}¦gcd(¦sqrt¦é¦\u{1}¦i",
        " = ¦ = ¦=¦≡¦ + ¦ - ¦*¦/¦^¦^-¦(¦)¦[¦]¦{¦}¦, ¦; ¦\n¦ ¦ (mod ¦ mod ¦±¦```¦$¦:¦?",
        "p = ¦q = ¦none¦no ¦yes¦power = ¦unit = ¦errors = ¦modulus = ¦d = ¦not cyclic¦ and ",
    ];
    let check = |text: &str, random: &mut rand_chacha::ChaCha8Rng| {
        let solved = rand::seq::IndexedRandom::choose(&sheets[..], random).unwrap();
        let marked = marked(solved, vec![response(text, text)]);
        let is_read = marked.marks[0].points().is_some();
        feedback(solved, marked, Format::Html);
        is_read
    };
    fuzz(600, |random| jumble(random, &pieces, 9), check);
}
