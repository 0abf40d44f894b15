//! The isomorphisms between two fields.

use super::{base_name, in_both_forms, modulus, prime_field};
use crate::present::conventions::model;
use crate::present::prelude::*;
use crate::problem::fields::Isomorphisms as Given;
use crate::trace::fields::{Isomorphisms, Powers, Roots, Substitution};

fn is_same(Given { field, to }: &Given) -> bool {
    field == to || field.size() == to.size() && field.degree() == 1
}

/// What the first field and its root are called.
fn source(given: &Given, page: &Page) -> (Formula, Formula) {
    let name = if given.field.degree() > 1 { symbol("K") } else { given.field.into() };
    (name, page.name(if is_same(given) { "alpha" } else { "theta" }))
}

impl Present for Isomorphisms {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        let quotient =
            pattern("#[x]/\\langle # \\rangle", (prime_field(given.field), modulus(given.field)));
        let first = (!is_same(given) && given.field.degree() > 1)
            .then(|| definition(symbol("K"), quotient));
        Some(view!(
            page,
            "setting",
            second = model(&super::for_answer(page, false), given.to),
            first
        ))
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let heading = if is_same(given) { "statement-automorphisms" } else { "statement" };
        view!(page, heading, source = source(given, page).0, to = given.to)
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        match &self.roots {
            None => view!(page, "hint-sizes"),
            Some(_) if given.to.degree() == 1 => view!(page, "hint-prime"),
            Some(_) => {
                view!(page, "hint", root = source(given, page).1, modulus = modulus(given.field))
            }
        }
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        page.exercise.has_table.set(true);
        let (Given { field, to }, (name, root)) = (given, source(given, page));
        let Some(roots) = &self.roots else {
            return view!(
                page,
                "sizes-differ",
                source = name,
                size = field.size(),
                to,
                other_size = to.size()
            );
        };
        let (count, p) = (roots.orbit.conjugates.len(), field.characteristic());
        if count == 1 {
            return view!(page, "prime-field", to);
        }
        let (modulus, vanishes) =
            (definition(symbol("m(x)"), modulus(*field)), supposed("m(#) = 0", &root));
        let heading = if is_same(given) { "automorphisms" } else { "isomorphisms" };
        let reason = view!(
            page,
            heading,
            prime_field = prime_field(*field),
            root,
            modulus,
            vanishes,
            size = to.size(),
            to
        );
        let roots = roots.view(page, *to);
        let frobenius = is_same(given).then(|| {
            view!(
                page,
                "frobenius",
                map = supposed("\\sigma(a) = a^#", script(p)),
                p,
                last = count - 1
            )
        });
        view!(page, "working", reason, roots, frobenius)
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let Some(roots) = &self.roots else { return view!(page, "answer-none") };
        let (Given { field, to }, images) = (
            given,
            in_both_forms(&super::for_answer(page, roots.table.is_some()), &roots.orbit.conjugates),
        );
        let page = &super::for_answer(page, roots.table.is_some());
        match images.len() {
            1 => view!(
                page,
                "answer-identity",
                root = (field.alpha().index() != to.alpha().index()).then(|| field.alpha())
            ),
            count if is_same(given) => {
                let range = supposed("0 \\le j \\le #", count - 1);
                view!(
                    page,
                    "answer-automorphisms",
                    count,
                    p = field.characteristic(),
                    range,
                    images
                )
            }
            count => view!(page, "answer", count, prime_field = prime_field(*field), images),
        }
    }
}

impl Roots {
    fn view(&self, page: &Page, to: Field) -> View {
        let plain = &page.without_powers();
        let first = match (&self.table, self.trials.first()) {
            (_, None) => None,
            (Some(table), _) => Some(self.search(page, table)),
            (None, Some(root)) if self.search.is_some() => {
                let failed = self.search.iter().flat_map(|search| &search.failed);
                let row = |Substitution { point, terms, value }: &Substitution| {
                    let sides = (
                        value_at(&symbol("m"), &self.modulus, point),
                        substituted(&self.modulus, point),
                        grouped_sum(&terms[..]),
                        value,
                    );
                    Some(equalities(sides).row())
                };
                let (skips, rows) =
                    (failed.clone().count() > 1, aligned(plain, failed.chain([root]).map(row)));
                Some(view!(
                    plain,
                    "plain-search",
                    prime_field = prime_field(to),
                    skips,
                    reduction = reduction(page, to),
                    rows,
                    root = root.point
                ))
            }
            (None, Some(trial)) => Some(self.suggested(plain, to, trial)),
        };
        let (orbit, all) = (
            self.orbit.view(if self.table.is_some() { page } else { plain }),
            &self.orbit.conjugates,
        );
        view!(
            plain,
            "roots",
            first,
            orbit,
            count = all.len(),
            all = (self.table.is_none() && all.len() <= 8).then_some(all)
        )
    }

    fn search(&self, page: &Page, table: &Powers) -> View {
        let (plain, in_powers) =
            (page.without_powers().notation(), |value: Formula| value.in_notation(Notation::Power));
        let row = |trial: &Substitution| {
            let point = in_powers((&trial.point).into());
            let put = as_polynomial(substituted(&self.modulus, &point));
            let terms = (!page.brief()).then(|| grouped_sum(&trial.terms[..]).in_notation(plain));
            let sides = equalities((
                value_at(&symbol("m"), &self.modulus, point),
                put,
                in_powers(sum(&trial.terms[..])),
                terms,
            ));
            Some(sides.equals(Formula::from(&trial.value).in_notation(plain)).row())
        };
        let root = &self.trials[self.trials.len() - 1].point;
        view!(
            page,
            "search",
            table = table.view(page),
            base = base_name(page, &table.base),
            skips = self.trials.len() > 1,
            rows = aligned(page, self.trials.iter().map(row)),
            root = chain((in_powers(root.into()), root)),
        )
    }

    fn suggested(&self, page: &Page, to: Field, trial: &Substitution) -> View {
        let (terms, r): (Vec<_>, _) =
            (self.modulus.terms().rev().collect(), symbol("r").meaning(&trial.point));
        let abridged = page.excerpt_of(terms.len(), 8, 200);
        let rows = table(abridged.map(|index| {
            let term = as_polynomial(substituted(
                &Poly::monomial(terms[index].1.clone(), terms[index].0),
                &r,
            ));
            row![page; term, entry(&trial.terms[index], &term)]
        }));
        page.confirm(&equation(sum(&trial.terms[..]), 0));
        view!(
            page,
            "check",
            root = definition(r, &trial.point),
            reduction = reduction(page, to),
            abridged,
            rows
        )
    }
}
