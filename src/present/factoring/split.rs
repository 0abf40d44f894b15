//! One step of a factorisation, with how a person would find it.

use super::common_factor::shortened;
use super::trial::{value_list, value_table};
use super::{Named, coset_split, cyclotomic, factored, field_size, identities, quartic};
use crate::present::prelude::*;
use crate::trace::factoring::{Candidates, Reason, Split, Value};
use crate::trace::rings::Division;

/// How to start looking for roots.
pub(super) fn roots_hint(page: &Page, poly: &Poly) -> View {
    view!(
        page,
        if page.ring.domain.is_finite() { "hint-roots" } else { "hint-rational-roots" },
        constant = poly.coefficient(0)
    )
}

/// How to start on gcds with x^q - x, or with x^(q^k) - x for `every_degree`.
pub(super) fn gcd_hint(page: &Page, every_degree: bool) -> View {
    let q = field_size(page);
    view!(
        page,
        if every_degree { "hint-every-degree" } else { "hint-root-gcd" },
        power = power(page.x(), q),
        q
    )
}

impl Split {
    pub(super) fn hint(&self, page: &Page) -> View {
        match &self.reason {
            Reason::PowerOfX => view!(page, "hint-power-of-x"),
            Reason::FoundRoots { .. } => roots_hint(page, &self.whole),
            Reason::RootGcd(_) => gcd_hint(page, false),
            Reason::TrialDivision(trial) => trial.hint(page, self.whole.len() - 1),
            Reason::PthPower => view!(page, "hint-pth-power"),
            Reason::SquareFree(_) => view!(page, "hint-square-free"),
            Reason::DistinctDegree(_) => gcd_hint(page, true),
            Reason::DifferenceOfSquares { multiple, a, .. } => {
                view!(page, "hint-squares", scaled = !multiple.is_one(), first = power(a, 2))
            }
            Reason::SumOfCubes { .. } => view!(page, "hint-cubes"),
            Reason::QuadraticFormula(work) => view!(
                page,
                "hint-quadratic",
                y = (work.power > 1).then(|| power(page.x(), work.power))
            ),
            Reason::Grouping { .. } => view!(page, "hint-grouping"),
            Reason::SpottedRoot { .. } => view!(page, "hint-spotted-root"),
            Reason::EveryRoot => view!(page, "hint-fermat"),
            Reason::CosetSplit(work) => {
                view!(page, "hint-cosets", q = work.cosets.q, n = work.cosets.n)
            }
            Reason::Cyclotomic { .. } => view!(page, "hint-cyclotomic"),
            Reason::TwoQuadratics { .. } => quartic_hint(page),
            Reason::Zassenhaus { lifting, .. } => lifting_hint(page, lifting.prime),
        }
    }

    /// Whether it is found by a search, which needs a name for the polynomial.
    pub(super) fn is_search(&self) -> bool {
        use Reason::*;
        !matches!(
            self.reason,
            PowerOfX
                | PthPower
                | DifferenceOfSquares { .. }
                | SumOfCubes { .. }
                | QuadraticFormula(_)
                | Cyclotomic { .. }
                | Grouping { .. }
                | EveryRoot
                | CosetSplit(_)
        )
    }

    /// `letter` names the whole, and `is_complete` says that all the factors are wanted.
    pub(super) fn view(&self, page: &Page, letter: Option<&Formula>, is_complete: bool) -> View {
        let (f, product) =
            (Named { letter, poly: &self.whole }, factored(Some(&self.unit), &self.parts));
        let (result, first) = (&equation(f.formula(), &product), &self.parts[0]);
        let reason = match &self.reason {
            Reason::PowerOfX if self.whole.weight() == 1 => {
                view!(page, "monomial", whole = self.whole, count = first.power)
            }
            Reason::PowerOfX => {
                view!(page, "power-of-x", power = power(&first.factor, first.power), result)
            }
            Reason::FoundRoots { candidates, values, divisions } => {
                let search = search(page, f, candidates.as_ref(), values, is_complete);
                divide_out(page, search, Value::roots(values).collect(), divisions, result)
            }
            Reason::RootGcd(work) => view!(page, "and-so", work = work.view(page, f), result),
            Reason::TrialDivision(trial) => trial.view(page, f, Some(result), is_complete),
            Reason::PthPower => pth_power(page, f, first.power, result),
            Reason::SquareFree(work) => work.view(page, f, result),
            Reason::DistinctDegree(work) => work.view(page, f, result, is_complete),
            Reason::DifferenceOfSquares { multiple, a, b } => {
                identities::squares(page, f, multiple, [a, b], product)
            }
            Reason::SumOfCubes { a, b } => identities::cubes(page, [a, b], result),
            Reason::QuadraticFormula(work) => work.view(page, f, result),
            Reason::Grouping { common, multipliers } => {
                let groups: Vec<_> = multipliers
                    .terms()
                    .rev()
                    .map(|(degree, c)| {
                        times((Poly::monomial(c, degree), Formula::from(common).bracketed()))
                    })
                    .collect();
                view!(
                    page,
                    "grouping",
                    f,
                    common,
                    sides = equalities((f.formula(), sum(groups), product)).display()
                )
            }
            Reason::SpottedRoot { root, division } => view!(
                page,
                "spotted-root",
                value = chain((f.at(root), substituted(&self.whole, root), 0)),
                factor = division.divisor,
                aside = page.full().then(|| division.aside(page)).flatten(),
                result
            ),
            Reason::EveryRoot => coset_split::every_root(page, f, result),
            Reason::CosetSplit(work) => work.view(page, f, result),
            Reason::Cyclotomic { factors } => cyclotomic::view(page, f, factors, result),
            Reason::TwoQuadratics { cases } => quartic::two_quadratics(page, f, cases, result),
            Reason::Zassenhaus { lifting, groups } => lifting.recombined(page, f, groups, result),
        };
        view!(
            page,
            "split",
            reason,
            note = shortened(page, self.parts.iter().map(|part| &part.factor))
        )
    }
}

pub(super) fn quartic_hint(page: &Page) -> View {
    view!(page, "hint-quartic")
}

pub(super) fn lifting_hint(page: &Page, prime: u64) -> View {
    view!(page, "hint-lifting", prime)
}

fn pth_power(page: &Page, f: Named, p: usize, result: &Relation) -> View {
    let [a, b, c] = ['a', 'b', 'c'].map(|usual| page.spare(usual));
    let law = equation(power(sum((&a, &b)), p), sum((power(a, p), power(b, p)))).supposed();
    let coefficients = match page.extension() {
        Some(_) => view!(page, "pth-roots", p),
        None => view!(page, "fixed-coefficients", fixed = equation(power(&c, p), c).supposed()),
    };
    view!(page, "pth-power", f, p, law, coefficients, result)
}

fn search(
    page: &Page,
    f: Named,
    candidates: Option<&Candidates>,
    values: &[Value],
    is_complete: bool,
) -> View {
    let is_rational = candidates.is_some();
    let candidates = candidates
        .map_or_else(|| view!(page, "every-element"), |candidates| candidates.view(page, f));
    let heading = match values.last() {
        _ if values.len() <= 2 && !page.full() => {
            return view!(page, "values-listed", candidates, values = value_list(f, values));
        }
        _ if !is_complete => "try-until-root",
        _ if is_rational => "try-until-root",
        _ if page.ring.domain.size() > Some(values.len() as u128) => "try-while-needed",
        _ => "try-all",
    };
    view!(
        page,
        "values",
        candidates,
        how = view!(page, heading),
        values = value_table(page, f, values)
    )
}

fn divide_out(
    page: &Page,
    search: View,
    roots: Vec<&Scalar>,
    divisions: &[Division],
    result: &Relation,
) -> View {
    let mut divisors: Vec<_> = divisions.iter().map(|division| &division.divisor).collect();
    divisors.dedup();
    let has_signs =
        page.ring.domain.modulus().is_some_and(|n| n > 2.into()) && divisors.len() == roots.len();
    let factor = |(index, divisor): (usize, &&Poly)| {
        chain((has_signs.then(|| minus(page.x(), roots[index])), *divisor))
    };
    let factors: Vec<_> = divisors.iter().enumerate().map(factor).collect();
    let (abridged, short) = (page.excerpt(divisions.len()), Formula::elided);
    let row =
        |d: &Division| equation(short(&d.dividend), times((&d.divisor, short(&d.quotient)))).row();
    let dividing = match divisions.len() {
        1 => view!(page, "divide-once"),
        _ => view!(
            page,
            "divide-often",
            count = roots.len(),
            rows = aligned(page, abridged.map(|i| row(&divisions[i]))),
            abridged
        ),
    };
    let note = shortened(page, [&divisions[0].quotient]);
    let tableaux = paragraphs(
        divisions.iter().filter(|_| page.full()).filter_map(|division| division.aside(page)),
    );
    view!(
        page,
        "found-roots",
        search,
        count = roots.len(),
        roots,
        factors,
        dividing,
        result,
        note,
        tableaux
    )
}
