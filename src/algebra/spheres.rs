//! How many words lie near a given one.

use dashu_int::UBig;

use super::budget;
use super::vectors::Space;

/// The numbers of words of length n over q symbols at distance 0, 1, ..., n from one of them.
pub(crate) fn sphere_sizes(q: u128, n: usize) -> impl Iterator<Item = UBig> {
    (0..=n).scan(UBig::ONE, move |size, radius| {
        budget::spend(100 + 8 * size.as_words().len() as u64);
        let next = &*size * (n - radius) * (q - 1) / (radius + 1);
        Some(std::mem::replace(size, next))
    })
}

impl Space {
    /// The number of words of this weight.
    pub(crate) fn sphere(self, radius: usize) -> UBig {
        sphere_sizes(self.q(), self.length).nth(radius).unwrap_or_default()
    }

    /// The number of words of at most this weight.
    pub(crate) fn ball(self, radius: usize) -> UBig {
        sphere_sizes(self.q(), self.length).take(radius + 1).sum()
    }

    /// The number of all words, exactly.
    pub(crate) fn size(self) -> UBig {
        UBig::from(self.q()).pow(self.length)
    }
}
