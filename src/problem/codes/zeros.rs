//! The zeros of a BCH or Reed–Solomon code.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::algebra::Scalar;

/// Zeros are named by their exponents of `root`, modulo its order.
#[derive(Clone, Debug)]
pub(crate) struct Zeros {
    pub(crate) root: Scalar,
    pub(crate) order: u64,
    pub(crate) design: Design,
    /// The consecutive zeros that decoders use. The designed distance is one more than their number.
    pub(crate) run: Run,
    /// The zeros that were asked for.
    pub(crate) required: Vec<u64>,
    /// Those and their conjugates over the alphabet.
    pub(crate) all: BTreeSet<u64>,
}

/// The key that the zeros were given by.
#[derive(Clone, Debug)]
pub(crate) enum Design {
    Errors(usize),
    Distance(usize),
    Exponents(Vec<u64>),
    Hamming,
    Dimension,
}

/// Consecutive exponents, which may wrap round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Run {
    pub(crate) first: u64,
    pub(crate) length: usize,
}

impl Run {
    pub(crate) fn exponents(self, order: u64) -> impl Iterator<Item = u64> + Clone {
        let reduced = move |step| ((u128::from(self.first) + step) % u128::from(order)) as u64;
        (0..self.length as u128).map(reduced)
    }
}

impl Zeros {
    pub(crate) fn distance(&self) -> usize {
        self.run.length + 1
    }

    pub(crate) fn power(&self, exponent: u64) -> Scalar {
        self.root.pow(exponent)
    }

    /// root^i for each position i of a word of length n.
    pub(crate) fn locators(&self, n: usize) -> Vec<Scalar> {
        let one = self.root.domain().one();
        std::iter::successors(Some(one), |power| Some(power * &self.root)).take(n).collect()
    }

    /// The runs of zeros that cannot be lengthened, by their first exponents.
    pub(crate) fn runs(&self) -> Vec<Run> {
        let before = |exponent: u64| exponent.checked_sub(1).unwrap_or(self.order - 1);
        let starts = self.all.iter().filter(|&&first| !self.all.contains(&before(first)));
        let run = |&first: &u64| {
            let onwards = Run { first, length: self.all.len() }.exponents(self.order);
            Run { first, length: onwards.take_while(|next| self.all.contains(next)).count() }
        };
        starts.map(run).collect()
    }

    /// The first of the longest runs, which gives the BCH bound.
    pub(crate) fn longest_run(&self) -> Run {
        self.runs().into_iter().rev().max_by_key(|run| run.length).unwrap_or(self.run)
    }
}
