//! Minimal polynomials: over the conjugates, by a linear dependence, or from a coset's leader.

use std::iter::successors;

use super::order::residue;
use super::powers::primitive_powers;
use super::{conjugate_product, coset, orbit, row_reduction};
use crate::algebra::{Field, Matrix, Poly, Ring, Scalar, limits};
use crate::problem::Refusal;
use crate::problem::Theorem;
use crate::problem::fields::{self as given, Element, MinimalMethod};
use crate::solve::Solve;
use crate::solve::choice::{allows, table_pays};
use crate::trace::Over;
use crate::trace::fields::{Dependence, Derivation, MinimalPolynomial, SharedCoset};

fn modulus_over(field: Field) -> Poly {
    field.modulus().moved_to(field.domain()).expect("a field holds its prime field")
}

fn is_root_of_modulus(field: Field, element: &Scalar, over: u64) -> bool {
    field.degree() > 1 && over == field.characteristic() && *element == field.alpha()
}

fn dependence(field: Field, element: &Scalar, over: u64) -> (Derivation, Poly) {
    let (domain, k) = (field.domain(), field.degree());
    let d = field.subfield_degree(over).expect("the subfield was checked when it was read");
    let powers_of = |a: Scalar| successors(Some(domain.one()), move |power| Some(power * &a));
    let generator = field.primitive().pow(field.group_order() / (over - 1));
    let basis: Vec<_> = powers_of(generator).take(d).collect();
    let multiples = |power: Scalar| basis.iter().map(move |b| b * &power);
    let columns: Vec<_> = powers_of(element.clone()).flat_map(multiples).take(k + 1).collect();
    let vectors: Vec<_> = columns.iter().map(|column| field.expand(column)).collect();
    let reduction = row_reduction(&Matrix::from_fn(k, k + 1, |i, j| vectors[j].coefficient(i)));
    // Once one power depends on the lower ones, so does every later column.
    let rank = reduction.reduced.pivots().expect("the matrix is reduced").len();
    let combined = |rows: &[Vec<Scalar>]| {
        let terms = rows.iter().zip(&basis).map(|(row, b)| domain.integer(row[rank].index()) * b);
        terms.fold(domain.zero(), |sum, term| sum + term)
    };
    let relation: Vec<_> = reduction.reduced.rows()[..rank].chunks(d).map(combined).collect();
    let polynomial =
        Poly::monomial(domain.one(), relation.len()) - Poly::new(domain, relation.clone());
    let reduction = Over::new(&Ring::constants(field.prime_field()), reduction);
    (Derivation::LinearDependence(Dependence { basis, columns, reduction, relation }), polynomial)
}

/// For an element with two conjugates over the prime field, whose sum and product give the relation.
fn square_relation(field: Field, element: &Scalar) -> (Derivation, Poly) {
    let other = element.pow(field.characteristic());
    let derivation = Derivation::SquareRelation {
        square: element * element,
        linear: element + &other,
        constant: -(element * &other),
    };
    (derivation, Poly::linear(element) * Poly::linear(&other))
}

/// A base and an exponent that give the element: from the table in a small field, else as typed.
fn as_power(field: Field, element: &Element) -> Option<(Scalar, u64)> {
    let (value, base) = (&element.value, field.primitive());
    let typed = element.typed_exponent().filter(|_| !value.is_zero() && field.degree() > 1);
    match typed {
        Some(exponent) if !given::is_small(field) => {
            Some((field.alpha(), residue(&exponent, field.group_order())))
        }
        _ => {
            let powers = successors(Some(field.domain().one()), |power| Some(power * &base));
            let most = field.size().min(limits::TABULATED_FIELD) as usize;
            let exponent = powers.take(most).position(|power| power == *value)?;
            Some((base, exponent as u64))
        }
    }
}

fn shared_coset(field: Field, element: &Element, over: u64) -> Result<(Derivation, Poly), Refusal> {
    let (base, exponent) = as_power(field, element).ok_or_else(|| {
        let reason = match element.value.is_zero() {
            true => "zero is not a power of a primitive element",
            false => "finding the element's exponent is past the limit; write it as `alpha^k`",
        };
        let able = [MinimalMethod::Conjugates, MinimalMethod::LinearAlgebra];
        Refusal::method(MinimalMethod::Cosets, reason, able)
    })?;
    let coset = coset(over, field.group_order(), exponent);
    let leader = coset.members.iter().copied().fold(exponent, u64::min);
    let conjugate = base.pow(leader);
    let product = (!is_root_of_modulus(field, &conjugate, over))
        .then(|| conjugate_product(field, &conjugate, over));
    let polynomial = product.as_ref().map_or_else(|| modulus_over(field), |p| p.polynomial.clone());
    let shared = SharedCoset { base, coset, leader, product };
    Ok((Derivation::SharedCoset(Box::new(shared)), polynomial))
}

/// Multiplying out needs a table unless there are few factors, and row reduction never does.
fn usual_method(given: &given::MinimalPolynomial, has_table: bool) -> MinimalMethod {
    let (field, over) = (given.field, given.over);
    let conjugates = orbit(field, &given.element.value, over).conjugates;
    let plain_power = given.element.typed_exponent().is_some() || has_table;
    let shares_modulus = conjugates.iter().any(|c| is_root_of_modulus(field, c, over));
    match () {
        () if ![Theorem::CONJUGATES, Theorem::CONJUGATE_PRODUCT, Theorem::FROBENIUS]
            .into_iter()
            .all(allows) =>
        {
            MinimalMethod::LinearAlgebra
        }
        () if shares_modulus
            && plain_power
            && allows(Theorem::COSETS)
            && field.primitive() == field.alpha() =>
        {
            MinimalMethod::Cosets
        }
        () if has_table && given::is_small(field)
            || conjugates.len() <= 3
            || !allows(Theorem::VECTOR_SPACE) =>
        {
            MinimalMethod::Conjugates
        }
        () => MinimalMethod::LinearAlgebra,
    }
}

impl Solve for MinimalPolynomial {
    fn solve(given: &given::MinimalPolynomial) -> Result<Self, Refusal> {
        let (field, element, over) = (given.field, &given.element.value, given.over);
        if given.method.is_none() && is_root_of_modulus(field, element, over) {
            let (derivation, polynomial) = (Derivation::RootOfModulus, modulus_over(field));
            return Ok(Self { table: None, derivation, polynomial });
        }
        let conjugates = orbit(field, element, over).conjugates.len();
        // Each conjugate is a power, and each factor multiplies all the coefficients so far.
        let products = conjugates * (conjugates + 1) / 2;
        let table =
            (element.index() >= field.characteristic()).then(|| primitive_powers(field)).flatten();
        let is_quadratic =
            given.method.is_none() && conjugates == 2 && over == field.characteristic();
        let needs_exponent =
            given.method == Some(MinimalMethod::Cosets) || given.element.is_high_power(field);
        let table = table.filter(|table| needs_exponent || table_pays(field, table, products));
        if is_quadratic && table.is_none() {
            let (derivation, polynomial) = square_relation(field, element);
            return Ok(Self { table, derivation, polynomial });
        }
        let (derivation, polynomial) =
            match given.method.unwrap_or_else(|| usual_method(given, table.is_some())) {
                MinimalMethod::Conjugates => {
                    let product = conjugate_product(field, element, over);
                    let polynomial = product.polynomial.clone();
                    (Derivation::OverConjugates { product }, polynomial)
                }
                MinimalMethod::LinearAlgebra => dependence(field, element, over),
                MinimalMethod::Cosets => shared_coset(field, &given.element, over)?,
            };
        Ok(Self { table, derivation, polynomial })
    }
}
