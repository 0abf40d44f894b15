//! A progress bar, which appears on a terminal once a run has proved long.

use std::sync::{Arc, Once};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use crate::sheet::Tick;

const PATIENCE: Duration = Duration::from_millis(300);

/// Counts up to `total`. The bar is cleared when the last copy is dropped.
pub(super) fn bar(total: usize) -> Tick {
    let bar = ProgressBar::with_draw_target(Some(total as u64), ProgressDrawTarget::hidden())
        .with_finish(ProgressFinish::AndClear);
    let shown = Once::new();
    Arc::new(move || {
        bar.inc(1);
        if !shown.is_completed() && bar.elapsed() > PATIENCE {
            shown.call_once(|| {
                bar.set_style(
                    ProgressStyle::with_template("{wide_bar} {percent:>3}%, {eta} left")
                        .expect("the template is fixed"),
                );
                // This target draws nothing unless it is a terminal.
                bar.set_draw_target(ProgressDrawTarget::stderr());
            });
        }
    })
}
