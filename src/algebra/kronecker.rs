//! Multiplies long polynomials over Z or Q as one product of integers, by Kronecker's substitution.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{Domain, Poly, budget};

/// With fewer terms than this in either factor, multiplying term by term is quicker.
const FEWEST_TERMS: usize = 24;
/// The work for each word of the product, which also pays for printing it.
const WORK: u64 = 1200;

/// `None` where this way does not apply or does not pay.
pub(super) fn product(left: &Poly, right: &Poly) -> Option<Poly> {
    let domain = left.domain();
    let dense = |poly: &Poly| poly.len() >= FEWEST_TERMS && poly.terms().count() >= FEWEST_TERMS;
    if !domain.is_within_rationals() || !dense(left) || !dense(right) {
        return None;
    }
    let split = |poly: &Poly| {
        let content = if domain == Domain::Rationals { poly.content() } else { domain.one() };
        Some((poly.scaled(&content.inverse()?).to_integers()?, content))
    };
    let ((a, c), (b, d)) = (split(left)?, split(right)?);
    let bits =
        |integers: &[IBig]| integers.iter().map(|n| n.unsigned_abs().bit_len()).max().unwrap_or(0);
    // A slot holds any coefficient of the product, and its sign.
    let slot = (bits(&a) + bits(&b) + a.len().min(b.len()).bit_len() + 1).div_ceil(8);
    let count = a.len() + b.len() - 1;
    budget::spend(WORK * (count * slot).div_ceil(8) as u64);
    let half = IBig::ONE << (8 * slot - 1);
    let biased = packed(&a, slot) * packed(&b, slot) + packed(&vec![half.clone(); count], slot);
    let mut bytes = biased.unsigned_abs().to_le_bytes().into_vec();
    bytes.resize(count * slot, 0);
    let coefficients =
        bytes.chunks(slot).map(|chunk| domain.integer(UBig::from_le_bytes(chunk) - &half));
    Some(Poly::new(domain, coefficients).scaled(&(c * d)))
}

/// The polynomial's value at 256^slot.
fn packed(coefficients: &[IBig], slot: usize) -> IBig {
    let mut bytes = [(); 2].map(|()| vec![0; coefficients.len() * slot]);
    for (index, coefficient) in coefficients.iter().enumerate() {
        let size = coefficient.unsigned_abs().to_le_bytes();
        bytes[usize::from(*coefficient < IBig::ZERO)][index * slot..][..size.len()]
            .copy_from_slice(&size);
    }
    let [positive, negative] = bytes.map(|bytes| IBig::from(UBig::from_le_bytes(&bytes)));
    positive - negative
}
