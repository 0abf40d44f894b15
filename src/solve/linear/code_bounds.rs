//! The Hamming, Singleton and Gilbert bounds.

use dashu_int::UBig;

use crate::algebra::spheres::sphere_sizes;
use crate::problem::Refusal;
use crate::problem::linear::{self as given, Count};
use crate::solve::Solve;
use crate::trace::linear::CodeBounds;

impl Solve for CodeBounds {
    fn solve(&given::CodeBounds { q, n, d }: &Self::Given) -> Result<Self, Refusal> {
        let ball = |radius: usize| sphere_sizes(q.into(), n).take(radius + 1).sum::<UBig>();
        let (all, packed, covered) = (UBig::from(q).pow(n), ball((d - 1) / 2), ball(d - 1));
        Ok(Self {
            hamming: Count(&all / &packed),
            singleton: Count(UBig::from(q).pow(n + 1 - d)),
            gilbert: Count((all + &covered - 1u8) / &covered),
            packed: Count(packed),
            covered: Count(covered),
        })
    }
}
