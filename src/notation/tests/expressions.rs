use super::{Misread, alike, read, refused, scope};
use crate::algebra::Letter;
use crate::notation::{Scope, plain_name, read_field};

fn within(ring: &str) -> impl Fn(&str) -> Result<String, Misread> {
    let scope = scope(ring);
    move |text| read(&scope, text)
}

#[test]
fn pasted_characters_are_read_as_plain_ones() {
    let texts = "3x⁴ − 2x + 7 ¦ 3·x^4 – 2×x + 7 ¦ 3𝑥⁴ — 2𝐱 + 𝟕 ¦ ３ｘ＾４－２ｘ＋７ ¦ 3х^4 - 2Х + 7 ¦ 3χˆ4 ‐ 2x + 7
        ¦ \u{feff}3\u{2062}x^4\u{a0}-\u{2009}2\u{200b}x\t+\n7\u{ad} ¦ 3〖x〗^4 \u{f02d} 2x + 14÷2 ¦ “3x^4 - 2x + 7” ¦ '3x^4 - 2x + 7'";
    alike(within("Q[x]"), "3*x^4 - 2*x + 7", texts);
    alike(
        within("Q[x]"),
        "x^12 + 1/3*x - 5/8",
        "x¹² + ⅓x − ⅝ ¦ x^¹² + ¹⁄₃x - 5∕8 ¦ x¹² + 3⁻¹x - 0.625",
    );
}

#[test]
fn latex_is_read() {
    let texts = r"\[ \frac{x^{10}}{2} - \dfrac23 \] ¦ \(\frac12 x^10 - \frac 2 3\). ¦ $$\frac{1}2x^{10}\!-\!{2\over3}$$
        ¦ \tfrac1{2}\,\mathrm{x}^{10} \; - \; \nicefrac{2}{3} ¦ \left[ x^{10} - \frac43 \right] \cdot \frac12
        ¦ \Bigl\{ \frac x2 \Bigr\} \times x^9 - 2 \div 3 ¦ \\frac{1}{2} x^{10} - \\frac{2}{3}
        ¦ \begin{align*} p_{1}(x) &= \frac12x^{10} \\ &\quad - \frac23, \end{align*} ¦ \displaystyle{x^{10} - \frac43 \over 2}";
    alike(within("Q[x]"), "1/2*x^10 - 2/3", texts);
    alike(
        within("Z_7[x]"),
        "3*x + 2",
        r"\bar{3}x + \overline{9} ¦ 3x + 2 \pmod{7} ¦ [3]x + [2] (mod 7) ¦ 3x + 9 mod 7 ¦ 3x {}+ 2 \in \mathbb{F}_7[x] ¦ 3x + 7\,002",
    );
}

#[test]
fn algebra_systems_are_read() {
    let texts = "2*x.^2 + 3.*x + 1; ¦ f := 2*x**2 + 3*x + 1; ¦ f[x_] := 1 + 3 x + 2 x^2 ¦ 2x^2 + 3x + 1 = 0
        ¦ %3 = Mod(2, 5)*x^2 + Mod(3, 5)*x + Mod(1, 5) ¦ Z(5)*x_1^2+Z(5)^3*x_1+Z(5)^0 ¦ 2*$.1^2 + 3*$.1 + 1
        ¦ 2.0*x^2 + 0.5x + 001 ¦ 2.x^02 + 3.x + 1_001";
    alike(within("Z_5[x]"), "2*x^2 + 3*x + 1", texts);
    alike(
        within("C[x]"),
        "sqrt(2)*i*x",
        r"Sqrt[2] I x ¦ √2·xi ¦ \sqrt2\,\mathrm{i}x ¦ 1j*sqrt(2)*x ¦ \sqrt{2} \[ImaginaryI] x",
    );
    alike(within("Q"), "1/800", "0.00125 ¦ .001250 ¦ 1.25e-3 ¦ 125E-05");
    alike(within("Z"), "255", "0xFF ¦ 0b1111_1111 ¦ 0o377 ¦ 377₈ ¦ 0255 ¦ 2⁸ − 1");
}

#[test]
fn two_readings_are_both_named() {
    refused(
        within("Q[x]"),
        &[
            ("1 + x^{1}0", "x^{1}0", &["`x^10`", "`x^{1}*0`"]),
            ("𝑥3 − 1", "𝑥3", &["`𝑥^3`", "`𝑥*3`"]),
            ("x + 1 000", "1 000", &["`1000`", "`1*000`"]),
            ("x − 2½", "2½", &["`(2 + ½)`", "`2*½`"]),
            (r"3\frac14 x", r"3\frac14", &[r"`(3 + \frac14)`"]),
            ("x + 1,5", "1,5", &["`1.5`", "`15`"]),
            ("x^2/2x", "x^2/2x", &["`(x^2/2)*x`", "`x^2/(2*x)`"]),
            ("[1 -2]", "[1 -2]", &["`x - 2`", "`-2*x + 1`"]),
            ("2 \u{ad} x", "\u{ad}", &["soft hyphen"]),
        ],
    );
    refused(within("Z_7"), &[("2.3", "2.3", &["`23/10`", "`2*3`"])]);
}

#[test]
fn a_fault_is_placed_in_what_was_typed() {
    refused(
        within("Q[x]"),
        &[
            (r"$\left(x² − 𝑦\right)$", "𝑦", &["no meaning in Q[x]"]),
            (r"\frac{x}{2 − 2}", "{2 − 2}", &["zero"]),
            (r"x⁻¹ + 1", "x", &["no inverse"]),
            (r"2ˣ", "ˣ", &["not an integer"]),
            (r"x · \sin x", r"\sin", &["command"]),
            (r"0.\overline{3}", r"\overline", &["command"]),
            (r"1 + x + \cdots + x^9", r"\cdots", &["every term"]),
            ("−(x + 1]", "]", &["does not match"]),
            ("½（x + 1", "（", &["never closed"]),
            ("x² = 2", "=", &["equation"]),
            ("x = 2", "=", &["equation"]),
            ("x ± 1", "±", &["U+00B1"]),
            ("x + 1 (mod 5)", "5", &["modulo"]),
            ("x ∈ ℤ₅[x]", "ℤ₅[x]", &["set in Q[x]"]),
            ("0x13", "0x13", &["Z_2"]),
            ("$ $", "", &["empty"]),
        ],
    );
}

#[test]
fn digits_spell_polynomials_only_with_a_base() {
    alike(
        within("Z_2[x]"),
        "x^4 + x + 1",
        "0x13 ¦ 0b10011 ¦ 0o23 ¦ 10011₂ ¦ 0x7 * 0x6 + 1 ¦ x^4 + 101x + 111",
    );
    alike(within("Z_2[x]"), "x^100", "x^100 ¦ x^{101 - 1}");
    alike(
        within("GF(16)[x]"),
        "(alpha^3 + alpha)*x + alpha",
        "0xAx + 0x2 ¦ 0b1010 x + a + 0xalpha",
    );
    refused(
        within("Z_2[x]"),
        &[
            ("10011", "10011", &["`x^4 + x + 1`", "`x^4 + x^3 + 1`", "0b10011"]),
            ("11 * 101", "101", &["`x^2 + 1`", "integer"]),
            (r"\frac{110}{1}", "110", &["`x^2 + x`"]),
        ],
    );
    refused(
        within("GF(8)"),
        &[
            ("a + 011", "011", &["`alpha + 1`", "`alpha^2 + alpha`"]),
            ("0x8", "0x8", &["not an element"]),
        ],
    );
    let binary = scope("Z_2[x]");
    binary.read("19").unwrap();
    assert!(binary.take_warnings()[0].cause.contains("which is 1"));
}

#[test]
fn a_root_may_have_any_name_with_one_reading() {
    let texts = r"α⁴ ¦ 𝛼 + 1 ¦ \[Alpha]^4 ¦ ɑ^4 ¦ а + 1 ¦ X^4 ¦ w^4 ¦ z + 1 ¦ ω^4 ¦ \beta^{4} ¦ ζ⁻¹¹ ¦ z4^4 ¦ F.1^4 ¦ β = a^4";
    alike(within("GF(16)"), "alpha + 1", texts);
    alike(within("GF(4)[x]"), "x + alpha", "x + w ¦ x + z ¦ x + ω");
    alike(within("GF(4)[a]"), "a + alpha", "A + α");
    alike(within("Z_3[x]/<x^2 + 1>"), "2*x", "α^3 ¦ Mod(-x, x^2 + 1)");
    refused(
        within("GF(16)"),
        &[
            ("α + β", "β", &["two letters"]),
            ("z4 + 1", "z4", &["`alpha`", "`alpha^4`"]),
            ("Z(2^4)^3", "Z(2^4)", &["GAP"]),
        ],
    );
    refused(within("GF(9, x^2 + 1)"), &[("β^2", "β", &["`alpha`", "`alpha + 1`"])]);
    refused(
        within("GF(4)[x]"),
        &[("z^2 + 1", "z", &["`alpha`", "`x`"]), ("x + y", "y", &["no meaning"])],
    );
    let field = scope("GF(16)");
    field.read("w^2 + w").unwrap();
    assert_eq!(field.take_warnings().len(), 1);
    let generators = Scope::of_field(read_field("GF(2)").unwrap().0, Some(Letter::X));
    alike(|text| read(&generators, text), "x^3 + x + 1", "1 + D + D^3 ¦ z^3 + z + 1");
}

#[test]
fn a_name_with_its_variable_is_no_product() {
    let mut named = scope("Q[x]");
    for (name, value) in [("f(x)", "x + 1"), ("g₁", "x^2"), ("β", "x - 1"), ("c", "3")] {
        named.names.push((plain_name(name), named.read(value).unwrap()));
    }
    let read = |text: &str| read(&named, text);
    alike(
        read,
        "x^3 + x^2",
        "f(x)g_1(x) ¦ f g1 ¦ f(X) g_{1} ¦ f*(x)x ¦ h(x) = f(x)^1 g₁ ¦ β(x^2) + c(x^2) - g_1",
    );
    refused(
        read,
        &[
            ("1 + f(x + 1) - 2", "f(x + 1)", &["the value of f", "`f*(x + 1)`"]),
            ("f^2(x)", "f^2(x)", &["`f(x)^2`", "`f^2*(x)`"]),
            ("c(x)", "c(x)", &["`c*(x)`"]),
            ("f'(x)", "'", &["no meaning"]),
        ],
    );
}
