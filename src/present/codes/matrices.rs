//! A code's generator and check matrices.

use super::CodePage;
use crate::present::fields::prime_field;
use crate::present::prelude::*;
use crate::trace::codes::{Design, Matrices, Setup};

/// `name = the matrix`, whose rows are in the order of a message.
fn of_rows(page: &CodePage, name: &'static str, rows: &[Poly]) -> Supposition {
    definition(symbol(name), page.words.matrix(page.messages().in_order(rows), page.code.n))
}

impl Matrices {
    fn check_matrix(&self, page: &CodePage, is_whole: bool) -> Supposition {
        let (n, words) = (page.code.n, page.words);
        let matrix = match page.code.zeros() {
            Some(_) => Words { is_prime: false, ..words }
                .matrix(&self.check, if n <= 16 || is_whole { n } else { 6 }),
            None => words.matrix(words.in_order(&self.check), n),
        };
        definition(symbol("H"), matrix)
    }

    /// Points to the matrices, or gives them where the working is left out.
    pub(super) fn answer(&self, page: &CodePage) -> View {
        let has_check = !self.check.is_empty();
        match page.is_first("matrices") {
            false => view!(page, "above", has_check),
            true => view!(
                page,
                "answer",
                g = of_rows(page, "G", &self.generator),
                h = has_check.then(|| self.check_matrix(page, false))
            ),
        }
    }

    pub(super) fn view(&self, page: &CodePage, setup: &Setup, is_cyclic: bool) -> View {
        page.is_first("matrices");
        let (&Setup { n, k, .. }, has_points) = (setup, setup.generator.is_none());
        let name = |j: u64| {
            if has_points {
                power_or_one(page.x(), j)
            } else {
                beside(((j > 0).then(|| power(page.x(), j)), setup.g()))
            }
        };
        let rows = page.run(page.messages().in_order((0..k as u64).map(name)), true);
        let generator = view!(
            page,
            if has_points { "values" } else { "shifts" },
            k,
            rows,
            g = of_rows(page, "G", &self.generator)
        );
        let is_new = !self.systematic.is_empty() && self.systematic != self.generator;
        let systematic = (is_new
            && !page.brief()
            && (n <= 16 && setup.design.is_none() || page.full()))
        .then(|| {
            view!(
                page,
                "systematic",
                rising = page.is_ascending(),
                low = n - k,
                high = n - 1,
                g = of_rows(page, "G'", &self.systematic)
            )
        });
        let h = || self.check_matrix(page, page.full());
        let check = match &setup.design {
            Some(design) => Some(self.by_zeros(page, design)),
            None if self.check.is_empty() => None,
            None if has_points => Some(view!(
                page,
                "by-points",
                top = power(page.x(), n - 1),
                n,
                range = supposed("j < #", n - k),
                h = h()
            )),
            None if is_cyclic => Some(view!(
                page,
                "by-check-polynomial",
                top = power(page.x(), n),
                rising = page.is_ascending(),
                count = self.check.len(),
                h = h()
            )),
            None => Some(view!(page, "by-remainders", h = h())),
        };
        view!(page, "matrices", generator, systematic, check)
    }

    fn by_zeros(&self, page: &CodePage, design: &Design) -> View {
        let (root, field, checks) = (page.root(), page.code.field, page.code.checks());
        let leaders: Vec<_> = design.cosets.iter().map(|factor| factor.leader()).collect();
        let exponents = if leaders.is_empty() { &design.required } else { &leaders };
        let entry = match exponents[..] {
            [0] => Some(1.into()),
            [j] => Some(power(&root, times((j, symbol("i"))))),
            _ => None,
        };
        let plain =
            |name, rows: &[Poly]| definition(symbol(name), page.words.matrix(rows, page.code.n));
        let digits = (!self.digits.is_empty() && !page.brief()).then(|| {
            let rank = equation(
                minus(symbol("n").meaning(page.code.n), symbol("k").meaning(page.code.k)),
                checks,
            );
            let rows = self
                .digits
                .iter()
                .map(|row| (0..page.code.n).map(|i| row.coefficient(i)).collect());
            let kept = crate::algebra::Matrix::of_words(rows).independent_rows();
            let spare: Vec<_> = (0..self.digits.len())
                .filter(|row| !kept.contains(row))
                .map(|row| Formula::from(row + 1))
                .collect();
            view!(
                page,
                "digits",
                count = spare.len(),
                spare,
                prime_field = prime_field(field),
                rank = (self.digits.len() > checks).then_some(rank),
                h = plain("H'", &self.digits)
            )
        });
        let counting = (!self.counting.is_empty()).then(|| {
            view!(
                page,
                "counting",
                height = field.degree(),
                h = plain("H''", &self.counting),
                rising = page.is_ascending()
            )
        });
        let (zeros, conjugates) = (
            page.powers(&root, exponents.iter().copied(), leaders.is_empty()),
            !self.digits.is_empty(),
        );
        view!(
            page,
            "by-zeros",
            zeros,
            conjugates,
            entry,
            h = self.check_matrix(page, page.full()),
            digits,
            counting
        )
    }
}
