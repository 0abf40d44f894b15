//! Judges answers to `evaluate`.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::notation::Printer;
use crate::problem::rings::{self as given, EvaluateAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Evaluate;

impl Judge for Evaluate {
    fn judge(&self, given: &given::Evaluate, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, reader) = (answer.main(Fields::value)?, Reader::new(setting, Finish::Expanded));
        let (expected, printer) = (self.answer(given).value, Printer::canonical(&given.ring));
        if let Ok(expr) = reader.scope.parse(part.single()?) {
            let typed = printer.expr(&expr);
            let is_new = typed != printer.expr(&given.expr) || typed == printer.poly(&expected);
            part.ensure(is_new, Slip::Restated)?;
        }
        reader.equals(&part, &expected, |_| Ok(()))
    }
}
