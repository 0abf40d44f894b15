//! A message times a generator matrix.

use super::bases::Reach;
use super::linear_code::{multiples, places, word};
use crate::algebra::vectors;
use crate::present::prelude::*;
use crate::problem::linear::{EncodeLinear as Given, Side};
use crate::trace::linear::EncodeLinear;

impl EncodeLinear {
    /// Where the message goes, if the question's matrix does not settle the encoding.
    fn information(&self, Given { code, .. }: &Given) -> Option<Vec<usize>> {
        match (code.side(), &self.code.unextended) {
            (Side::Check, _) => Some(self.code.bases.free(code.n())),
            (Side::Generator, Some(bases)) => Some(bases.free(code.n() - 1)),
            (Side::Generator, None) => (self.code.generator(code) != &self.code.bases.rows)
                .then(|| self.code.bases.pivots.clone()),
        }
    }
}

impl Present for EncodeLinear {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        given.code.setting(page, Some(&self.code))
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let places = self.information(given).map(|free| places(page, &free));
        view!(page, "statement", message = word(page, &given.message), places)
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", by_checks = given.code.side() == Side::Check)
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (code, message, codeword) = (&given.code, &given.message, word(page, &self.codeword));
        let bases = &self.code.bases;
        if code.side() == Side::Check
            && bases.reduction.is_none()
            && (1..=8).contains(&bases.pivots.len())
            && code.n() <= 16
        {
            let name = |place: usize| symbol("c").sub(place + 1).meaning(&self.codeword[place]);
            let line = |(&pivot, row): (&usize, &Vec<Scalar>)| {
                let terms = || {
                    vectors::support(row)
                        .into_iter()
                        .filter(|&place| place != pivot)
                        .map(|place| (-&row[place], place))
                };
                let factor = |c: &Scalar| (!c.is_one()).then(|| Formula::from(c).as_factor());
                let named: Vec<_> =
                    terms().map(|(c, place)| spaced((factor(&c), name(place)))).collect();
                let put: Vec<_> = terms()
                    .map(|(c, place)| {
                        dotted((factor(&c), Formula::from(&self.codeword[place]).as_factor()))
                    })
                    .collect();
                let sides = (!named.is_empty()).then(|| (sum_in_full(named), sum_in_full(put)));
                chain((name(pivot), sides, &self.codeword[pivot])).row()
            };
            let known: Vec<_> = bases
                .free(code.n())
                .into_iter()
                .map(|place| definition(name(place), &self.codeword[place]))
                .collect();
            let lines =
                aligned_sentence(page, bases.pivots.iter().zip(bases.basis.rows()).map(line));
            let model = self.code.view(page, code, Reach::Rows, None);
            return view!(
                page,
                "by-checks",
                model,
                known,
                letter = code.letter(Side::Check),
                arithmetic = arithmetic(page),
                lines
            );
        }
        let model = self.code.view(page, code, Reach::of(code, &self.code, Side::Generator), None);
        let rows = self.code.generator(code).rows();
        let terms = (1..=8)
            .contains(&vectors::weight(message))
            .then(|| multiples(message, |i| word(page, &rows[i])));
        let sides = chain((symbol("mG").meaning(&codeword), terms, &codeword)).display();
        view!(
            page,
            "by-rows",
            model,
            message = definition(symbol("m"), word(page, message)),
            arithmetic = arithmetic(page),
            sides
        )
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        view!(page, "answer", codeword = word(page, &self.codeword))
    }
}
