//! Rabin's test of irreducibility over GF(q).

use super::common_factor::shortened;
use super::{Named, field_size};
use crate::present::prelude::*;
use crate::trace::factoring::Rabin;

/// x^(q^k) modulo f, for a table, from the row above.
pub(super) fn next_power(
    page: &Page,
    f: Named,
    power_before: Option<&Poly>,
    value: &Poly,
) -> Relation {
    let before = power_before.map_or(page.x(), Formula::from);
    congruence(Formula::elided(value), power(before, field_size(page)), f.poly).first_side_only()
}

impl Rabin {
    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let (Self { powers, gcds }, q, n) = (self, field_size(page), self.powers.len());
        let r = |k: usize| symbol("r").sub(k).meaning(&powers[k - 1]);
        let exponents: Vec<_> = gcds
            .iter()
            .map(|row| equation(page.spare('k').meaning(row.k), over(n, row.prime)).equals(row.k))
            .collect();
        let primes: Vec<_> = gcds.iter().map(|row| row.prime).collect();
        let heading = match primes[..] {
            [prime] if prime == n => "prime-degree",
            [_] => "one-prime",
            _ => "primes",
        };
        let coprime = supposed("\\gcd(#, r_# - #) = 1", (f.letter(), page.spare('k'), page.x()));
        let returns = equation(r(n), page.x());
        let test = view!(
            page,
            heading,
            f,
            returns = returns.clone().supposed(),
            coprime,
            exponents,
            n,
            primes
        );
        let abridged = page.excerpt_of(n, 16, 200);
        let shown: Vec<_> = abridged.map(|i| i).into_iter().flatten().collect();
        let note = shortened(page, shown.iter().map(|&i| &powers[i]));
        let rows = table(abridged.map(|i| row![page; i + 1, next_power(page, f, i.checked_sub(1).map(|i| &powers[i]), &powers[i])]));
        let hidden = gcds.iter().filter(|row| !shown.contains(&(row.k - 1)));
        let hidden = sentences(hidden.map(|row| {
            view!(page, "hidden", value = definition(r(row.k), Formula::elided(&powers[row.k - 1])))
        }));
        let results = gcds.iter().map(|row| {
            equation(gcd(f.letter(), minus(r(row.k), page.x())), Formula::elided(&row.common.gcd))
        });
        let (results, working) = (
            results.collect::<Vec<_>>(),
            paragraphs(gcds.iter().filter_map(|row| row.common.working(page))),
        );
        let has_factor = gcds.iter().any(|row| !row.common.gcd.is_one());
        let verdict = match has_factor {
            _ if powers[n - 1] != Poly::x(page.ring.domain) => {
                view!(
                    page,
                    "does-not-return",
                    has_factor,
                    differs = r(n).stated().differs_from(page.x()),
                    f
                )
            }
            true => view!(page, "has-factor", count = gcds.len(), f),
            false => view!(page, "passes", returns, f),
        };
        let (size, degree) = (definition(page.spare('q'), q), definition(page.spare('n'), n));
        view!(
            page,
            "rabin",
            size,
            degree,
            f,
            test,
            q,
            squares = q > 3,
            abridged,
            note,
            rows,
            hidden,
            results,
            working,
            verdict
        )
    }
}
