//! A code's table of powers and its generator.

use std::collections::BTreeSet;

use super::arithmetic::expansion;
use super::distance::confirmed;
use crate::algebra::{Poly, Scalar};
use crate::problem::Refusal;
use crate::problem::codes::{Code, Definition, Zeros};
use crate::solve::fields::{conjugate_product, coset, powers};
use crate::trace::codes::{CosetFactor, Design, Setup};
use crate::trace::fields::Coset;

/// The element whose powers are tabulated, if a table is of use and fits a page.
fn table_base(code: &Code) -> Option<Scalar> {
    match code.field.size() {
        ..=256 if code.field.degree() > 1 => Some(code.field.primitive()),
        ..=64 => Some(code.zeros()?.root.clone()),
        _ => None,
    }
}

pub(crate) fn setup(code: &Code) -> Result<Setup, Refusal> {
    let (design, generator) = match &code.definition {
        Definition::Generator(generator) => (None, Some(generator.clone())),
        Definition::Points(_) => (None, None),
        Definition::Zeros(zeros) => {
            let design = design(code, zeros);
            let generator = design.generator.product.clone();
            (Some(design), Some(generator))
        }
    };
    let table = table_base(code).map(|base| powers(&base));
    let claim = code.distance.zip(generator.as_ref());
    let given_distance = claim.map(|(d, generator)| confirmed(code, generator, d)).transpose()?;
    Ok(Setup { n: code.n, k: code.k, table, design, generator, given_distance })
}

/// The coset of each required zero that is not in an earlier one.
pub(super) fn cosets_of_zeros(code: &Code, zeros: &Zeros) -> Vec<Coset> {
    let (mut cosets, mut seen) = (Vec::new(), BTreeSet::new());
    for &exponent in &zeros.required {
        if !seen.contains(&exponent) {
            let coset = coset(code.field.characteristic(), zeros.order, exponent);
            seen.extend(coset.members.iter().copied());
            cosets.push(coset);
        }
    }
    cosets
}

fn design(code: &Code, zeros: &Zeros) -> Design {
    let factor = |coset: Coset| CosetFactor {
        minimal: conjugate_product(code.field, &zeros.power(coset.members[0]), coset.q),
        coset,
    };
    let (cosets, elements): (Vec<CosetFactor>, Vec<Scalar>) = match code.family.is_bch() {
        true => (cosets_of_zeros(code, zeros).into_iter().map(factor).collect(), Vec::new()),
        false => (Vec::new(), zeros.required.iter().map(|&j| zeros.power(j)).collect()),
    };
    let minimal = cosets.iter().map(|factor| factor.minimal.polynomial.clone());
    Design {
        order: zeros.order,
        run: zeros.run,
        distance: zeros.distance(),
        required: zeros.required.clone(),
        generator: expansion(minimal.chain(elements.iter().map(Poly::linear)).collect()),
        cosets,
        zeros: elements,
    }
}
