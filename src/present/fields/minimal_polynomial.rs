//! The minimal polynomial of an element over a subfield.

use super::conjugates::{is_by_exponents, minimal_place, minimal_result, raising};
use super::{base_name, modulus, prime_field, subfield};
use crate::present::prelude::*;
use crate::problem::fields::{MinimalMethod, MinimalPolynomial as Given};
use crate::trace::fields::{Dependence, Derivation, MinimalPolynomial, SharedCoset};

impl MinimalPolynomial {
    /// Elements are powers only where there is a table to look them up in.
    fn styled<'a>(&self, page: &Page<'a>) -> Page<'a> {
        if self.table.is_some() { page.clone() } else { page.without_powers() }
    }

    fn table_view(&self, page: &Page) -> Option<View> {
        self.table
            .as_ref()
            .filter(|_| page.notation() == Notation::Power)
            .map(|table| table.view(page))
    }
}

impl Present for MinimalPolynomial {
    fn setting(&self, _: &Given, page: &Page) -> Option<View> {
        super::plain_setting(page)
    }

    fn statement(&self, Given { field, element, over, method }: &Given, page: &Page) -> View {
        let method = method.map(|method| match method {
            MinimalMethod::Conjugates => view!(page, "use-conjugates"),
            MinimalMethod::LinearAlgebra => view!(page, "use-linear-algebra"),
            MinimalMethod::Cosets => view!(page, "use-cosets"),
        });
        view!(
            page,
            "statement",
            element = element.as_typed(),
            field = page.extension(),
            subfield = subfield(*field, *over),
            method
        )
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        match self.derivation {
            Derivation::RootOfModulus => view!(page, "hint-modulus"),
            Derivation::OverConjugates { .. } => {
                view!(page, "hint-conjugates", raising = raising(page, given.over))
            }
            Derivation::SquareRelation { .. } => view!(page, "hint-square"),
            Derivation::LinearDependence(_) => {
                view!(page, "hint-dependence", prime_field = prime_field(given.field))
            }
            Derivation::SharedCoset(_) => {
                view!(page, "hint-coset", order = given.field.group_order())
            }
        }
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        page.exercise.has_table.set(true);
        let (page, Given { field, element, .. }) = (&self.styled(page), given);
        let working = match &self.derivation {
            Derivation::RootOfModulus => of_root(
                page,
                *field,
                Some(element.view(&page.in_notation(Notation::Polynomial), *field, None)),
            ),
            Derivation::OverConjugates { product } => view!(
                page,
                "over-conjugates",
                several = !product.multiplications.is_empty(),
                table = if product.multiplications.is_empty() && is_by_exponents(*field, element) {
                    None
                } else {
                    self.table_view(page)
                },
                element = element.view(page, *field, None),
                product = product.worked(page, &page.call("m")),
            ),
            Derivation::SquareRelation { square, linear, constant } => {
                let (value, lifted) = (&element.value, element.value.lifted());
                let name =
                    page.name(if element.is_root(page) { "alpha" } else { "gamma" }).meaning(value);
                let unreduced = (page.notation() == Notation::Polynomial)
                    .then(|| super::unreduced(page, &(&lifted * &lifted)));
                let (squared, lower) = (power(&name, 2), sum((times((linear, &name)), constant)));
                let multiple = (!linear.is_zero()).then(|| {
                    equalities((
                        minus(&squared, times((linear, &name))),
                        minus(square, linear * value),
                        constant,
                    ))
                });
                view!(
                    page,
                    "square",
                    element = element.view(page, *field, Some(&name)),
                    name,
                    prime_field = prime_field(*field),
                    reduction = reduction(page, *field),
                    square = equalities((&squared, power(value, 2), unreduced, square)),
                    multiple,
                    relation = equation(&squared, lower),
                    result = as_polynomial(&self.polynomial),
                )
            }
            Derivation::LinearDependence(dependence) => self.dependence(page, given, dependence),
            Derivation::SharedCoset(shared) => self.shared_coset(page, given, shared),
        };
        minimal_place(page, &self.polynomial, given.over);
        let lattice =
            (given.over != field.characteristic()).then(|| super::pictures::lattice(page, *field));
        let members = (given.over != field.characteristic()
            && u128::from(given.over) < field.size()
            && given.over <= 9
            && field.primitive() == field.alpha())
        .then(|| subfield_members(page, *field, given.over));
        view!(page, "working", lattice, members, working)
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let page = &super::for_answer(page, self.table.is_some());
        let plain = (page.notation() == Notation::Power).then(|| as_polynomial(&self.polynomial));
        let polynomial = chain((minimal_result(page, &self.polynomial, given.over), plain));
        view!(
            page,
            "answer",
            element = given.element.as_typed(),
            subfield = subfield(given.field, given.over),
            polynomial
        )
    }
}

/// A small subfield, as the powers of the root that lie in it.
fn subfield_members(page: &Page, field: Field, size: u64) -> View {
    let (step, alpha) = (field.group_order() / (size - 1), root(page, field));
    let powers = (0..size - 1).map(|i| power_or_one(&alpha, i * step));
    let members = set([0.into()].into_iter().chain(powers).collect::<Vec<Formula>>());
    let step = equation(over(field.group_order(), size - 1), step);
    view!(page, "members", subfield = subfield(field, size), step, members)
}

fn of_root(page: &Page, field: Field, element: Option<View>) -> View {
    view!(
        page,
        "root-of-modulus",
        element,
        modulus = modulus(field),
        prime_field = prime_field(field)
    )
}

impl MinimalPolynomial {
    fn dependence(&self, page: &Page, given: &Given, work: &Dependence) -> View {
        let Given { field, element, over: size, .. } = given;
        let (field, width, degree) = (*field, work.basis.len(), work.relation.len());
        let name = page
            .name(if element.is_root(page) { "alpha" } else { "gamma" })
            .meaning(&element.value);
        let omega = page.name("omega").meaning(&work.basis[1 % width]);
        let column = |j: usize| {
            let factors = [(&omega, j % width), (&name, j / width)]
                .map(|(base, k)| (k > 0).then(|| power(base, k)));
            if j == 0 { 1.into() } else { spaced(factors) }
        };
        let (table_view, rewriting) =
            (self.table_view(page), element.view(page, field, Some(&name)));
        let (subfield, prime_field) = (subfield(field, *size), prime_field(field));
        let basis = (width > 1).then(|| {
            let index = field.group_order() / (size - 1);
            let omega = equalities((
                &omega,
                power(as_polynomial(field.primitive()), index),
                &work.basis[1],
            ));
            let (index, basis) = (
                equation(over(field.group_order(), size - 1), index),
                list((0..width).map(column).collect::<Vec<_>>()),
            );
            view!(
                page,
                "subfield-basis",
                index,
                omega,
                order = size - 1,
                subfield,
                basis,
                prime_field,
                name
            )
        });
        let (abridged, has_table) =
            (page.excerpt_of(work.columns.len(), 17, 200), table_view.is_some());
        let vectors = (2..=16).contains(&field.degree()) && page.notation() != Notation::Vector;
        let rows = table(abridged.map(|j| {
            let value = &work.columns[j];
            page.confirm(&equation(column(j), value));
            let vector = vectors.then(|| Formula::from(value).every_vector());
            row![page; column(j), chain((value, has_table.then(|| as_polynomial(value)))), Column(vector)]
        }));
        let rule = (field.degree() > 1).then(|| reduction(page, field));
        let (dimension, count) = (field.degree(), work.columns.len());
        let powers = view!(
            page,
            "powers",
            dimension,
            prime_field,
            count,
            has_table,
            name,
            reduction = rule,
            abridged,
            vectors,
            rows
        );
        let entries = work.reduction.parts().1.reduced.rows();
        let coefficient =
            |c: &Scalar| if c.is_one() { unwritten_one() } else { Formula::from(c).as_factor() };
        let term = |j: usize| match &entries[j][degree * width] {
            c if c.is_zero() => None,
            c => Some(if j == 0 { c.into() } else { beside((coefficient(c), column(j))) }),
        };
        let gathered = |i: usize| match &work.relation[i] {
            c if c.is_zero() => None,
            c => Some(if i == 0 {
                Formula::from(c).as_factor()
            } else {
                spaced((coefficient(c), power(&name, i)))
            }),
        };
        let terms = sum((0..degree * width).rev().map(term).collect::<Vec<_>>());
        let gathered =
            (width > 1).then(|| sum((0..degree).rev().map(gathered).collect::<Vec<_>>()));
        let gathered = gathered.filter(|gathered| !page.prints_alike(gathered, &terms));
        let relation =
            gathered.into_iter().fold(equation(column(degree * width), terms), Relation::equals);
        page.confirm(&equation(substituted(&self.polynomial, &name), 0));
        view!(
            page,
            "dependence",
            subfield,
            table = table_view,
            element = rewriting,
            basis,
            powers,
            prime_field,
            reduction =
                page.within(&work.reduction, |reduction, page| reduction.view(page, 0, false)),
            free = column(degree * width),
            relation,
            name,
            result = minimal_result(page, &self.polynomial, *size),
        )
    }

    fn shared_coset(
        &self,
        page: &Page,
        Given { field, element, over, .. }: &Given,
        shared: &SharedCoset,
    ) -> View {
        let (name, exponent, typed) =
            (base_name(page, &shared.base), shared.coset.members[0], element.as_typed());
        let (own, leader) = (power(&name, exponent), power(&name, shared.leader));
        let place = shared.product.as_ref().and_then(|product| product.earlier(page));
        let as_typed = element.is_power() && page.prints_alike(&name, page.name("alpha"));
        let multiplies = shared.product.is_some() && place.is_none();
        let needs_table = !as_typed && exponent != 0
            || page.notation() == Notation::Power && (!as_typed || multiplies);
        let table = self.table.as_ref().filter(|_| needs_table).map(|table| table.view(page));
        let as_power = (!page.prints_alike(&own, &typed)).then(|| {
            let sides = equalities((typed, (exponent == 0).then_some(1), &own));
            match exponent {
                0 => view!(page, "is-one", sides),
                _ if as_typed => view!(
                    page,
                    "by-period",
                    period = equation(power(&name, field.group_order()), 1),
                    sides
                ),
                _ if table.is_some() => view!(page, "by-table", sides),
                _ => view!(
                    page,
                    "by-search",
                    base = chain((&name, as_polynomial(&shared.base))),
                    sides
                ),
            }
        });
        let coset = shared.coset.view(page);
        let polynomial = match (&shared.product, place) {
            (None, _) => of_root(page, *field, None),
            (_, Some(place)) => {
                view!(page, "cited", place, result = minimal_result(page, &self.polynomial, *over))
            }
            (Some(product), None) => {
                let first = &product.orbit.conjugates[0];
                let value = (shared.leader > 0 && !page.prints_alike(&leader, first))
                    .then(|| equation(&leader, first));
                view!(page, "of-leader", value, product = product.worked(page, &page.call("m")))
            }
        };
        let least = (exponent != shared.leader).then_some(shared.leader);
        view!(page, "shared-coset", table, as_power, coset, least, leader, polynomial)
    }
}
