//! The units of a ring.

use dashu_int::IBig;

use crate::algebra::integers;
use crate::present::prelude::*;
use crate::problem::rings as given;
use crate::trace::Proof;
use crate::trace::rings::{NormCase, Pairing, Units};

impl Present for Units {
    fn statement(&self, _: &given::Units, page: &Page) -> View {
        view!(page, "statement")
    }

    fn hint(&self, _: &given::Units, page: &Page) -> View {
        let (is_quotient, over_field) = (page.ring.modulus.is_some(), page.ring.domain.is_field());
        let heading = match self {
            Self::Nilpotents { radical, .. } => return view!(page, "hint-nilpotents", radical),
            Self::Constants { .. } if is_quotient => "hint-linear-modulus",
            Self::Constants { .. } if !over_field && page.is_modular() => "hint-primes",
            Self::Constants { .. } => "hint-degrees",
            Self::Norm { .. } | Self::Pell { .. } => "hint-norm",
            _ if is_quotient && !over_field => "hint-finite",
            _ if is_quotient || page.is_modular() && !over_field => "hint-coprime",
            Self::Numbers | Self::Listed { .. } | Self::Algebra { .. } => "hint",
        };
        view!(page, heading)
    }

    fn working(&self, _: &given::Units, page: &Page) -> View {
        view!(page, "working", argument = self.view(page))
    }

    fn conclusion(&self, given: &given::Units, page: &Page) -> View {
        let answer = self.answer(given);
        match (&answer.units, self) {
            (Some(units), _) if units.len() == 1 => view!(page, "answer-one"),
            (Some(units), _) => view!(page, "answer", units),
            _ if answer.constant => {
                view!(page, if page.has_letter() { "answer-constants" } else { "answer-numbers" })
            }
            (_, Self::Nilpotents { radical, .. }) => view!(page, "answer-nilpotents", radical),
            (_, Self::Algebra { irreducibility: Some(_), .. }) => view!(page, "answer-field"),
            (_, Self::Pell { example, .. }) => view!(page, "answer-pell", unit = example.element),
            _ => view!(page, "answer-coprime"),
        }
    }
}

impl Pairing {
    fn product_is(&self, value: i32) -> Relation {
        equation(times((&self.element, &self.partner)), value)
    }
}

impl Units {
    fn view(&self, page: &Page) -> View {
        match self {
            Self::Numbers => {
                view!(page, if page.ring.is_integers() { "integers" } else { "field" })
            }
            Self::Listed { units, zero_divisors } => listed(page, units, zero_divisors),
            Self::Constants { of_coefficients } => {
                let heading = match page.ring.modulus {
                    Some(_) => "linear-modulus",
                    None if page.is_modular() && !page.ring.domain.is_field() => {
                        "square-free-modulus"
                    }
                    None => "degrees-add",
                };
                view!(
                    page,
                    "constants",
                    reason = view!(page, heading),
                    units = page.within(of_coefficients, Self::view)
                )
            }
            Self::Nilpotents { primes, radical, example } => {
                view!(
                    page,
                    "nilpotents",
                    example = example.product_is(1),
                    several = primes.len() > 1,
                    primes,
                    radical
                )
            }
            Self::Algebra { example, irreducibility: None } => {
                view!(page, "algebra", example = example.product_is(1))
            }
            Self::Algebra { example, irreducibility: Some(proof) } => {
                let (cover, proof) = page.inside(proof);
                let m = cover.named("m", &proof.f);
                let modulus = definition(&m, &proof.f);
                view!(
                    page,
                    "number-field",
                    modulus,
                    proof = proof.view(&cover, &cover.name("m")),
                    m,
                    example = example.product_is(1)
                )
            }
            Self::Norm { discriminant, cases } => by_norm(page, &discriminant.0, cases),
            Self::Pell { discriminant, example } => {
                let heading = if discriminant.0.is_zero() { "degenerate" } else { "pell" };
                view!(
                    page,
                    heading,
                    norm = norm(page, &discriminant.0),
                    unit = example.element,
                    example = example.product_is(1)
                )
            }
        }
    }
}

fn listed(page: &Page, units: &[Pairing], zero_divisors: &[Pairing]) -> View {
    let (has_letter, over_field) = (page.has_letter(), page.ring.domain.is_field());
    let reason = match (has_letter, over_field, &page.ring.modulus) {
        (false, true, _) => view!(page, "field"),
        (true, false, _) => view!(page, "finite"),
        (.., Some(modulus)) => view!(
            &page.without_modulus(),
            "coprime",
            modulus = chain((modulus, factored_by(modulus, zero_divisors)))
        ),
        (.., None) => {
            let n = page.ring.domain.size().expect("the ring is listed") as u64;
            let primes = integers::factorise(n).into_iter().map(|(prime, k)| power(prime, k));
            view!(page, "coprime", modulus = chain((n, dotted(primes.collect::<Vec<_>>()))))
        }
    };
    let is_shown = !page.brief() && (has_letter || !over_field || page.full());
    let pairs = |heading, pairings: &[Pairing], product| {
        let abridged = page.excerpt_of(pairings.len(), 32, 200);
        let elements = abridged.map(|index| &pairings[index].element);
        let partners = abridged.map(|index| {
            page.confirm(&pairings[index].product_is(product));
            &pairings[index].partner
        });
        if has_letter {
            let rows = elements.iter().zip(&partners).map(|(a, b)| Some(row![page; (*a)?, b]));
            return view!(
                page,
                heading,
                abridged,
                rows = table(rows),
                elements = None::<Slot>,
                partners = None::<Slot>
            );
        }
        let (elements, partners) = (across(page, true, elements), across(page, false, partners));
        view!(page, heading, abridged, rows = None::<Slot>, elements, partners)
    };
    let lists = [("unit-table", units, 1), ("zero-divisor-table", zero_divisors, 0)];
    let lists = lists.into_iter().filter(|(_, list, _)| is_shown && !list.is_empty());
    view!(
        page,
        "listed",
        reason,
        tables = paragraphs(lists.map(|(heading, list, product)| pairs(heading, list, product)))
    )
}

/// The modulus as a product. Its monic factors of lower degree are all zero divisors, and come in order of degree.
fn factored_by(modulus: &Poly, zero_divisors: &[Pairing]) -> Formula {
    let (mut rest, mut factors) = (modulus.clone(), Vec::new());
    for factor in
        zero_divisors.iter().map(|pairing| &pairing.element).filter(|element| element.is_monic())
    {
        let mut count = 0;
        while let Some(quotient) = rest.exact_quotient(factor) {
            (rest, count) = (quotient, count + 1);
        }
        factors.extend((count > 0).then(|| power(factor, count)));
    }
    times((rest, factors))
}

/// Why the units of a quadratic quotient over Z solve an equation.
fn norm(page: &Page, discriminant: &IBig) -> View {
    let modulus = page.ring.modulus.as_ref().expect("a norm is taken in a quotient").monic();
    let (minus_p, q, x) = (-modulus.coefficient(1), modulus.coefficient(0), page.x());
    // Two quadratic forms that agree at these three points are the same.
    let forms = [(1, 0), (0, 1), (1, 1)].map(|(a, b)| {
        let (a, b) = (page.name("a").meaning(a), page.name("b").meaning(b));
        let (bx, b_squared) = (spaced((&b, &x)), power(&b, 2));
        let conjugate = minus(combination(&a, (&minus_p, &b)), &bx);
        let norm = grouped_sum((
            power(&a, 2),
            times((&minus_p, beside((&a, &b)))),
            times((&q, &b_squared)),
        ));
        let square =
            combination(power(combination((2, &a), (&minus_p, &b)), 2), (-discriminant, b_squared));
        let product =
            equation(symbol("N").meaning(&norm), times((sum((a, bx)), conjugate))).equals(&norm);
        page.confirm(&product);
        page.confirm(&equation(&square, times((4, &norm))));
        (product, norm, square)
    });
    let [.., (product, norm, square)] = forms;
    let condition = match minus_p.is_zero() {
        true => view!(page, "norm-equation", equation = supposed("# = \\pm 1", norm)),
        false => view!(page, "completed-square", equation = supposed("# = \\pm 4", square)),
    };
    view!(
        page,
        "norm",
        relation = equation(page.ring.modulus.as_ref().unwrap_or(&modulus), 0),
        product,
        condition
    )
}

fn by_norm(page: &Page, discriminant: &IBig, cases: &[NormCase]) -> View {
    let is_pure =
        page.ring.modulus.as_ref().is_some_and(|modulus| modulus.coefficient(1).is_zero());
    let bound = match *discriminant < IBig::ZERO {
        true => view!(page, "definite"),
        false => view!(page, if is_pure { "factors-of-one" } else { "factors-of-four" }),
    };
    let rows = cases.iter().map(|case| {
        case.units.iter().for_each(|unit| page.confirm(&unit.product_is(1)));
        let (units, inverses): (Vec<_>, Vec<_>) =
            case.units.iter().map(|unit| (&unit.element, &unit.partner)).unzip();
        let units =
            if units.is_empty() { view!(page, "none").shown(page) } else { units.shown(page) };
        Some(row![page; case.b, units, inverses])
    });
    let rows = (cases.len() > 1).then(|| table(rows));
    let values: Vec<_> =
        cases.iter().map(|case| equation(page.name("b"), &case.b).supposed()).collect();
    view!(page, "by-norm", norm = norm(page, discriminant), bound, values, rows)
}
