//! What `describe-code` can be asked for.

use crate::problem::choices;

choices!(
    /// A field of the answer. A question takes them in this order.
    #[derive(PartialOrd, Ord)]
    Ask {
        Linear = "linear": "",
        N = "n": "",
        K = "k": "",
        Size = "size": "",
        GeneratorMatrix = "generator-matrix": "",
        StandardForm = "standard-form": "",
        CheckMatrix = "check-matrix": "",
        Cyclic = "cyclic": "",
        Generator = "generator": "",
        Codewords = "codewords": "",
        Weights = "weights": "",
        Distance = "distance": "",
        Detects = "detects": "",
        Corrects = "corrects": "",
        Perfect = "perfect": "",
        Mds = "mds": "",
        SelfDual = "self-dual": "",
        CoveringRadius = "covering-radius": "",
        UndetectedError = "undetected-error": "",
        CorrectDecoding = "correct-decoding": "",
    }
);

impl Ask {
    /// What follows from the minimum distance.
    pub(crate) const OF_DISTANCE: [Self; 5] =
        [Self::Distance, Self::Detects, Self::Corrects, Self::Perfect, Self::Mds];
    /// What is answered by a yes or a no.
    pub(crate) const PROPERTIES: [Self; 5] =
        [Self::Linear, Self::Cyclic, Self::Perfect, Self::Mds, Self::SelfDual];
    /// What needs a channel.
    pub(crate) const CHANCES: [Self; 2] = [Self::UndetectedError, Self::CorrectDecoding];
}
