//! Powers of an element: all of them in a table, or a few by square and multiply.

use std::iter::successors;

use crate::algebra::{Field, Scalar};
use crate::trace::Over;
use crate::trace::fields::{Link, PowerChain, Powers};

/// A longer chain is abridged when it is shown, so its unreduced products would go unread.
const SHORT_CHAIN: usize = 24;
/// The largest field whose table is kept in a trace, in case the power notation is asked for.
const MOST_TABULATED: u128 = 256;

/// The table of a non-zero base. The caller sees to it that its order is small enough to list.
pub(crate) fn powers(base: &Scalar) -> Powers {
    let next = |power: &Scalar| Some(power * base).filter(|next| !next.is_one());
    let powers: Vec<_> = successors(Some(base.domain().one()), next).collect();
    let lifted = base.lifted();
    let unreduced = powers.iter().map(|power| power.lifted() * &lifted).collect();
    Powers { base: base.clone(), powers, unreduced: Over::new(&base.domain().cover(), unreduced) }
}

/// The table that the power notation relies on, in an extension field that is not too large.
pub(super) fn primitive_powers(field: Field) -> Option<Powers> {
    (field.degree() > 1 && field.size() <= MOST_TABULATED).then(|| powers(&field.primitive()))
}

/// One chain that reaches each of the positive exponents.
pub(crate) fn power_chain(base: &Scalar, exponents: impl IntoIterator<Item = u64>) -> PowerChain {
    let needed = PowerChain::exponents_towards(exponents);
    let short = needed.len() <= SHORT_CHAIN;
    let mut links = vec![Link { exponent: 1, from: 0, value: base.clone() }];
    let mut unreduced = Vec::new();
    for exponent in needed {
        let from = links.partition_point(|link| link.exponent < PowerChain::before(exponent));
        let left = &links[from].value;
        let right = if exponent % 2 == 1 { base } else { left };
        unreduced.extend(short.then(|| left.lifted() * right.lifted()));
        links.push(Link { exponent, from, value: left * right });
    }
    PowerChain { links, unreduced: short.then(|| Over::new(&base.domain().cover(), unreduced)) }
}
