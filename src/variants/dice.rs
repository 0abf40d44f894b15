//! Random choices that are the same on every platform and in every release.

use dashu_base::BitTest;
use dashu_int::UBig;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

const TRIES: usize = 24;

pub(super) struct Dice(ChaCha8Rng);

impl Dice {
    pub(super) fn new(seed: u64, names: &[&str]) -> Self {
        let mut hash = Sha256::new_with_prefix(seed.to_le_bytes());
        for name in names {
            hash.update((name.len() as u64).to_le_bytes());
            hash.update(name);
        }
        Self(ChaCha8Rng::from_seed(hash.finalize().into()))
    }

    /// For a bound from 1 to 2^64.
    pub(super) fn below_wide(&mut self, bound: u128) -> u64 {
        (u128::from(self.0.next_u64()) % bound) as u64
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.below_wide(bound as u128) as usize
    }

    pub(super) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    /// From `least` to `most`, both included.
    pub(super) fn between(&mut self, least: &UBig, most: &UBig) -> UBig {
        let count = most - least + 1u8;
        let wide = (0..=count.bit_len().div_ceil(64))
            .fold(UBig::ZERO, |wide, _| (wide << 64) + self.0.next_u64());
        least + wide % count
    }

    pub(super) fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// A draw that suits, or `None` if a fair number of tries give none.
    pub(super) fn suiting<T>(
        &mut self,
        mut draw: impl FnMut(&mut Self) -> T,
        suits: impl Fn(&T) -> bool,
    ) -> Option<T> {
        (0..TRIES).map(|_| draw(self)).find(suits)
    }

    /// Distinct numbers below `bound`, in a random order.
    pub(super) fn distinct(&mut self, count: usize, bound: usize) -> Vec<usize> {
        let mut all: Vec<usize> = (0..bound).collect();
        (0..count.min(bound)).map(|_| all.swap_remove(self.below(all.len()))).collect()
    }
}
