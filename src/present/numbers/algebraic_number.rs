//! The minimal polynomial over Q of a number that is written with roots.

use crate::algebra::RootSum;
use crate::present::prelude::*;
use crate::problem::numbers::AlgebraicNumber as Given;
use crate::trace::numbers::{AlgebraicNumber, Elimination, Isolation, power_matrix};

fn typed(given: &Given) -> Formula {
    Formula::typed(&given.element, Domain::Complex)
}

/// The number to a power, by its name.
fn named_power(k: usize) -> RootSum {
    Poly::x(Domain::Rationals).pow(k).into()
}

impl Present for AlgebraicNumber {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(
            page,
            "statement",
            number = definition(page.name("alpha"), typed(given)),
            by_dependence = given.method.is_some()
        )
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        let heading = match &self.elimination {
            Elimination::IsolateRoots { steps } if steps.is_empty() => "hint-simplify",
            Elimination::IsolateRoots { .. } => "hint-isolate",
            Elimination::DependentPowers { .. } => "hint-powers",
        };
        view!(page, heading)
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (number, f) = (Algebraic::new(&given.tower, &given.number), &self.factorisation.f);
        let is_simpler = !page.has_same_terms(typed(given), number.formula(&given.number));
        let simplified = is_simpler.then(|| number.equation(&named_power(1), &given.number));
        if given.number.to_rational().is_some() {
            return view!(page, "rational", simplified);
        }
        let elimination = match &self.elimination {
            Elimination::IsolateRoots { steps } => {
                view!(
                    page,
                    "isolate",
                    steps = paragraphs(steps.iter().enumerate().map(|(index, step)| step.view(
                        &number,
                        index == 0,
                        page
                    )))
                )
            }
            Elimination::DependentPowers { powers, reduction } => {
                let (abridged, n) = (page.excerpt_of(powers.len() - 2, 12, 64), f.len() - 1);
                let rows = abridged.map(|index| {
                    number.equation(&named_power(index + 2), &powers[index + 2]).row()
                });
                let products =
                    power_matrix(powers).1.iter().map(|product| number.formula(product)).collect();
                let lower = Poly::x(f.domain()).pow(n) - f;
                view!(
                    page,
                    "powers",
                    abridged,
                    rows = aligned(page, rows),
                    products = with_dots(products, 12, 6),
                    reduction = reduction.view(page, 1, false),
                    relation = number.equation(&named_power(n), &lower.into())
                )
            }
        };
        let factors = &self.factorisation.factors;
        let ending = match &factors[..] {
            [only] if only.power == 1 => view!(page, "irreducible"),
            [_] => view!(page, "one-factor", factor = self.polynomial),
            _ => self.choice(given, page),
        };
        let factorisation = self.factorisation.view(page, &page.name("f"), false);
        view!(
            page,
            "working",
            simplified,
            elimination,
            f = definition(page.call("f"), f),
            splits = self.polynomial != *f,
            factorisation,
            ending
        )
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        view!(page, "answer", polynomial = self.polynomial, degree = self.polynomial.len() - 1)
    }
}

impl AlgebraicNumber {
    /// Which of several factors has the number for a root.
    fn choice(&self, Given { tower, number, .. }: &Given, page: &Page) -> View {
        let others = self
            .factorisation
            .factors
            .iter()
            .map(|part| &part.factor)
            .filter(|g| **g != self.polynomial);
        let row = |g: &Poly| {
            let value = tower.apart_from_zero(&tower.at(&g.clone().into(), number))?;
            Some(row![page; g, approximately(&value.centre(), 3)])
        };
        let value =
            tower.enclosures(number).next().map(|bounds| approximately(&bounds.centre(), 5));
        view!(page, "choice", value, rows = table(others.map(row)), factor = self.polynomial)
    }
}

impl Isolation {
    fn view(&self, number: &Algebraic, is_first: bool, page: &Page) -> View {
        let ([left, right], [raised_left, raised_right]) = (&self.sides, &self.raised);
        let middle = (!page.brief()).then(|| number.raised(&self.sides, self.power));
        let is_new = |_: &Relation| {
            !page.prints_alike(power(number.formula(left), self.power), number.formula(raised_left))
        };
        let rows = [
            Some(number.equation(left, right)),
            middle.filter(is_new),
            Some(number.equation(raised_left, raised_right)),
        ];
        let raising = view!(
            page,
            ["square", "cube", "raise"][(self.power as usize - 2).min(2)],
            power = self.power
        );
        view!(
            page,
            "isolation",
            is_first,
            raising,
            rows = aligned(page, rows.into_iter().flatten().map(|row| Some(row.row())))
        )
    }
}
