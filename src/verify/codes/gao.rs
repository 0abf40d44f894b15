//! Gao's decoder, for a word of values at points. The erased points are left out.

use crate::algebra::{Poly, Scalar};
use crate::problem::codes::Decode;
use crate::trace::codes::{Failure, Finding, Gao};
use crate::trace::rings::{Division, Lagrange};
use crate::verify::{Checked, Within};

impl Gao {
    /// The capacity has been checked.
    pub(super) fn check(&self, given: &Decode, points: &[Scalar]) -> Checked<Finding> {
        let (ring, (at, values)) = (given.code.ring(), given.known_values(points));
        let (Lagrange { vanishing, polynomial: through, .. }, euclid) =
            (&self.interpolation, &self.euclid);
        self.interpolation.check(ring.domain, &at, &values).within("interpolation")?;
        euclid.check(&ring, vanishing, through, (at.len() + given.code.k).div_ceil(2))?;
        self.division
            .check(&ring, &euclid.remainder, &euclid.multiplier)
            .within("last division")?;
        Ok(finding(given, points, &self.division))
    }
}

/// Both decoders end in a division that gives the message, if one lies within capacity.
pub(super) fn finding(given: &Decode, points: &[Scalar], division: &Division) -> Finding {
    if !division.remainder.is_zero() || division.quotient.len() > given.code.k {
        return Err(Failure::NoMessage);
    }
    let values = points.iter().map(|point| division.quotient.at(point));
    Ok(given.received() - Poly::new(given.code.domain(), values))
}
