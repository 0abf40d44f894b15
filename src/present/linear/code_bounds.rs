//! Bounds on the number of words in a code.

use dashu_int::UBig;

use super::properties::ball;
use crate::present::prelude::*;
use crate::problem::linear::CodeBounds as Given;
use crate::trace::linear::CodeBounds;

impl Present for CodeBounds {
    fn statement(&self, &Given { q, n, d }: &Given, page: &Page) -> View {
        view!(page, "statement", q = (q > 2).then_some(q), n, d)
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        view!(page, "hint")
    }

    fn working(&self, &Given { q, n, d }: &Given, page: &Page) -> View {
        let (all, radius) = (UBig::from(q).pow(n), (d - 1) / 2);
        let volume = |radius: usize, size: &UBig| {
            chain((symbol("V").sub(radius).meaning(size), ball(q.into(), n, radius), size))
                .display()
        };
        let rounded = |brackets, size: &UBig, value: &UBig| {
            equation(pattern(brackets, (power(q, n), size)).meaning(value), value)
        };
        view!(
            page,
            "working",
            all = equation(power(q, n), &all),
            sphere = if q == 2 {
                pattern("\\binom{#}{i}", n)
            } else {
                pattern("\\binom{#}{i} #^i", (n, q - 1))
            },
            radius,
            packed = volume(radius, &self.packed.0),
            hamming = rounded("\\lfloor #/# \\rfloor", &self.packed.0, &self.hamming.0),
            is_whole = &self.hamming.0 * &self.packed.0 == all,
            deleted = d - 1,
            singleton = equation(power(q, n + 1 - d), &self.singleton.0),
            covered = volume(d - 1, &self.covered.0),
            gilbert = rounded("\\lceil #/# \\rceil", &self.covered.0, &self.gilbert.0),
        )
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        view!(
            page,
            "answer",
            hamming = self.hamming.0,
            singleton = self.singleton.0,
            gilbert = self.gilbert.0
        )
    }
}
