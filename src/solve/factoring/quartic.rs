//! Equating the coefficients of a quartic with those of (rx² + ax + b)(sx² + cx + d).

use dashu_int::IBig;

use super::integers_of;
use super::split::split;
use crate::algebra::Poly;
use crate::algebra::divisors::{divides, divisors, exact_root};
use crate::notation::Int;
use crate::trace::factoring::{Argument, Case, Middle, NoRationalRoot, Power, Reason};

/// `None` unless f is a quartic with at most `most` cases.
pub(super) fn equate_coefficients(
    f: &Poly,
    roots: &NoRationalRoot,
    most: usize,
) -> Option<Argument> {
    let [constant, linear, square, cube, leading] = &integers_of(f)[..] else {
        return None;
    };
    let (mut cases, constants) = (Vec::new(), divisors(constant, most)?);
    for r in divisors(leading, most)?.into_iter().filter(|r| r * r <= *leading) {
        let s = leading / &r;
        for b in constants.iter().flat_map(|b| [b.clone(), -b]) {
            let d = constant / &b;
            // With equal leading coefficients, swapping the two factors gives nothing new.
            if r == s && b > d {
                continue;
            }
            if cases.len() == most {
                return None;
            }
            let product = square - &r * &d - &s * &b;
            let middle = |[a, c]: [IBig; 2]| Middle {
                linear: Int(&a * &d + &b * &c),
                middle: [a, c].map(Int),
            };
            let solutions: Vec<_> =
                middles(&r, &s, cube, &product).into_iter().map(middle).collect();
            let found = solutions.iter().find(|row| row.linear.0 == *linear).map(|row| {
                let [a, c] = row.middle.clone();
                [[b.clone(), a.0, r.clone()], [d.clone(), c.0, s.clone()]]
                    .map(|quadratic| Power::once(Poly::from_integers(f.domain(), quadratic)))
            });
            cases.push(Case {
                leading: [r.clone(), s.clone()].map(Int),
                constants: [b, d].map(Int),
                product: Int(product),
                solutions,
            });
            if let Some(pieces) = found {
                return Some(split(f, Reason::TwoQuadratics { cases }, pieces).into());
            }
        }
    }
    Some(Argument::EquatedCoefficients { roots: roots.clone(), cases })
}

/// The integers a and c with sa + rc = sum and ac = product, in order. The two terms of the sum
/// are the roots of a quadratic.
fn middles(r: &IBig, s: &IBig, sum: &IBig, product: &IBig) -> Vec<[IBig; 2]> {
    let Some(root) = exact_root(&(sum * sum - 4 * r * s * product), 2) else {
        return Vec::new();
    };
    let mut terms: Vec<IBig> = vec![(sum - &root) / 2, (sum + &root) / 2];
    terms.dedup();
    terms.retain(|sa| divides(s, sa) && divides(r, &(sum - sa)));
    terms.into_iter().map(|sa| [&sa / s, (sum - sa) / r]).collect()
}
