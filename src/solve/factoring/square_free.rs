//! Repeated factors, from the gcd with the derivative.

use super::common_factor::common_factor;
use super::quotient;
use super::split::split;
use crate::algebra::{Poly, Ring};
use crate::trace::factoring::{Layer, Power, Reason, Split, SquareFree};

/// `None` if f has no repeated factor. Its derivative is not 0.
pub(super) fn square_free(ring: &Ring, f: &Poly) -> Option<Split> {
    let derivative = f.derivative();
    let common = common_factor(ring, f, &derivative);
    if common.gcd.is_one() {
        return None;
    }
    let (mut at_least, mut rest) = (quotient(f, &common.gcd), common.gcd.clone());
    let (mut layers, mut pieces) = (Vec::new(), Vec::new());
    while !at_least.is_constant() {
        let more = at_least.normalised_gcd(&rest);
        let (exactly, left) = (quotient(&at_least, &more), quotient(&rest, &more));
        pieces.push(Power { factor: exactly.clone(), power: layers.len() + 1 });
        layers.push(Layer { at_least, rest, exactly });
        (at_least, rest) = (more, left);
    }
    pieces.push(Power::once(rest));
    Some(split(f, Reason::SquareFree(SquareFree { derivative, common, layers }), pieces))
}
