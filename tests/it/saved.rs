//! The files in `tests/saved/` were written for a released format, and must never be edited.

use crate::folder::in_order;
use crate::support::run;

#[test]
fn a_trace_of_version_1_verifies() {
    in_order(&run(&["verify", "tests/saved/1/trace.json"]).succeeds(), &["96 ", "verified"]);
}

#[test]
fn a_sheet_and_a_handout_of_version_1_open_whole() {
    let build = |name: &str| run(&["build", &format!("tests/saved/1/{name}"), "--out", "-"]);
    let sheet = ["Tutorial 4", "Week 4", "*working*", "3 points", "s(x)", "not unique", "**(b)**"];
    in_order(&build("sheet.toml").succeeds(), &[&sheet[..], &["Exercise 3", "ab = 0"]].concat());
    let handout = ["Greatest common divisors", "degrees fall", r"\mathbb{Z}_5", "**(b)**"];
    in_order(&build("handout.md").succeeds(), &handout);
}
