//! The kind `irreducible`, which is one proof of irreducibility or reducibility.

use crate::present::prelude::*;
use crate::problem::factoring::{Irreducible as Given, IrreducibleMethod as Method};
use crate::trace::factoring::{Argument, Irreducible};

impl Present for Irreducible {
    fn statement(&self, given: &Given, page: &Page) -> View {
        let heading = |method| match method {
            Method::Roots => "use-roots",
            Method::TrialDivision => "use-trial-division",
            Method::Rabin => "use-rabin",
            Method::RationalRoots => "use-rational-roots",
            Method::ModP => "use-mod-p",
            Method::Eisenstein => "use-eisenstein",
            Method::Shift => "use-shift",
            Method::DegreePatterns => "use-degree-patterns",
            Method::Coefficients => "use-coefficients",
            Method::Hensel => "use-hensel",
        };
        let method = given.method.map(|method| view!(page, heading(method)));
        view!(page, "statement", f = definition(page.call("f"), page.given("f", &given.f)), method)
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        let content = page.ring.domain == Domain::Integers && !given.f.is_constant();
        view!(
            page,
            "hint",
            content,
            scale = matches!(self.0.argument, Argument::PrimitivePart { .. }),
            start = self.0.hint(page)
        )
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let by_roots =
            given.method == Some(Method::Coefficients) && matches!(given.f.degree(), Some(2 | 3));
        view!(page, "working", by_roots, proof = self.0.view(page, &page.name("f")))
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        match (self.0.factor(), &self.0.argument) {
            _ if self.0.is_irreducible() => view!(page, "irreducible"),
            (Some(pair), _) => {
                view!(page, "product", product = equation(page.named("f", &given.f), times(pair)))
            }
            (_, Argument::ZeroOrUnit) => {
                view!(page, if given.f.is_zero() { "zero" } else { "unit" })
            }
            _ => view!(page, "reducible"),
        }
    }
}
