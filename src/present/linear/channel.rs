//! Chances on a symmetric channel.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::linear_code::is_binary;
use crate::present::prelude::*;
use crate::problem::linear::{Chance, Channel, LinearCode};

impl Chance {
    /// The fraction, if it fits a line.
    fn exact(&self) -> Option<Formula> {
        (self.0.denominator().as_words().len() <= 2).then(|| Formula::from(&self.0))
    }

    /// The fraction and the decimal.
    pub(super) fn view(&self, page: &Page) -> View {
        view!(page, "chance", exact = self.exact(), decimal = decimal(&self.0))
    }
}

impl Channel {
    pub(super) fn statement(&self, page: &Page) -> View {
        view!(
            page,
            "channel",
            p = definition(symbol("p"), decimal_or_fraction(&self.p.0)),
            is_binary = is_binary(page)
        )
    }

    /// The chance that the error is one of some patterns, which are counted by their weights.
    pub(super) fn sum(
        &self,
        page: &Page,
        code: &LinearCode,
        counts: Vec<(usize, UBig)>,
        chance: &Chance,
    ) -> View {
        let (n, others, p) = (code.n(), code.space().q() - 1, symbol("p").meaning(&self.p.0));
        let changed = if others == 1 { p.clone() } else { over(&p, others) };
        let raise = |base: &Formula, exponent: usize| (exponent > 0).then(|| power(base, exponent));
        let terms = counts.iter().filter(|(_, count)| !count.is_zero()).map(|(weight, count)| {
            let count = (!count.is_one()).then_some(count);
            spaced((
                count,
                raise(&if others == 1 { p.clone() } else { changed.bracketed() }, *weight),
                raise(&minus(1, &p).as_factor(), n - weight),
            ))
        });
        let terms: Vec<_> = terms.collect();
        let [hit, kept] = [&self.p.0 / RBig::from(others), RBig::ONE - &self.p.0]
            .map(|value| decimal_or_fraction(&value).bracketed());
        let put = counts.iter().filter(|(_, count)| !count.is_zero()).map(|(weight, count)| {
            spaced((
                (!count.is_one()).then_some(count),
                raise(&hit, *weight),
                raise(&kept, n - weight),
            ))
        });
        let put = (1..=4)
            .contains(&terms.len())
            .then(|| entry(sum_in_full(put.collect::<Vec<_>>()), &chance.0));
        let total = match terms.len() {
            0 => None,
            1..=5 => Some(entry(sum_in_full(terms), &chance.0).shown(page)),
            _ => Some(
                pattern("# + # + \\cdots + #", (&terms[0], &terms[1], &terms[terms.len() - 1]))
                    .shown(page),
            ),
        };
        view!(page, "sum", changed, n, total, put, chance = chance.view(page))
    }
}
