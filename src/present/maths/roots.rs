//! Numbers that are written with roots of any index, and equations between them.

use std::rc::Rc;

use super::{Formula, Relation, equation, power};
use crate::algebra::{Letter, RootSum, Tower};

/// A number with its tower. In the sums that it prints, the letter alpha stands for the number.
#[derive(Clone)]
pub(crate) struct Algebraic {
    tower: Rc<Tower>,
    number: RootSum,
}

impl Algebraic {
    pub(crate) fn new(tower: &Tower, number: &RootSum) -> Self {
        Self { tower: Rc::new(tower.clone()), number: number.clone() }
    }

    pub(crate) fn formula(&self, sum: &RootSum) -> Formula {
        let (tower, sum) = (self.tower.clone(), sum.clone());
        Formula::unknown(move |ink| ink.printer().with_letter(Letter::Root).root_sum(&tower, &sum))
    }

    pub(crate) fn equation(&self, left: &RootSum, right: &RootSum) -> Relation {
        equation(self.formula(left), self.formula(right))
            .judged(self.tower.at(&(left - right), &self.number).is_zero())
    }

    /// Both sides of an equation to a power, which is not worked out.
    pub(crate) fn raised(&self, [left, right]: &[RootSum; 2], exponent: u32) -> Relation {
        let holds = self.tower.at(&(left - right), &self.number).is_zero();
        equation(power(self.formula(left), exponent), power(self.formula(right), exponent))
            .judged(holds)
    }
}
