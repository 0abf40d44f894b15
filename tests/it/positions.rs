//! `workings solve` with givens by position, and a ring that is inferred.

use crate::folder::in_order;
use crate::support::run;

#[test]
fn the_ring_is_inferred_and_stated() {
    let cases: [(&[&str], &str, &str); 8] = [
        (&["gcd", "391", "323"], "Z", "17"),
        (&["gcd", "-12", "18"], "Z", "6"),
        (&["gcd", "x^2 - 4", "x^3 + 8"], "Q[x]", "x + 2"),
        (&["gcd", "--ring", "Q", "t^2 - 1", "--g", "t - 1"], "Q[t]", "t − 1"),
        (&["factor", "Z_5", "x^2 + 1"], "Z_5[x]", "(x + 2)(x + 3)"),
        (&["gcd", "5", "3 + 4i"], "Z[i]", "2 + i"),
        (&["evaluate", "1/2 + 1/3"], "Q", "5/6"),
        (&["interpolate", "0, 1", "1, 3"], "Q[x]", "2x + 1"),
    ];
    for (givens, ring, answer) in cases {
        let run = run(&[&["solve"], givens, &["--edition", "answers"]].concat());
        assert_eq!(run.stderr.trim(), format!("note: the ring is taken to be {ring}"));
        in_order(&run.succeeds(), &["Answer", answer]);
    }
}

#[test]
fn positions_and_flags_give_the_same() {
    let flags = run(&["solve", "inverse", "--ring", "Z_26", "--f", "7"]).succeeds();
    assert_eq!(run(&["solve", "inverse", "Z_26", "7"]).succeeds(), flags);
    assert_eq!(run(&["solve", "inverse", "7", "--ring", "Z_26"]).succeeds(), flags);
}

#[test]
fn help_speaks_in_flags() {
    run(&["solve", "gcd", "1", "2", "3", "4"]).fails(2, &["too many", "quotes"]);
    run(&["solve", "gcd", "1", "2", "--rign", "Z"]).fails(2, &["did you mean `--ring`"]);
    run(&["solve", "gcd", "12"]).fails(2, &["--g"]);
    run(&["solve", "encode", "bch", "GF(16)", "--message", "101"]).fails(2, &["`--t 2`"]);
}
