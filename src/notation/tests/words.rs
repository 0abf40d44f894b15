use super::{Misread, alike, refused};
use crate::notation::{Scope, read_field, read_list, read_word};

/// Reads a word, and spells its symbols as numbers.
fn over(field: &str) -> impl Fn(&str) -> Result<String, Misread> {
    let scope = Scope::of_field(read_field(field).unwrap().0, None);
    move |text| {
        let symbols = read_word(text, &scope)?.into_iter();
        Ok(symbols
            .map(|symbol| symbol.map_or("?".into(), |s| s.index().to_string()))
            .collect::<Vec<_>>()
            .join(" "))
    }
}

fn list(text: &str) -> Result<String, Misread> {
    Ok(read_list(text)?.into_iter().map(|item| &text[item]).collect::<Vec<_>>().join(" / "))
}

#[test]
fn bits_are_read_however_they_are_grouped() {
    let texts = r#"1100 0101 ¦ 1100_0101 ¦ 1100-0101 ¦ 1100|0101 ¦ (1100)(0101) ¦ 1;1;0;0;0;1;0;1 ¦ ⟨1,1,0,0,0,1,0,1⟩
        ¦ {1, 1, 0, 0, 0, 1, 0, 1,} ¦ $\mathbf{r} = (1100\;0101)$. ¦ \texttt{1100}~\texttt{0101} ¦ 0b11000101 ¦ 0xC5
        ¦ \begin{pmatrix} 1&1&0&0&0&1&0&1 \end{pmatrix} ¦ [1 1 0 0 0 1 0 1]' ¦ (1,1,0,0,0,1,0,1)^T ¦ １１０００１０１
        ¦ vector([1, 1, 0, 0, 0, 1, 0, 1]) ¦ ["1100", '0101'] ¦ [[1, 1, 0, 0, 0, 1, 0, 1]] ¦ 11000101₂"#;
    alike(over("GF(2)"), "1 1 0 0 0 1 0 1", texts);
    alike(
        over("GF(2)"),
        "1 ? 0 ?",
        r"1?0? ¦ 1*0* ¦ 1 * 0 * ¦ 1ε0ε ¦ 1 e 0 E ¦ 1, -, 0, _ ¦ (1, \square, 0, ⊥) ¦ 1, *, 0, *",
    );
}

#[test]
fn larger_symbols_are_read_as_numbers_or_expressions() {
    let texts = r"5 2 0 11 ¦ a^2 + 1 a 0 a^7 ¦ (α² + 1) α 0 α⁷ ¦ a^2 + 1, a, 0, a * a^6 ¦ 0x5 0x2 0x0 0xb ¦ 0x520B ¦ 520b
        ¦ 5 2 0 B ¦ 0x05, 0x02, 0x00, 0x0B ¦ 0b0101 0b0010 0b0000 0b1011 ¦ 05 02 00 11 ¦ w^8 w 0 w^7 ¦ {05}{02} {00} {0B}
        ¦ \alpha ^{8}\quad \alpha\ 0\ \alpha^{7} ¦ (5) (2) (0) (11)";
    alike(over("GF(16)"), "5 2 0 11", texts);
    alike(over("GF(256)"), "72 10 255", "48 0a ff ¦ 0x480AFF ¦ 072 010 255");
    alike(over("GF(256)"), "83", r"{53} ¦ [{53}] ¦ \{\mathtt{53}\} ¦ (83)");
    alike(over("GF(8)"), "1 2", "{12} ¦ {01}, {02}");
    alike(over("GF(9)"), "7 2 3", "2 a + 1, -1, a ¦ 2a+1 2 a ¦ 723");
    alike(over("GF(13)"), "12 7 1", "-1 1/2 +1 ¦ −1, 7, 1");
}

#[test]
fn a_doubtful_word_is_refused() {
    refused(
        over("GF(2)"),
        &[
            ("（1,,0）", "", &["missing"]),
            ("１０２１", "２", &["alphabet of 2"]),
            ("10_1", "_", &["erasure", "gap"]),
            ("1 0 - 1", "0 - 1", &["one value", "several"]),
            ("1 x 0", "x", &["erasure"]),
            ("x^3 + x + 1", "x^3 + x + 1", &["not a polynomial"]),
        ],
    );
    refused(
        over("GF(16)"),
        &[
            ("0011 0001", "0011", &["`alpha + 1`", "decimal"]),
            ("3 E 1", "E", &["erasure", "`0xE`"]),
            ("a -1 0", "a -1", &["`a, -1`"]),
            ("1, a a^2, 0", "a a^2", &["`a, a^2`"]),
            ("a5 1 0", "a5", &["`a^5`"]),
            ("0x1 0x13", "0x13", &["alphabet of 16"]),
            ("α β", "β", &["two letters"]),
            ("(1,0,1,1), (0,0,1,0)", "(1,0,1,1)", &["one symbol", "several"]),
        ],
    );
    refused(over("GF(9)"), &[("2 a + 1 0", "2 a + 1", &["`2, a + 1`"])]);
}

#[test]
fn a_list_is_cut_where_it_was_typed() {
    alike(
        list,
        "1 / x² / −3",
        r"1, x², −3 ¦ \{1; x²; −3\}. ¦ $\left( 1,\, x², −3 \right)$ ¦ m = [1，x²，−3]",
    );
    alike(list, "1 / −3 / x²", "1 −3 x² ¦ [1 −3 x²]");
    alike(list, "(x + 1)(x + 2) / Mod(1, 5)", "(x + 1)(x + 2), Mod(1, 5)");
    alike(list, "x + 1", "x + 1 ¦ (x + 1)");
    refused(
        list,
        &[("1, , 2", "", &["missing"]), ("x + 1 x + 2", "x + 1 x + 2", &["`x + 1, x + 2`"])],
    );
}
