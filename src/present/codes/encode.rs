//! Encoding.

use super::CodePage;
use super::code::named;
use super::setup::Needs;
use crate::present::prelude::*;
use crate::problem::codes::Encode as Given;
use crate::trace::codes::{Encode, Encoding, Substitution};
use crate::trace::rings::Division;

impl Present for Encode {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        self.code.setting(&CodePage::new(page, &given.code))
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let heading = match given.code.points() {
            _ if given.systematic => "statement-systematic",
            Some(_) => "statement",
            None => "statement-multiply",
        };
        view!(
            page,
            heading,
            message = CodePage::new(page, &given.code).part(&self.message, 0..self.code.k)
        )
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        let heading = match self.encoding {
            Encoding::Division { .. } => "hint-divide",
            Encoding::Multiplication { .. } => "hint-multiply",
            Encoding::Evaluation { .. } => "hint-evaluate",
        };
        view!(page, "hint", has_zeros = self.code.design.is_some(), how = view!(page, heading))
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (page, printed) =
            (&CodePage::new(page, &given.code), vec![&self.message, &self.codeword]);
        let code = self
            .code
            .view(page, Needs { arithmetic: !page.words.is_prime, generator: true, printed });
        let encoding = match &self.encoding {
            _ if self.message.is_zero() => view!(page, "zero"),
            Encoding::Division { division } => self.by_division(page, division),
            Encoding::Multiplication { rows } => self.by_multiplication(page, rows),
            Encoding::Evaluation { values } => self.by_evaluation(page, values),
        };
        view!(page, "working", code, encoding)
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        view!(
            page,
            "answer",
            codeword = CodePage::new(page, &given.code).words.word(&self.codeword)
        )
    }
}

impl Encode {
    fn by_division(&self, page: &CodePage, division: &Division) -> View {
        let (checks, shift) = (self.code.degree(), power(page.x(), self.code.degree()));
        let message = (self.message.weight() <= 10).then(|| page.poly(&self.message));
        let shifted = named("I(x)", times((&shift, &self.message)), page.poly(&division.dividend));
        let ending = match division.remainder.is_zero() {
            true => view!(page, "no-remainder", symbol = page.symbol(1)),
            false => {
                let both = (
                    symbol("I(x)").meaning(&division.dividend),
                    symbol("R(x)").meaning(&division.remainder),
                );
                let difference = if page.is_even() { sum(both) } else { minus(both.0, both.1) };
                let codeword =
                    named("C(x)", &self.codeword, difference).equals(page.poly(&self.codeword));
                let (word, rising) = (page.part(&self.codeword, 0..checks), page.is_ascending());
                view!(
                    page,
                    "subtract",
                    is_even = page.is_even(),
                    codeword,
                    symbols = page.symbol(checks),
                    word,
                    checks,
                    rising
                )
            }
        };
        let (number, work) = (number(page, checks), division.of_word(page, symbol("I(x)"), "R(x)"));
        view!(
            page,
            "by-division",
            first = page.first_term(),
            message,
            shift,
            number,
            symbols = page.symbol(checks),
            shifted,
            work,
            ending
        )
    }

    fn by_multiplication(&self, page: &CodePage, rows: &[Poly]) -> View {
        let (g, message) = (self.code.g(), definition(symbol("I(x)"), page.poly(&self.message)));
        let codeword = named("C(x)", times((&self.message, &g)), page.poly(&self.codeword));
        if rows.len() < 2 || page.brief() {
            return view!(page, "multiply", message, codeword);
        }
        let row = |((degree, c), product)| {
            equation(times((page.poly(&Poly::monomial(c, degree)), &g)), page.poly(product))
        };
        let rows = aligned_sentence(
            page,
            self.message.terms().zip(rows).map(row).chain([codeword]).map(Relation::row),
        );
        let arithmetic = match page.code.family.is_bch() {
            true => arithmetic(&page.over(&page.ring.over(page.code.field.prime_field()))),
            false => arithmetic(page),
        };
        view!(page, "multiply-by-terms", message, arithmetic, rows)
    }

    fn by_evaluation(&self, page: &CodePage, values: &[Substitution]) -> View {
        let message = definition(symbol("f(x)"), page.poly(&self.message));
        if self.message.is_constant() {
            return view!(page, "constant", message);
        }
        let row = |Substitution { point, terms, value }: &Substitution| {
            let own = value_at(&symbol("f"), &self.message, point);
            if page.brief() || terms.is_empty() || point.is_zero() {
                return equation(own, value).row();
            }
            let put = (!point.is_one() && terms.len() <= 6)
                .then(|| substituted(&self.message, point).ascending(page.is_ascending()));
            equalities((own, put, page.term_sum(terms, value))).row()
        };
        let abridged = page.excerpt(values.len());
        view!(
            page,
            "evaluate",
            message,
            abridged,
            rows = aligned(page, abridged.map(|i| row(&values[i])))
        )
    }
}
