use super::{Misread, Printer, alike, read_ring, refused};
use crate::algebra::Ring;
use crate::notation::read_field;
use crate::notation::read_ring::read_saved_ring;

fn ring(text: &str) -> Result<String, Misread> {
    read_ring(text).map(|ring| Printer::canonical(&ring).ring(&ring))
}

fn field(text: &str) -> Result<String, Misread> {
    read_field(text)
        .map(|(field, _)| Printer::canonical(&Ring::constants(field.domain())).field(field))
}

#[test]
fn rings_are_read_by_any_usual_name() {
    let texts = r"Z7[x] ¦ Z/7Z[x] ¦ Z/(7)[x] ¦ (ℤ/7ℤ)[𝑥] ¦ ZZ/(7*ZZ)[x] ¦ Z/7 [x] ¦ Z/⟨7⟩[x] ¦ Zmod(7)['x'] ¦ Z mod 7[x]
        ¦ Integers(7)[x] ¦ {\mathbb Z}_{7}[x] ¦ ${\mathbb{Z}_7}\left[x\right]$. ¦ \Z_7[x] ¦ R.<x> = IntegerModRing(7)[]
        ¦ P<x> := PolynomialRing(Integers(7)); ¦ PolynomialRing(ZmodnZ(7), 'x') ¦ R = ℤ₇[x] ¦ Z_{2^3 - 1}[x]
        ¦ Univariate Polynomial Ring in x over Ring of integers modulo 7";
    alike(ring, "Z_7[x]", texts);
    alike(ring, "Z", "ZZ ¦ ℤ ¦ Integers() ¦ Integer Ring ¦ \\mathbf{Z}");
    alike(
        ring,
        "Q[t]",
        r#"QQ[t] ¦ ℚ[t] ¦ PolynomialRing(Rationals, ["t"]) ¦ R<t> := PolynomialRing(RationalField())"#,
    );
    alike(ring, "Z[i]/<i^2 + 1>", "Z[i] ¦ ℤ[ⅈ] ¦ Z[i]/(i^2 + 1)");
    alike(
        ring,
        "Q[x]/<x^2 - 1>",
        "Q[x]/〈X²−1〉 ¦ Q[x] / ‹x^2-1› ¦ Q[x]/(x - 1)(x + 1) ¦ Q[x] mod x^2 - 1 ¦ Q[x]/<(x^2 - 1)>",
    );
    alike(
        ring,
        "GF(4, x^2 + x + 1)[y]",
        "F_4[y] ¦ (Z_2[w]/<w^2 + w + 1>)[y] ¦ Z_2[w]/(w^2 + w + 1)[y]",
    );
    assert_eq!(read_saved_ring("Q[i]").unwrap().modulus, None);
}

#[test]
fn fields_are_read_with_any_usual_modulus() {
    let texts = r"GF(2**5) ¦ F_{32} ¦ 𝔽₂⁵ ¦ \mathrm{GF}\left(2^{5}\right) ¦ {\rm GF}(32) ¦ gf32 ¦ GF(2, 5) ¦ FiniteField[2, 5]
        ¦ GF(32, 0x25) ¦ GF(32, 0o45) ¦ GF(32, 37) ¦ GF(32, 'a') ¦ K.<w> = GF(2^5) ¦ GF(2, z^5 + z^2 + 1)
        ¦ GF(2**5, name='a', modulus=x**5 + x**2 + 1) ¦ GF(32, α⁵ + α² + 1) ¦ Finite Field in a of size 2^5
        ¦ F_2[β]/(β^5 + β^2 + 1) ¦ GF(32) = Z_2[t]/<0b100101> ¦ GF(32, Mod(1, 2)*y^5 + y^2 + Mod(1, 2))";
    alike(field, "GF(32, x^5 + x^2 + 1)", texts);
    alike(field, "GF(7, x)", "GF(7, x) ¦ Z_7[x]/<x>");
    let letter = |text| read_field(text).unwrap().1;
    assert_eq!(
        ["F<v> := GF(8)", "GF(8, y^3 + y + 1)", "Z_2[λ]/<λ^3 + λ + 1>"].map(letter),
        ['v', 'y', 'λ'].map(Some)
    );
}

#[test]
fn a_wrong_ring_gets_the_likely_fix() {
    refused(
        field,
        &[
            ("𝔽(28)", "28", &["`GF(2^8)`"]),
            ("GF(210)", "210", &["`GF(2^10)`"]),
            ("GF(2⁶⁵)", "2⁶⁵", &["limit"]),
            ("ℤ₁₆", "ℤ₁₆", &["`GF(16)`"]),
            ("GF(8, 13)", "13", &["`x^3 + x^2 + 1`", "`x^3 + x + 1`"]),
            ("GF(16, 10011)", "10011", &["`x^4 + x + 1`", "`x^4 + x^3 + 1`"]),
            ("GF(16, x³ + x + 1)", "x³ + x + 1", &["degree 4"]),
            ("GF(8) = Z_2[x]/<x^2 + x + 1>", "GF(8) = Z_2[x]/<x^2 + x + 1>", &["size"]),
            ("GF(p^k)", "p", &["as a number"]),
        ],
    );
    refused(
        ring,
        &[
            ("Z_2^4", "2^4", &["`Z_{2^4}`", "`GF(2^4)`"]),
            ("ℂ[i]", "i", &["square root of -1"]),
            ("Q(x)", "x", &["`Q[x]`"]),
            ("Q[x, y]", "x, y", &["one letter"]),
            ("Q[x][y]", "y", &["one letter"]),
            ("Z[[x]]", "[x]", &["one letter"]),
            ("ℤ₂[x]/⟨x² + 1", "⟨", &["never closed"]),
            ("Z_n", "n", &["number"]),
            ("Z_5*", "*", &["not part"]),
        ],
    );
}
