//! Judges answers to `crt`.

use super::congruence::judge;
use super::divide::divides;
use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::rings as given;
use crate::trace::Proof;
use crate::trace::rings::Crt;

impl Judge for Crt {
    fn judge(&self, given: &given::Crt, setting: &Setting, answer: &mut Answer) -> Judged {
        judge(self.answer(given), setting, answer, None, |value| {
            let mut congruences = given.residues.iter().zip(&given.moduli);
            let failed = congruences.find(|(r, m)| !divides(&given.ring, m, &(value - *r)));
            failed.map(|(_, modulus)| modulus.clone())
        })
    }
}
