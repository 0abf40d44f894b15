//! Discrete logarithms.

use crate::present::fields::{factorised, plain_setting};
use crate::present::prelude::*;
use crate::problem::numbers::{DiscreteLog as Given, LogMethod};
use crate::trace::Proof;
use crate::trace::fields::PrimePower;
use crate::trace::numbers::{Collision, DiscreteLog, LogResidue, PohligHellman};

/// Up to this prime, the powers of an element of that order are listed.
const LISTED: u64 = 23;

/// A table across the page of the exponents below `count`, and of a value for each.
fn list_across(page: &Page, count: u64, value: impl Fn(u64) -> Relation) -> [Slot; 2] {
    let abridged = page.excerpt_of(count as usize, 32, 200);
    [
        across(page, true, abridged.map(|k| k)),
        across(page, false, abridged.map(|k| value(k as u64))),
    ]
}

/// The first powers of a base, with a box round the one that is sought.
fn powers_across(page: &Page, base: &Scalar, count: u64, sought: Option<&Scalar>) -> View {
    let value = |k: u64| {
        entry(Formula::from(base.pow(k)).marked_if(sought == Some(&base.pow(k))), power(base, k))
    };
    let [exponents, values] = list_across(page, count, value);
    view!(page, "powers", heading = power(base, symbol("j")), exponents, values)
}

impl Present for DiscreteLog {
    fn setting(&self, _: &Given, page: &Page) -> Option<View> {
        plain_setting(page)
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let method = given.method.map(|method| match method {
            LogMethod::Table => view!(page, "use-table"),
            LogMethod::BabyStepGiantStep => view!(page, "use-steps"),
            LogMethod::PohligHellman => view!(page, "use-pohlig-hellman"),
        });
        let typed = |key, value: &Scalar| page.given(key, &value.clone().into());
        let sought = equation(
            power(typed("base", &given.base), symbol("x")),
            typed("element", &given.element),
        );
        view!(page, "statement", sought = sought.supposed(), field = given.field, method)
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        let heading = match self {
            Self::LogByTable { .. } => "hint-table",
            Self::LogRuledOut { .. } => "hint-order",
            Self::BabyStepGiantStep { .. } => "hint-steps",
            Self::PohligHellman(_) => "hint-pohlig-hellman",
        };
        view!(&page.without_powers(), heading, base = given.base, element = given.element)
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (page, Given { base, element, .. }) = (&page.without_powers(), given);
        let (order, rest) = match self {
            Self::LogByTable { powers } => {
                let count = powers.len() as u64;
                let table = powers_across(page, base, count, Some(element));
                let ending = match self.answer(given).exponent {
                    Some(exponent) => view!(page, "found", element, exponent),
                    None => view!(
                        page,
                        "never-found",
                        element,
                        period = equation(power(base, count), 1)
                    ),
                };
                return view!(
                    page,
                    "by-table",
                    base,
                    reduction = page.extension().map(|field| reduction(page, field)),
                    table,
                    ending
                );
            }
            Self::LogRuledOut { .. } if element.is_zero() => return view!(page, "zero"),
            Self::LogRuledOut { order, power: value } => {
                let test = chain((power(element, order.order), value)).differs_from(1);
                (order, view!(page, "ruled-out", base, n = order.order, test))
            }
            Self::BabyStepGiantStep { order, collision } => {
                (order, collision.view(given, order.order, page))
            }
            Self::PohligHellman(work) => (&work.order, work.view(given, page)),
        };
        view!(page, "working", order = order.view(page, &base.into()), rest)
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let (page, Given { base, element, .. }) = (&page.without_powers(), given);
        match self.answer(given).exponent {
            Some(x) => view!(
                page,
                "answer",
                x = definition(symbol("x"), x),
                power =
                    (x != 1).then(|| equation(raised(&Formula::from(base).as_base(), x), element))
            ),
            None => view!(page, "no-answer", base, element),
        }
    }
}

impl Collision {
    fn view(&self, Given { base, element, .. }: &Given, order: u64, page: &Page) -> View {
        let (&Self { m, ref stride, giant, baby }, met) = (self, base.pow(self.baby));
        let [i, j, x] = ["i", "j", "x"].map(symbol);
        let step = |k: u64| {
            entry(
                Formula::from(element * stride.pow(k)).marked_if(k == giant),
                dotted((element, power(stride, k))),
            )
        };
        let [exponents, values] = list_across(page, giant + 1, step);
        view!(
            page,
            "steps",
            order,
            m,
            form = equation(&x, sum((times((m, &i)), &j))).supposed(),
            sought =
                equation(dotted((element, power(power(base, -(m as i64)), &i))), power(base, j))
                    .supposed(),
            babies = powers_across(page, base, m, Some(&met)),
            stride = chain((power(base, -(m as i64)), power(base.pow(m), -1), stride)),
            heading = dotted((element, power(stride, i))),
            exponents,
            values,
            met,
            giant,
            baby,
            result = chain((
                x.meaning(self.exponent()),
                sum_in_full((dotted((m, giant)), baby)),
                self.exponent()
            ))
        )
    }
}

impl PohligHellman {
    fn view(&self, given: &Given, page: &Page) -> View {
        let n = self.order.order;
        let parts = self
            .residues
            .iter()
            .zip(&self.primes)
            .map(|(residue, part)| residue.view(given, n, part, page));
        let system = self.system.as_ref().map(|system| {
            page.within(system, |system, page| system.working(&self.congruences(), page))
        });
        let order = if self.primes[0].prime == n {
            Formula::from(n).stated()
        } else {
            factorised(n, &self.primes)
        };
        view!(page, "pohlig-hellman", order, parts = paragraphs(parts), system)
    }
}

impl LogResidue {
    fn view(
        &self,
        Given { base, element, .. }: &Given,
        n: u64,
        part: &PrimePower,
        page: &Page,
    ) -> View {
        let (p, generator, modulus) = (part.prime, &self.generator, part.prime.pow(part.power));
        let line = |k: usize| {
            let (place, found) = (p.pow(k as u32), &self.digits[k]);
            let known = self.residue % place;
            let rest = dotted((element, (known > 0).then(|| power(base, negative(known)))));
            let value = element.divided_by(&base.pow(known)).expect("the base is not zero");
            let sides =
                chain((power(rest, n / place / p), power(value, n / place / p), &found.target))
                    .equals(raised(&Formula::from(generator).as_base(), found.digit));
            (sides, found.digit)
        };
        let powers = (p <= LISTED).then(|| powers_across(page, generator, p, None));
        let opening = view!(
            page,
            "prime",
            modulus,
            generator = chain((power(base, n / p), generator)),
            p,
            powers
        );
        let result = congruence(symbol("x"), self.residue, modulus).supposed();
        if part.power == 1 {
            return view!(page, "one-digit", opening, exponent = n / p, sides = line(0).0, result);
        }
        let abridged = page.excerpt_of(self.digits.len(), 12, 64);
        let rows = abridged.map(|k| row![page; symbol("x").sub(k), line(k).0, line(k).1]);
        let terms = |digit: &dyn Fn(usize) -> Formula| {
            let term = |k: usize| times_in_full(((k > 0).then(|| p.pow(k as u32)), digit(k)));
            with_dots((0..self.digits.len()).map(term).collect(), 6, 3)
        };
        let form = congruence(symbol("x"), sum_in_full(terms(&|k| symbol("x").sub(k))), modulus)
            .supposed();
        view!(page, "digits", opening, p, form, element, abridged, rows = table(rows), result)
    }
}
