//! The roots in Z_n, lifted from those modulo each prime.

use super::modular::reduced;
use super::{Named, barred};
use crate::present::prelude::*;
use crate::trace::factoring::{Level, Lift, PrimePowerRoots, RootLifting};

impl RootLifting {
    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let (n, first) =
            (page.ring.domain.modulus().expect("roots are lifted in Z_n"), &self.parts[0]);
        let factorised = equation(
            &n,
            dotted(
                self.parts.iter().map(|part| power(part.prime, part.exponent)).collect::<Vec<_>>(),
            ),
        );
        let plan = match self.parts.len() {
            2.. => view!(page, "plan", factorised),
            _ if first.modulus.0 == n => {
                view!(page, "plan-prime-power", factorised, prime = first.prime)
            }
            _ => view!(page, "plan-divisor", divisor = first.modulus),
        };
        let parts = paragraphs(self.parts.iter().map(|part| part.view(page, f)));
        view!(
            page,
            "lifting",
            plan,
            parts,
            combined = (!self.combined.is_empty()).then(|| self.combined(page))
        )
    }

    fn combined(&self, page: &Page) -> View {
        let name = |index: usize| page.name("a").sub(index + 1);
        let total = |values: Vec<Formula>| {
            sum(self.basis.iter().zip(values).map(times).collect::<Vec<_>>())
        };
        let abridged = page.excerpt_of(self.combined.len(), 32, 200);
        let rows = abridged.map(|i| {
            let (residues, root) = (&self.combined[i].residues, &self.combined[i].root);
            let root = entry(root, total(residues[..].formulas())).shown(page);
            residues.iter().map(|residue| residue.shown(page)).chain([root]).collect()
        });
        let headings = self.parts.iter().enumerate().map(|(i, part)| {
            view!(page, "residue-heading", name = name(i), modulus = part.modulus)
        });
        let rows = headed_table(page, headings.chain([view!(page, "root-heading")]), rows);
        view!(
            page,
            "combined",
            formula = total((0..self.parts.len()).map(name).collect()),
            count = self.parts.len(),
            abridged,
            rows
        )
    }
}

impl PrimePowerRoots {
    fn view(&self, page: &Page, f: Named) -> View {
        let (letter, (inner, base)) = (barred(f), page.inside(&self.base));
        let (reduced, base) = (reduced(f, &letter, &base.f), base.search_view(&inner, &letter));
        let lifts = (!self.levels.is_empty()).then(|| self.lifts(page, f));
        view!(
            page,
            "part",
            modulus = self.modulus,
            prime = (self.exponent > 1).then_some(self.prime),
            reduced,
            base,
            lifts
        )
    }

    fn lifts(&self, page: &Page, f: Named) -> View {
        let (p, [k, m], r, letter) =
            (self.prime, ['k', 'm'].map(|usual| page.spare(usual)), page.name("r"), f.letter());
        let rule = page.is_first("lifting rule").then(|| {
            let condition = supposed(
                "#(#)/# + ##'(#) \\equiv 0 \\pmod{#}",
                ([&letter, &r, &m, &k, &letter, &r], p),
            );
            view!(page, "rule", p, range = supposed("0 \\le # < #", (&k, p)), condition)
        });
        let integers = f.poly.to_integers().map(|all| Poly::from_integers(Domain::Integers, all));
        let cells = |level: &Level, lift: &Lift| {
            let at =
                |poly: Option<Poly>| poly.map_or(f.letter(), |poly| substituted(&poly, &lift.root));
            let excess = congruence(&lift.excess, over(at(integers.clone()), &level.from), p)
                .first_side_only();
            let slope = congruence(&lift.slope, at(integers.as_ref().map(Poly::derivative)), p)
                .first_side_only();
            let lifted = match &lift.lifted[..] {
                [] => view!(page, "none").shown(page),
                [first, .., last] if lift.lifted.len() > 8 => {
                    view!(page, "all", p, first, last).shown(page)
                }
                few => few.shown(page),
            };
            row![page; level.from, lift.root, excess, slope, lifted]
        };
        let (levels, of_level) = (page.excerpt_of(self.levels.len(), 12, 200), |level: &Level| {
            page.excerpt_of(level.lifts.len(), 16, 200)
        });
        let rows = levels.map(|i| {
            of_level(&self.levels[i]).map(|j| cells(&self.levels[i], &self.levels[i].lifts[j]))
        });
        let rows = table(rows.into_iter().flat_map(|rows| rows.unwrap_or(vec![None])));
        let is_whole =
            levels.is_whole() && self.levels.iter().all(|level| of_level(level).is_whole());
        let heading = match self.roots.len() {
            0 => "no-root",
            1 => "one-root",
            2..=32 => "roots",
            _ => "many-roots",
        };
        let found = view!(
            page,
            heading,
            modulus = self.modulus,
            count = self.roots.len(),
            roots = self.roots[..self.roots.len().min(32)]
        );
        view!(page, "lifts", rule, is_whole, letter, p, rows, found)
    }
}
