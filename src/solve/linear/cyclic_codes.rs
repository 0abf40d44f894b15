//! Multiplies the factors of x^n - 1 together in every way.

use crate::algebra::{Poly, budget, limits};
use crate::problem::linear as given;
use crate::problem::{Given, Refusal};
use crate::solve::Solve;
use crate::solve::factoring::factorisation;
use crate::trace::linear::{CyclicCodes, Divisor};

impl Solve for CyclicCodes {
    fn solve(given: &given::CyclicCodes) -> Result<Self, Refusal> {
        let factorisation = factorisation(&given.ring(), &given.cycle())?;
        let factors = &factorisation.factors;
        // Row i says which degrees the factors from the i-th on can make up.
        let mut reachable = vec![vec![false; given.n + 1]; factors.len() + 1];
        reachable[factors.len()][0] = true;
        for (i, next) in factors.iter().enumerate().rev() {
            budget::spend((given.n * (next.power + 1)) as u64);
            for degree in 0..=given.n {
                let mut rests = (0..=next.power)
                    .filter_map(|power| degree.checked_sub(power * (next.factor.len() - 1)));
                reachable[i][degree] = rests.any(|rest| reachable[i + 1][rest]);
            }
        }
        let mut divisors =
            vec![Divisor { powers: Vec::new(), generator: Poly::one(given.field.domain()) }];
        for (next, rest) in factors.iter().zip(&reachable[1..]) {
            let leads_on = |degree: usize| {
                given.degree().is_none_or(|wanted| degree <= wanted && rest[wanted - degree])
            };
            let mut longer = Vec::new();
            for Divisor { powers, mut generator } in divisors {
                for power in 0..=next.power {
                    if leads_on(generator.len() - 1) {
                        longer.push(Divisor {
                            powers: [&powers[..], &[power]].concat(),
                            generator: generator.clone(),
                        });
                    }
                    generator = generator * &next.factor;
                }
                if longer.len() > limits::LISTING {
                    let cause = format!(
                        "the number of these codes is past the limit of {} for a list",
                        limits::LISTING
                    );
                    return Err(Refusal::at(
                        "n",
                        cause,
                        "use another length, or ask for one dimension `k`",
                    ));
                }
            }
            divisors = longer;
        }
        divisors.sort_by(|a, b| a.generator.cmp(&b.generator));
        Ok(Self { factorisation, divisors })
    }
}
