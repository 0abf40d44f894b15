//! Unicode text.

use unicode_width::UnicodeWidthStr;

use super::*;

fn lines(markdown: &str) -> Vec<String> {
    template(markdown, Target::Text).lines().map(String::from).collect()
}

#[test]
fn maths_is_spelt_in_unicode() {
    assert_eq!(
        lines(
            r"$-x^2+\alpha^{5}\in\mathbb{Z}_3[x]$, $7\equiv-1\pmod{8}$, $\frac{1}{2}x$, $1\changed{0}$"
        ),
        ["−x² + α⁵ ∈ ℤ₃[x], 7 ≡ −1 (mod 8), (1/2)x, 1[0]"]
    );
}

#[test]
fn equations_line_up() {
    assert_eq!(
        lines(r"$$\begin{aligned} f(x) &= a \\ &= b \end{aligned}.$$"),
        ["  f(x) = a", "       = b."]
    );
}

#[test]
fn a_tableau_has_a_column_for_each_degree() {
    let expected = [
        "                x + 2",
        "        ┌────────────",
        "  x + 1 │ x² + 3x + 5",
        "          x²  + x",
        "          ───────",
        "               2x + 5",
        "               2x + 2",
        "             ────────",
        "                    3",
    ];
    assert_eq!(lines(samples::DIVISION), expected);
}

#[test]
fn oversized_content_fits_and_has_no_latex_left() {
    for line in samples::oversized().iter().flat_map(|markdown| lines(markdown)) {
        assert!(line.width() <= 80 && !line.contains(['\\', '{', '$', '&']), "{line}");
    }
}

#[test]
fn a_wide_tableau_is_cut_between_degrees_and_loses_no_term() {
    let markdown = samples::division(32, 2);
    let text = template(&markdown, Target::Text);
    assert!(text.contains("continued │ + 5x") && !text.contains('⋯'), "{text}");
    assert_eq!(text.matches("5x").count(), markdown.matches("5x").count());
}

#[test]
fn a_full_stop_stays_beside_a_matrix_of_any_width() {
    for count in 20..30 {
        let row = vec!["1"; count].join(" & ");
        let lines = lines(&format!(r"$$G = \begin{{pmatrix}} {row} \\ {row} \end{{pmatrix}}.$$"));
        assert!(lines.iter().all(|line| line.trim() != "." && line.width() <= 80), "{lines:#?}");
        assert!(count > 25 || !lines.concat().contains('⋯'), "{lines:#?}");
    }
}
