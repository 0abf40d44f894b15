//! Minimal polynomials.

use super::powers::check_primitive_powers;
use crate::algebra::{Field, Matrix, Poly, Ring, Scalar};
use crate::problem::fields::{self as given, MinimalMethod};
use crate::trace::fields::{Dependence, Derivation, MinimalPolynomial, SharedCoset};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all, ensure_items};

/// The modulus is monic and irreducible, so it is the minimal polynomial of alpha over Z_p.
fn check_root_of_modulus(field: Field, element: &Scalar, over: u64, polynomial: &Poly) -> Checked {
    ensure_all!(
        "the modulus serves only for alpha over the prime field",
        *element == field.alpha(),
        over == field.characteristic()
    )?;
    ensure_all!(
        "the polynomial is not the modulus",
        field.modulus().moved_to(field.domain()).as_ref() == Some(polynomial)
    )
}

impl Dependence {
    fn check(&self, field: Field, element: &Scalar, over: u64, polynomial: &Poly) -> Checked {
        let (domain, k) = (field.domain(), field.degree());
        let d =
            field.subfield_degree(over).ok_or_else(|| Fault::new("there is no such subfield"))?;
        let generator = field.primitive().pow(field.group_order() / (over - 1));
        ensure_items(
            self.basis.iter().cloned(),
            (0..d).map(|exponent| generator.pow(exponent)),
            "`basis` is not the first powers of the subfield's primitive element",
        )?;
        let columns = &self.columns;
        ensure_all!(
            "the columns are not the basis times the powers of the element",
            columns.len() == k + 1,
            columns[..d] == self.basis,
            columns.iter().zip(&columns[d..]).all(|(column, next)| column * element == *next)
        )?;
        let reduction = self.reduction.in_ring(&Ring::constants(field.prime_field()))?;
        let vectors: Vec<_> = columns.iter().map(|column| field.expand(column)).collect();
        reduction.check(&Matrix::from_fn(k, k + 1, |i, j| vectors[j].coefficient(i)))?;
        // With these pivots the lower powers are independent over the subfield.
        let degree = self.relation.len();
        ensure(
            reduction.reduced.pivots().is_some_and(|pivots| pivots.into_iter().eq(0..degree * d)),
            "the relation is not for the first power without a pivot",
        )?;
        ensure(
            self.relation.iter().all(|c| c.pow(over) == *c),
            "a coefficient is outside the subfield",
        )?;
        let lower = Poly::new(domain, self.relation.iter().cloned());
        ensure_all!("the relation does not hold", lower.at(element) == element.pow(degree))?;
        ensure_all!(
            "the polynomial is not that of the relation",
            polynomial + lower == Poly::monomial(domain.one(), degree)
        )
    }
}

impl SharedCoset {
    fn check(&self, field: Field, element: &Scalar, over: u64, polynomial: &Poly) -> Checked {
        let members = &self.coset.members;
        let &exponent = members.first().ok_or_else(|| Fault::new("the coset is empty"))?;
        ensure(
            !self.base.is_zero() && [field.alpha(), field.primitive()].contains(&self.base),
            "the base is neither alpha nor the primitive element",
        )?;
        ensure_all!(
            "the element is not that power of the base",
            self.base.pow(exponent) == *element
        )?;
        self.coset.check(over, field.group_order(), exponent)?;
        ensure_all!(
            "`leader` is not the least member",
            members.iter().min() == Some(&self.leader)
        )?;
        let conjugate = self.base.pow(self.leader);
        let Some(product) = &self.product else {
            return check_root_of_modulus(field, &conjugate, over, polynomial);
        };
        product.check(field, &conjugate, over)?;
        ensure_all!("the polynomial is not the leader's", product.polynomial == *polynomial)
    }
}

impl Check for MinimalPolynomial {
    fn proves(&self, given: &given::MinimalPolynomial) -> Checked {
        let (field, element, over) = (given.field, &given.element.value, given.over);
        let polynomial = &self.polynomial;
        check_primitive_powers(self.table.as_ref(), field)?;
        let used = match &self.derivation {
            Derivation::RootOfModulus => {
                check_root_of_modulus(field, element, over, polynomial)?;
                None
            }
            Derivation::SquareRelation { square, linear, constant } => {
                let is_number = |c: &Scalar| c.index() < field.characteristic();
                ensure(
                    over == field.characteristic() && !is_number(element),
                    "the element has lower degree",
                )?;
                ensure(
                    is_number(linear) && is_number(constant),
                    "a coefficient is outside the prime field",
                )?;
                ensure_all!(
                    "the relation does not hold",
                    *square == element * element,
                    *square == linear * element + constant
                )?;
                let expected =
                    Poly::new(field.domain(), [-constant, -linear, field.domain().one()]);
                ensure_all!("the polynomial is not that of the relation", *polynomial == expected)?;
                None
            }
            Derivation::OverConjugates { product } => {
                product.check(field, element, over)?;
                ensure_all!(
                    "the polynomial is not the product",
                    product.polynomial == *polynomial
                )?;
                Some(MinimalMethod::Conjugates)
            }
            Derivation::LinearDependence(dependence) => {
                dependence.check(field, element, over, polynomial).within("linear dependence")?;
                Some(MinimalMethod::LinearAlgebra)
            }
            Derivation::SharedCoset(shared) => {
                shared.check(field, element, over, polynomial).within("shared coset")?;
                Some(MinimalMethod::Cosets)
            }
        };
        ensure(
            given.method.is_none() || given.method == used,
            "it does not use the method asked for",
        )
    }
}
