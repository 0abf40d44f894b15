//! Exact bounds on a complex number that is written with roots. Every rounding is outwards.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::{RootSum, Tower, budget};

/// The binary places that are tried in turn.
const PRECISIONS: [usize; 4] = [64, 256, 1024, 4096];

/// The numbers from `low` to `high`, in units of 2^-bits.
#[derive(Clone, Debug)]
struct Interval {
    low: IBig,
    high: IBig,
    bits: usize,
}

impl Interval {
    fn of(value: &RBig, bits: usize) -> Self {
        let scaled = value * (IBig::ONE << bits);
        Self { low: scaled.floor(), high: scaled.ceil(), bits }
    }

    fn is_zero(&self) -> bool {
        self.low.is_zero() && self.high.is_zero()
    }

    fn holds_zero(&self) -> bool {
        self.low <= IBig::ZERO && self.high >= IBig::ZERO
    }

    fn negated(&self) -> Self {
        Self { low: -&self.high, high: -&self.low, bits: self.bits }
    }

    fn plus(&self, other: &Self) -> Self {
        Self { low: &self.low + &other.low, high: &self.high + &other.high, bits: self.bits }
    }

    fn times(&self, other: &Self) -> Self {
        budget::spend(400 + (self.bits as u64 / 32).pow(2));
        let ends = |a: &IBig| [a * &other.low, a * &other.high];
        let mut products = [ends(&self.low), ends(&self.high)].concat();
        products.sort();
        // A shift to the right rounds down.
        let (low, high) = (&products[0] >> self.bits, -(-&products[3] >> self.bits));
        Self { low, high, bits: self.bits }
    }

    /// The n-th roots of its members, with 0 for those that are negative.
    fn positive_root(&self, n: usize) -> Self {
        budget::spend(2000 + 10 * (n * self.bits / 64).pow(2) as u64);
        let root = |end: &IBig, rounding: u8| match *end > IBig::ZERO {
            true => {
                IBig::from((end.unsigned_abs() << (self.bits * (n - 1))).nth_root(n) + rounding)
            }
            false => IBig::ZERO,
        };
        Self { low: root(&self.low, 0), high: root(&self.high, 1), bits: self.bits }
    }

    fn middle(&self) -> RBig {
        RBig::from(&self.low + &self.high) / RBig::from(IBig::ONE << (self.bits + 1))
    }
}

/// A rectangle that is known to hold a number. That of a number built from real roots has no height.
#[derive(Clone, Debug)]
pub(crate) struct Enclosure {
    real: Interval,
    imaginary: Interval,
}

impl Enclosure {
    fn of(value: &RBig, bits: usize) -> Self {
        Self { real: Interval::of(value, bits), imaginary: Interval::of(&RBig::ZERO, bits) }
    }

    fn plus(&self, other: &Self) -> Self {
        Self { real: self.real.plus(&other.real), imaginary: self.imaginary.plus(&other.imaginary) }
    }

    fn times(&self, Self { real: c, imaginary: d }: &Self) -> Self {
        let Self { real: a, imaginary: b } = self;
        Self {
            real: a.times(c).plus(&b.times(d).negated()),
            imaginary: a.times(d).plus(&b.times(c)),
        }
    }

    /// The root that [`Tower::root`] means. `None` if the rectangle is too wide to tell which that
    /// is, or for an odd root of a number that is not real.
    fn root(&self, n: usize) -> Option<Self> {
        let Self { real, imaginary } = self;
        match (n % 2, imaginary.is_zero()) {
            _ if n == 1 => Some(self.clone()),
            (0, _) => self.sqrt()?.root(n / 2),
            (_, true) => {
                let real = real.positive_root(n).plus(&real.negated().positive_root(n).negated());
                Some(Self { real, imaginary: imaginary.clone() })
            }
            (_, false) => None,
        }
    }

    /// The root u + iv of a + ib has u² = (|a + ib| + a)/2, and v has the sign of b.
    fn sqrt(&self) -> Option<Self> {
        let Self { real: a, imaginary: b } = self;
        if b.is_zero() {
            return Some(Self {
                real: a.positive_root(2),
                imaginary: a.negated().positive_root(2),
            });
        }
        let size = a.times(a).plus(&b.times(b)).positive_root(2);
        let half = Interval::of(&(RBig::ONE / RBig::from(2)), a.bits);
        let [u, v] = [a.clone(), a.negated()].map(|a| size.plus(&a).times(&half).positive_root(2));
        let imaginary = match b.holds_zero() {
            false if b.low > IBig::ZERO => v,
            false => v.negated(),
            true if a.low > IBig::ZERO => Interval { low: -&v.high, ..v },
            true => return None,
        };
        Some(Self { real: u, imaginary })
    }

    /// The real and imaginary parts of its centre. A part that may be 0 is given as 0.
    pub(crate) fn centre(&self) -> [RBig; 2] {
        let middle = |part: &Interval| if part.holds_zero() { RBig::ZERO } else { part.middle() };
        [middle(&self.real), middle(&self.imaginary)]
    }
}

fn enclose(number: &RootSum, roots: &[Enclosure], bits: usize) -> Option<Enclosure> {
    number.terms().try_fold(Enclosure::of(&RBig::ZERO, bits), |sum, (monomial, times)| {
        let factors =
            roots.iter().zip(monomial).flat_map(|(root, k)| std::iter::repeat_n(root, *k as usize));
        let start =
            Enclosure::of(&times.is_constant().then(|| times.leading().to_rational())??, bits);
        Some(sum.plus(&factors.fold(start, |product, root| product.times(root))))
    })
}

impl Tower {
    /// Ever closer bounds on a number. There are none if some root cannot be told from the others.
    pub(crate) fn enclosures(&self, number: &RootSum) -> impl Iterator<Item = Enclosure> {
        PRECISIONS.into_iter().filter_map(move |bits| {
            let mut roots = Vec::new();
            for root in self.roots() {
                roots.push(enclose(&root.radicand, &roots, bits)?.root(root.index as usize)?);
            }
            enclose(number, &roots, bits)
        })
    }

    /// Bounds that prove a number not to be 0.
    pub(crate) fn apart_from_zero(&self, number: &RootSum) -> Option<Enclosure> {
        self.enclosures(number).find(|it| !it.real.holds_zero() || !it.imaginary.holds_zero())
    }
}
