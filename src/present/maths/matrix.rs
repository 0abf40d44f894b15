//! Formulas that are laid out in rows and columns, or with arrows.

use super::{Formula, Formulas, Relation, entry, sum, times};
use crate::algebra::{Matrix, Scalar};
use crate::present::{Page, Shown, Slot};

/// With a rule before the last `bar` columns.
pub(crate) fn matrix(rows: Vec<Vec<Formula>>, bar: usize) -> Formula {
    Formula::unknown(move |ink| {
        let line = |row: &Vec<Formula>| ink.print_all(row, |entries| entries.join(" & "));
        let body = rows.iter().map(line).collect::<Vec<_>>().join(" \\\\ ");
        let width = rows.first().map_or(0, Vec::len);
        match bar {
            0 => format!("\\begin{{pmatrix}} {body} \\end{{pmatrix}}"),
            _ => {
                let columns = ["c".repeat(width - bar), "c".repeat(bar)].join("|");
                format!("\\left(\\begin{{array}}{{{columns}}} {body} \\end{{array}}\\right)")
            }
        }
    })
}

/// A matrix of a trace, which is printed only if it is the one that the page's words lead to.
pub(crate) fn matrix_entry(shown: &Matrix, expected: &Matrix, bar: usize) -> Relation {
    let formula =
        |of: &Matrix| matrix(of.rows().iter().map(|row| row[..].formulas()).collect(), bar);
    entry(formula(shown), formula(expected)).judged(shown.rows() == expected.rows())
}

/// The members with arrows between them, and back to the first. `follows` says that one member
/// leads to the next, which is checked for each arrow that is shown.
pub(crate) fn cycle<T: Clone + Into<Formula>>(
    page: &Page,
    members: &[T],
    follows: impl Fn(&T, &T) -> Relation,
) -> Slot {
    let member = |index: usize| {
        page.confirm(&follows(&members[index], &members[(index + 1) % members.len()]));
        Formula::from(&members[index])
    };
    let shown = page.excerpt(members.len()).map(member).into_iter();
    let shown = shown.map(|member| member.unwrap_or(super::symbol("\\cdots")));
    let all = shown.chain([(&members[0]).into()]).collect();
    Formula::operation(all, |all| all.join(" \\to "), |_, _| None).shown(page)
}

/// The three rows of a synthetic division, each of whose entries is checked.
pub(crate) fn synthetic_array(
    page: &Page,
    root: &Scalar,
    [coefficients, carries, sums]: [&[Scalar]; 3],
) -> Slot {
    for (index, total) in sums.iter().enumerate() {
        let carry = index.checked_sub(1).map(|before| &carries[before]);
        page.confirm(&entry(total, sum((&coefficients[index], carry))));
        carries
            .get(index)
            .iter()
            .for_each(|next| page.confirm(&entry(*next, times((root, total)))));
    }
    let ink = page.ink();
    let line = |row: &[Scalar]| {
        row.iter().map(|value| ink.printer().scalar(value)).collect::<Vec<_>>().join(" & ")
    };
    Slot::maths(format!(
        "\\begin{{array}}{{r|{}}}\n& {} \\\\\n{} & & {} \\\\ \\hline\n& {}\n\\end{{array}}",
        "r".repeat(sums.len()),
        line(coefficients),
        ink.printer().scalar(root),
        line(carries),
        line(sums),
    ))
}

/// The block that draws a shift register with these taps.
pub(crate) fn register(page: &Page, taps: Vec<Formula>) -> Slot {
    Slot::markup(format!(
        "```shift-register\n{}\n```",
        page.ink().print_all(&taps, |taps| taps.join(" & "))
    ))
}

/// Elements of an extension field as vectors, one under another, and their sum under a rule.
pub(crate) fn column_sum(page: &Page, terms: &[(bool, Scalar)], total: &Scalar) -> Slot {
    let signed =
        |(is_negative, value): &(bool, Scalar)| if *is_negative { -value } else { value.clone() };
    page.confirm(&entry(total, sum(terms.iter().map(signed).collect::<Vec<_>>())));
    let (field, ink) = (page.extension().expect("only an extension has vectors"), page.ink());
    let line = |value: &Scalar| {
        let digits =
            (0..field.degree()).map(|i| ink.printer().scalar(&field.expand(value).coefficient(i)));
        digits.collect::<Vec<_>>().join(" & ")
    };
    let sign = |index: usize, is_negative: bool| {
        if is_negative {
            "-"
        } else if index > 0 {
            "+"
        } else {
            ""
        }
    };
    let rows = terms.iter().enumerate().map(|(i, (is_negative, value))| {
        format!("{} & {} \\\\ ", sign(i, *is_negative), line(value))
    });
    let (columns, rows) = ("c".repeat(field.degree() + 1), rows.collect::<String>());
    Slot::maths(format!(
        "\\begin{{array}}{{{columns}}} {rows}\\hline & {} \\end{{array}}",
        line(total)
    ))
}
