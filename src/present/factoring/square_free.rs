//! The square-free factorisation.

use super::Named;
use super::common_factor::shortened;
use crate::present::prelude::*;
use crate::trace::factoring::SquareFree;

impl SquareFree {
    pub(super) fn view(&self, page: &Page, f: Named, result: &Relation) -> View {
        let (Self { derivative, common, layers }, short) = (self, Formula::elided);
        // Over Q the trace keeps primitive polynomials, and a gcd is one only up to a constant.
        let both = symbol("\\gcd").at((f.letter(), pattern("#'", f.letter())));
        let both = both.meaning(times((common.gcd.leading(), gcd(f.poly, derivative))));
        let rows =
            [f.derivative_is(derivative), equation(&both, short(&common.gcd))].map(Relation::row);
        let [derivative_is, gcd_is] = rows;
        let (note, working) =
            (shortened(page, [derivative, &common.gcd, &layers[0].at_least]), common.working(page));
        let abridged = page.excerpt(layers.len());
        let rows = table(abridged.map(|i| {
            let (layer, next) = (&layers[i], layers.get(i + 1).map_or(1.into(), |next| Formula::from(&next.at_least)));
            row![page; i + 1, short(&layer.at_least), short(&layer.rest), entry(short(&layer.exactly), over(&layer.at_least, next))]
        }));
        let (first, second) = (
            definition(symbol("B_1"), both),
            definition(symbol("A_1"), over(f.letter(), symbol("B_1"))),
        );
        let has_rest = !layers[layers.len() - 1].rest.is_constant();
        view!(
            page,
            "square-free",
            f,
            derivative_is,
            gcd_is,
            note,
            working,
            first,
            second,
            abridged,
            rows,
            has_rest,
            result
        )
    }
}
