//! Judges bounds on the size of a code.

use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::judge::comparison::whole_number;
use crate::mark::setting::Setting;
use crate::problem::linear::CodeBoundsAnswer as Fields;
use crate::trace::linear::CodeBounds;

impl Judge for CodeBounds {
    fn judge(&self, _: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        let bounds = vec![
            (Fields::hamming, &self.hamming),
            (Fields::singleton, &self.singleton),
            (Fields::gilbert, &self.gilbert),
        ];
        answer.each(bounds, |part, bound| whole_number(part, Some(bound.0.clone().into()), setting))
    }
}
