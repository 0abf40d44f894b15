//! What is printed is true: a false relation is refused, and the LaTeX of the rest reads back.

mod reader;

use rand::seq::IndexedRandom;

use super::maths::{Formula, chain, congruence, equation, power, symbol, times};
use super::page::Audit;
use super::{Plan, Visibility, present};
use crate::Sheet;
use crate::algebra::{Domain, Letter, Poly, Ring, budget};
use crate::notation::Notation;
use crate::sheet::{Detail, SolvedSheet, Task};
use crate::testing::{course_sheets, fuzz};
use crate::tests::fuzz::{WORK, givens};
use crate::verify::Verified;

const DETAILS: [Detail; 3] = [Detail::Brief, Detail::Normal, Detail::Full];

fn audits(solved: &SolvedSheet, detail: Detail, notation: Option<Notation>) -> Vec<Audit> {
    let mut plan = Plan::default();
    let audit = |(task, verified): (&Task, Option<&Verified>)| {
        let notation = notation.or(task.look.notation).unwrap_or(verified?.solution().notation());
        let presented =
            present(task, verified?, detail, notation, |_| Visibility::Shown, &mut plan);
        Some(presented.unwrap_or_else(|refusal| panic!("{}: {}", task.label, refusal.cause)).audit)
    };
    solved.tasks().filter_map(audit).collect()
}

/// How many relations were read back, and how many there were. Those with dots or matrices are not.
fn read_back(audits: &[Audit]) -> (usize, usize) {
    let printed = || audits.iter().flat_map(|audit| &audit.printed);
    let readable =
        printed().filter(|(latex, ..)| !latex.contains("\\cdots") && !latex.contains("\\begin"));
    let count = readable
        .inspect(|(latex, ring, style)| {
            assert!(reader::holds(latex, ring, style), "`{latex}` in {ring:?}")
        })
        .count();
    (count, printed().count())
}

#[test]
fn the_course_reads_back_true_in_every_notation() {
    let (mut read, mut all) = (0, 0);
    for solved in course_sheets("").iter().map(|sheet| sheet.solve().unwrap()) {
        for (index, (_, notation)) in Notation::NAMED.into_iter().enumerate() {
            let (some, of) = read_back(&audits(&solved, DETAILS[index % 3], Some(notation)));
            (read, all) = (read + some, all + of);
        }
    }
    assert!(read * 20 > all * 19, "only {read} of {all} relations were read back");
}

#[test]
fn random_exercises_read_back_true() {
    fuzz(3000, givens::exercise, |sheet, random| {
        let Ok(solved) = budget::capped(WORK, || Sheet::parse(sheet)?.solve()) else {
            return false;
        };
        let (detail, (_, notation)) =
            (DETAILS.choose(random).unwrap(), Notation::NAMED.choose(random).unwrap());
        read_back(&audits(&solved, *detail, Some(*notation)));
        true
    });
}

/// With `--nocapture` this prints the figures of docs/views.md.
#[test]
fn most_relations_of_the_course_are_checked() {
    let sheets = course_sheets("");
    let audits: Vec<_> = sheets
        .iter()
        .flat_map(|sheet| audits(&sheet.solve().unwrap(), Detail::Normal, None))
        .collect();
    let total = |count: fn(&Audit) -> usize| audits.iter().map(count).sum::<usize>();
    let [checked, defined, supposed] =
        [total(|a| a.checked), total(|a| a.defined), total(|a| a.supposed)];
    println!("{checked} checked, {defined} definitions, {supposed} supposed");
    assert!(checked > 10 * supposed);
}

#[test]
fn a_relation_holds_only_if_it_is_true_in_its_ring() {
    let (integers, seven) = (Ring::constants(Domain::Integers), Domain::modular(7u8));
    let x = || Formula::from(Poly::x(seven));
    let polynomials = Ring::polynomials(seven, Letter::X);
    let quotient = Ring {
        modulus: Some(Poly::from_integers(seven, [1, 0, 1].map(Into::into))),
        ..polynomials.clone()
    };
    for (relation, ring, verdict) in [
        (equation(54, times((2, 27))), &integers, Some(true)),
        (chain((54, times((2, 27)), 30)), &integers, Some(false)),
        (congruence(power(3, 4), 4, 7), &integers, Some(true)),
        (congruence(power(3, 4), 3, 7), &integers, Some(false)),
        (equation(power(x(), 2), -1), &quotient, Some(true)),
        (equation(power(x(), 2), -1), &polynomials, Some(false)),
        (equation(symbol("k"), 1), &integers, None),
    ] {
        assert_eq!(relation.holds(ring), verdict);
    }
}

#[test]
fn the_reader_finds_a_false_line() {
    let (ring, style) = (
        Ring::constants(Domain::Integers),
        crate::notation::Style::new(Notation::Polynomial, "a".into(), "b".into()),
    );
    assert!(reader::holds("84 = 1 \\cdot 54 + 30", &ring, &style));
    assert!(!reader::holds("54 = 1 \\cdot 54 + 30", &ring, &style));
    assert!(!reader::holds("2(3 + 4) \\equiv 2 \\pmod{5}", &ring, &style));
}
