//! Where the tables of finite fields are kept, so that any number of fields takes bounded memory.
//!
//! The first fields keep their own. Later ones share a few places on each thread, and a table that
//! has been pushed out is made again. Results and allowances are the same either way.

use std::cell::RefCell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// How many elements the fields that keep their tables may have in all. Each takes six bytes.
const MOST_KEPT: usize = 1 << 20;
const PLACES: usize = 8;

/// Powers of a field's primitive element.
#[derive(Debug)]
pub(super) struct Tables {
    /// Runs twice round, so that a sum of two logarithms needs no reduction.
    pub(super) powers: Vec<u16>,
    pub(super) logarithms: Vec<u16>,
}

#[derive(Debug)]
pub(super) enum Store {
    Kept(Tables),
    /// Among the recent ones, under this number.
    Shared(usize),
}

thread_local! {
    /// The latest first.
    static RECENT: RefCell<Vec<(usize, Tables)>> = const { RefCell::new(Vec::new()) };
}

impl Store {
    pub(super) fn new(size: usize, make: impl FnOnce() -> Tables) -> Self {
        static KEPT: AtomicUsize = AtomicUsize::new(0);
        static SHARED: AtomicUsize = AtomicUsize::new(0);
        let with_it = |kept| Some(kept + size).filter(|all| *all <= MOST_KEPT);
        match KEPT.try_update(Relaxed, Relaxed, with_it) {
            Ok(_) => Self::Kept(make()),
            Err(_) => Self::Shared(SHARED.fetch_add(1, Relaxed)),
        }
    }

    #[inline]
    pub(super) fn read(
        &self,
        read: impl FnOnce(&Tables) -> u16,
        make: impl FnOnce() -> Tables,
    ) -> u16 {
        match self {
            Self::Kept(tables) => read(tables),
            Self::Shared(number) => read_recent(*number, read, make),
        }
    }
}

#[inline(never)]
fn read_recent(
    number: usize,
    read: impl FnOnce(&Tables) -> u16,
    make: impl FnOnce() -> Tables,
) -> u16 {
    RECENT.with_borrow_mut(|recent| {
        match recent.iter().position(|(known, _)| *known == number) {
            Some(at) => recent[..=at].rotate_right(1),
            None => {
                recent.truncate(PLACES - 1);
                recent.insert(0, (number, make()));
            }
        }
        read(&recent[0].1)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Domain, Field, Poly};

    #[test]
    fn fields_past_the_bound_share_a_few_places_and_still_compute() {
        let modulus = |low: u128| Poly::numbered(Domain::modular(2u8), 1 << 16 | low);
        let fields = (0..1 << 16).filter_map(|low| Field::with_modulus(&modulus(low)).ok());
        let fields: Vec<_> = fields.take((MOST_KEPT >> 16) + PLACES + 2).collect();
        for field in fields.iter().chain(&fields) {
            let element = |index| field.domain().element(index).unwrap();
            assert_eq!(element(0b11) * element(0b101), element(0b1111));
            assert!((element(777).inverse().unwrap() * element(777)).is_one());
        }
        assert_eq!(RECENT.with_borrow(Vec::len), PLACES);
    }
}
