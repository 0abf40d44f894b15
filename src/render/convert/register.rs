//! The `shift-register` block: the circuit that divides by a monic polynomial.
//!
//! Every format draws the same circuit. The input enters on the left and passes through the cells,
//! lowest power first. The last cell's output is fed back along the top, and `g_i` times it is
//! subtracted just before cell `i`.

const MOST_CELLS: usize = 16;

pub(super) struct Register {
    /// The feedback into each cell.
    pub taps: Vec<Tap>,
}

pub(super) enum Tap {
    /// The coefficient is 0.
    Absent,
    /// The coefficient is 1.
    Wire,
    /// Any other coefficient, in LaTeX.
    Multiplier(String),
}

impl Register {
    pub fn parse(text: &str) -> Result<Self, String> {
        let tap = |coefficient: &str| match coefficient.trim() {
            "0" | "" => Tap::Absent,
            "1" => Tap::Wire,
            other => Tap::Multiplier(other.to_owned()),
        };
        let mut taps: Vec<Tap> = text.split('&').map(tap).collect();
        if !matches!(taps.pop(), Some(Tap::Wire)) || !(1..=MOST_CELLS).contains(&taps.len()) {
            return Err(format!(
                "a shift register needs a monic generator of degree 1 to {MOST_CELLS}; \
                 write its coefficients as `g_0 & g_1 & ... & 1`"
            ));
        }
        Ok(Self { taps })
    }

    /// The leftmost cell that the feedback reaches.
    pub fn first_tap(&self) -> Option<usize> {
        self.taps.iter().position(|tap| !matches!(tap, Tap::Absent))
    }
}
