//! The roots of a polynomial in its ring of coefficients.

use super::common_factor::shortened;
use super::modular::reduced;
use super::split::gcd_hint;
use super::trial::value_table;
use super::{Named, barred, factored};
use crate::present::fields::in_both_forms;
use crate::present::prelude::*;
use crate::problem::factoring::{Roots as Given, RootsMethod};
use crate::trace::factoring::{Multiplicities, Power, RootSearch, Roots, Value};

impl Present for Roots {
    fn statement(&self, given: &Given, page: &Page) -> View {
        let method = given.method.map(|method| match method {
            RootsMethod::Trial => view!(page, "use-trial"),
            RootsMethod::ModN => view!(page, "use-mod-n"),
            RootsMethod::RationalRoots => view!(page, "use-rational-roots"),
        });
        view!(
            page,
            "statement",
            multiplicities = self.multiplicities.is_some(),
            f = definition(page.call("f"), page.given("f", &given.f)),
            method
        )
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        match &self.search {
            RootSearch::EveryElement { .. } => {
                view!(
                    page,
                    "hint-trial",
                    first = equation(value_at(&page.name("f"), &self.f, 0), self.f.coefficient(0))
                )
            }
            RootSearch::RationalRoots { power, .. } => view!(page, "hint-rational-roots", power),
            RootSearch::NoRootModN { n, .. } => {
                view!(page, "hint-mod-n", n = definition(page.spare('n'), n))
            }
            RootSearch::RootGcd(_) => gcd_hint(page, false),
            RootSearch::RootLifting(lifting) => {
                view!(page, "hint-lifting", prime = lifting.parts[0].prime)
            }
            RootSearch::LinearFactors { .. } => {
                view!(page, if self.f.degree() == Some(1) { "hint-linear" } else { "hint-factor" })
            }
            RootSearch::NonZeroConstant => view!(page, "hint-constant"),
        }
    }

    fn working(&self, _: &Given, page: &Page) -> View {
        let letter = page.name("f");
        let (search, f) = (self.search_view(page, &letter), Named::new(&letter, &self.f));
        let is_new = !self.roots.is_empty()
            && !matches!(self.search, RootSearch::LinearFactors { .. })
            && f.degree() > 1;
        let multiplicities = self
            .multiplicities
            .as_ref()
            .filter(|_| is_new)
            .and_then(|found| found.view(page, f, &self.roots));
        view!(page, "working", search, multiplicities)
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        let roots = in_both_forms(page, &self.roots);
        let powers: Vec<_> = self
            .multiplicities
            .iter()
            .flat_map(|found| &found.linear)
            .map(|part| part.power)
            .collect();
        match roots.len() {
            0 => view!(page, "answer-none"),
            1 => view!(page, "answer-one", roots, powers),
            _ => view!(
                page,
                "answer",
                roots,
                is_repeated = powers.iter().any(|&power| power > 1),
                powers
            ),
        }
    }
}

impl Roots {
    /// Finds the roots of the polynomial that `letter` names, without their multiplicities.
    pub(super) fn search_view(&self, page: &Page, letter: &Formula) -> View {
        let (f, roots) = (Named::new(letter, &self.f), &self.roots);
        match &self.search {
            RootSearch::NonZeroConstant => view!(page, "constant", poly = self.f),
            RootSearch::EveryElement { .. } if self.f.is_zero() => view!(page, "zero"),
            RootSearch::EveryElement { values } => {
                let powers = page.notation() == Notation::Power && page.extension().is_some();
                let (values, too_many) = (value_table(page, f, values), roots.len() > f.degree());
                view!(
                    page,
                    "every-element",
                    powers,
                    values,
                    found = zeros(page, roots.iter().collect()),
                    too_many
                )
            }
            RootSearch::RootGcd(work) => {
                let listed = (roots.len() <= 16).then_some(roots);
                view!(
                    page,
                    "root-gcd",
                    work = work.view(page, f),
                    count = roots.len(),
                    f,
                    roots = listed
                )
            }
            RootSearch::RationalRoots { reduced, .. } if reduced.is_one() => {
                view!(page, "monomial")
            }
            RootSearch::RationalRoots { content, power: k, reduced, candidates, values } => {
                let (other, is_same) = (page.name("g"), *reduced == self.f);
                let g = if is_same { f } else { Named::new(&other, reduced) };
                let scaling = (!is_same).then(|| {
                    let product = equation(
                        f.formula(),
                        times((content, (*k > 0).then(|| power(page.x(), k)), g.formula())),
                    );
                    view!(
                        page,
                        "scaling",
                        product,
                        definition = g.definition(),
                        has_zero = *k > 0,
                        g
                    )
                });
                let (candidates, found) =
                    (candidates.view(page, g), zeros(page, Value::roots(values).collect()));
                view!(
                    page,
                    "rational-roots",
                    scaling,
                    candidates,
                    values = value_table(page, g, values),
                    found
                )
            }
            RootSearch::NoRootModN { n, reduced: modulo } => {
                let (letter, (inner, proof)) = (barred(f), page.inside(modulo));
                view!(
                    page,
                    "no-root-mod-n",
                    f,
                    is_first = *n == 2,
                    n,
                    reduced = reduced(f, &letter, &proof.f),
                    proof = proof.search_view(&inner, &letter)
                )
            }
            RootSearch::LinearFactors { .. } if f.degree() == 1 => self.linear(page),
            RootSearch::LinearFactors { factorisation } => {
                let heading = if page.ring.domain == Domain::Integers {
                    "monic-linear-factors"
                } else {
                    "linear-factors"
                };
                view!(
                    page,
                    heading,
                    f,
                    work = factorisation.view(page, letter, true),
                    any = !roots.is_empty()
                )
            }
            RootSearch::RootLifting(lifting) => lifting.view(page, f),
        }
    }

    fn linear(&self, page: &Page) -> View {
        let (leading, right) = (self.f.leading(), minus(0, self.f.coefficient(0)));
        let solving = match self.roots.first() {
            None => Some(view!(page, "no-integer", leading, right)),
            Some(root) if !leading.is_one() => {
                page.confirm(&equation(substituted(&self.f, root), 0));
                let heading = if page.ring.domain.is_finite() { "multiply" } else { "divide" };
                Some(view!(page, heading, leading, root = equation(page.x(), root).supposed()))
            }
            Some(root) => (!page.prints_alike(&right, root))
                .then(|| view!(page, "residue", root = equation(&right, root))),
        };
        view!(
            page,
            "linear",
            equation = equation(Poly::monomial(leading, 1), right).supposed(),
            solving
        )
    }
}

/// Where a table of values has a 0.
fn zeros(page: &Page, roots: Vec<&Scalar>) -> View {
    match roots.len() {
        0 => view!(page, "no-zero"),
        1..=16 => view!(page, "zeros", roots),
        count => view!(page, "many-zeros", count),
    }
}

impl Multiplicities {
    fn view(&self, page: &Page, f: Named, roots: &[Scalar]) -> Option<View> {
        let (rest, has_rest) = (Power::once(self.rest.clone()), !self.rest.is_constant());
        let unit = (!has_rest).then(|| self.rest.leading());
        let product = factored(unit.as_ref(), self.linear.iter().chain(has_rest.then_some(&rest)));
        (!page.prints_alike(&product, f.poly)).then(|| {
            let last = has_rest.then(|| {
                view!(
                    page,
                    if roots.len() > 1 { "rest-of-several" } else { "rest-of-one" },
                    root = roots[0]
                )
            });
            let (product, note) = (equation(f.formula(), product), shortened(page, [&self.rest]));
            let (mut left, mut divisions) = (f.poly.clone(), Vec::new());
            for known in self
                .linear
                .iter()
                .filter(|_| roots.len() < f.degree() && f.degree() <= 8 && !page.brief())
            {
                for _ in 0..known.power {
                    let Some(quotient) =
                        left.exact_quotient(&known.factor).filter(|_| left.len() > 2)
                    else {
                        break;
                    };
                    divisions.push(equation(&left, times((&known.factor, &quotient))).row());
                    left = quotient;
                }
            }
            let link = |root: &Scalar| chain((minus(page.x(), root), Poly::linear(root)));
            view!(
                page,
                "multiplicities",
                factors = roots.iter().filter(|_| roots.len() <= 4).map(link).collect::<Vec<_>>(),
                divisions = (divisions.len() > 1).then(|| aligned_sentence(page, divisions)),
                count = roots.len(),
                are_all = roots.len() == f.degree(),
                product,
                last,
                note
            )
        })
    }
}
