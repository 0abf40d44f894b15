//! Large fields, and what is refused.

use super::answer;
use crate::testing::refusal;

#[test]
fn large_fields_need_no_table() {
    let field = "field = 'Z_2[x]/<x^32 + x^22 + x^2 + x + 1>'";
    assert_eq!(answer("order", &format!("{field}\nelement = 'alpha^51'"))["order"], 84_215_045);
    // 2^32 - 1 = 3 * 1431655765, so this power is a cube root of 1.
    let cube_root = format!("{field}\nelement = 'alpha^1431655765'");
    for method in ["conjugates", "linear-algebra", "cosets"] {
        let found = answer("minimal-polynomial", &format!("{cube_root}\nmethod = '{method}'"));
        assert_eq!(found["polynomial"], "x^2 + x + 1");
    }
    let minus_one = "field = 'Z_18446744073709551557'\nelement = '-1'";
    assert_eq!(answer("order", minus_one)["order"], 2);
    assert_eq!(answer("is-field", "ring = 'Z_18446744073709551557'")["field"], true);
    assert_eq!(answer("is-field", "ring = 'Z_18446744073709551617'")["field"], false);
    assert_eq!(answer("construct-field", "size = '2^64 - 1'")["exists"], false);
}

#[test]
fn infinite_rings_are_decided() {
    let fields = ["Q", "R", "C", "Q[x]/<x^3 - 2>", "R[x]/<x^2 + 1>", "C[x]/<x + i>"];
    let others = [
        "Z",
        "Q[x]",
        "Z_6[x]",
        "Z[x]/<x + 1>",
        "Q[x]/<x^4 + 4>",
        "R[x]/<x^2 - 2>",
        "C[x]/<x^2 + 1>",
    ];
    for ring in fields.iter().chain(&others) {
        let found = answer("is-field", &format!("ring = '{ring}'"));
        assert_eq!(found["field"], fields.contains(ring), "{ring}");
    }
}

#[test]
fn refusals_give_their_cause() {
    let cases = [
        ("order", "field = 'GF(8)'\nelement = 'alpha^3 + alpha + 1'", "zero has no order"),
        ("power-table", "field = 'GF(8)'\nbase = 0", "base is zero"),
        ("power-table", "field = 'GF(2^20)'", "limit"),
        ("primitive-elements", "field = 'GF(2^20)'", "limit"),
        ("conjugates", "field = 'GF(16)'\nelement = 'alpha'\nover = 8", "2, 4, 16"),
        ("conjugates", "field = 'GF(16)'\nelement = 'alpha'\nover = 1", "no subfield"),
        (
            "minimal-polynomial",
            "field = 'GF(8)'\nelement = 0\nmethod = 'cosets'",
            "`linear-algebra`",
        ),
        ("cyclotomic-cosets", "q = 2\nn = 6", "share the factor 2"),
        ("cyclotomic-cosets", "q = 2", "`n` is missing"),
        ("cyclotomic-cosets", "field = 'GF(8)'\nn = 5", "already fixes"),
        ("cyclotomic-cosets", "field = 'GF(2^40)'", "limit"),
        ("construct-field", "size = '2^64 + 1'", "limit"),
        ("is-field", "ring = 'Z_170141183460469231731687303715884105727'", "limit"),
        ("evaluate", "ring = 'Z_2[x]/<x^2 + 1>'\nexpr = 'x^2'\nmethod = 'power-table'", "`direct`"),
        ("evaluate", "ring = 'GF(2^20)'\nexpr = 'x^2'\nmethod = 'power-table'", "limit"),
    ];
    for (kind, keys, cause) in cases {
        let message = refusal(&format!("kind = '{kind}'\n{keys}"));
        assert!(message.contains(cause), "{keys}\n{message}");
    }
}
