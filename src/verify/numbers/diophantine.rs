//! The integer solutions of ax + by = c.

use crate::problem::{Given, numbers as given};
use crate::trace::numbers::{Diophantine, Solutions};
use crate::verify::{Check, Checked, ensure, ensure_all};

impl Check for Diophantine {
    fn proves(&self, given: &given::Diophantine) -> Checked {
        let (ring, given::Diophantine { a, b, c }) = (given.ring(), given);
        let Solutions { bezout, multiple, steps: [x_step, y_step], shift, x, y } = match self {
            Self::IntegerSolutions(found) => &**found,
            Self::NoIntegerSolution { euclid } => {
                euclid.check(&ring, a, b)?;
                return ensure(
                    c.exact_quotient(&euclid.gcd).is_none(),
                    "the gcd divides the right side",
                );
            }
        };
        bezout.check(&ring, a, b, None)?;
        let gcd = &bezout.euclid.gcd;
        ensure_all!("the multiple of the gcd is not the right side", multiple * gcd == *c)?;
        ensure_all!(
            "the steps are wrong",
            x_step * gcd == ring.normalise(b),
            (a * x_step + b * y_step).is_zero()
        )?;
        ensure_all!(
            "x and y are not the shifted solution",
            *x == &bezout.p * multiple + shift * x_step,
            *y == &bezout.q * multiple + shift * y_step
        )?;
        ensure(ring.is_remainder(x, x_step), "x is not the least that is not negative")
    }
}
