//! ax + by = c, from Bézout's identity.

use crate::problem::{Given, Refusal, numbers as given};
use crate::solve::Solve;
use crate::solve::rings::bezout;
use crate::trace::numbers::{Diophantine, Solutions};

impl Solve for Diophantine {
    fn solve(given: &given::Diophantine) -> Result<Self, Refusal> {
        let (ring, given::Diophantine { a, b, c }) = (given.ring(), given);
        let bezout = bezout(&ring, a, b, None);
        let Some(multiple) = c.exact_quotient(&bezout.euclid.gcd) else {
            return Ok(Self::NoIntegerSolution { euclid: bezout.euclid.into() });
        };
        let divisor = &bezout.euclid.gcd * ring.unit_part(b);
        let steps =
            [b.clone(), -a].map(|n| n.exact_quotient(&divisor).expect("the gcd divides it"));
        let (quotient, x) =
            ring.div_rem(&(&bezout.p * &multiple), &steps[0]).expect("b is not zero");
        let y = &bezout.q * &multiple - &quotient * &steps[1];
        Ok(Self::IntegerSolutions(Box::new(Solutions {
            bezout,
            multiple,
            steps,
            shift: -quotient,
            x,
            y,
        })))
    }
}
