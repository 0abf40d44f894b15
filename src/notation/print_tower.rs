//! Prints sums of roots of any index, as LaTeX.

use dashu_ratio::RBig;

use super::{Printer, latex};
use crate::algebra::{Domain, Poly, Root, RootSum, Tower};

impl Printer<'_> {
    pub(crate) fn root_sum(&self, tower: &Tower, sum: &RootSum) -> String {
        let terms = sum.terms().map(|(monomial, times)| {
            let (factor, roots) = tower.tidied(monomial);
            let times = times.scaled(&Domain::Rationals.fraction(&factor).expect("it is in Q"));
            let raised = |(root, k): &(Root, u32)| latex::power(&self.root(tower, root), k);
            self.times_roots(&times, &roots.iter().map(raised).collect::<Vec<_>>().join("\\,"))
        });
        latex::sum(terms.collect::<Vec<_>>().iter().map(String::as_str))
    }

    fn root(&self, tower: &Tower, Root { index, radicand }: &Root) -> String {
        match index {
            2 if radicand.to_rational() == Some(RBig::NEG_ONE) => "i".into(),
            _ => latex::root(&self.root_sum(tower, radicand), *index),
        }
    }

    /// A number goes before the roots and a letter after them, as in 2√2 x.
    fn times_roots(&self, times: &Poly, roots: &str) -> String {
        match times.degree() {
            _ if roots.is_empty() => self.poly(times),
            Some(degree) if times.weight() == 1 => {
                let letter = self.term(&Domain::Rationals.one(), degree);
                let letter = if degree == 0 { String::new() } else { format!("\\,{letter}") };
                self.multiple(self.scalar(&times.leading()), roots) + &letter
            }
            _ if times.leading() < Domain::Rationals.zero() => {
                format!("-{}", self.times_roots(&-times, roots))
            }
            _ => latex::bracketed(&self.poly(times)) + roots,
        }
    }
}
