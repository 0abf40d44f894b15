//! A code of polynomials, for a question that treats it as any other linear code.

use super::CodePage;
use super::setup::Needs;
use crate::present::prelude::*;
use crate::problem::codes::Code;
use crate::trace::Over;
use crate::trace::codes::{Distance, Setup};

pub(crate) fn source_setting(
    page: &Page,
    code: &Code,
    setup: Option<&Over<Setup>>,
) -> Option<View> {
    let page = &page.over(&code.ring());
    let page = &CodePage::new(page, code);
    setup.map_or_else(|| Some(page.setting(None)), |setup| setup.parts().1.setting(page))
}

pub(crate) fn source_generator(page: &Page, code: &Code, setup: &Over<Setup>) -> View {
    page.within(setup, |setup, page| {
        let page = &CodePage::new(page, code);
        setup.view(
            page,
            Needs { arithmetic: !page.words.is_prime, generator: true, printed: Vec::new() },
        )
    })
}

pub(crate) fn source_distance(
    page: &Page,
    code: &Code,
    setup: &Over<Setup>,
    distance: &Over<Distance>,
) -> View {
    page.within(distance, |distance, page| {
        distance.view(&CodePage::new(page, code), setup.parts().1, false)
    })
}
