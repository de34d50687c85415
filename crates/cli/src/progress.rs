//! How far a long run has got: a bar on a terminal, and now and then a line in a log.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use hushpick_files::text::grouped;
use indicatif::{ProgressBar, ProgressStyle};

use crate::failure::tell;

/// From this many symbols up, a run is announced and shows its progress.
pub const LARGE_UPLOAD: u64 = 10_000_000;
const BETWEEN_LINES: Duration = Duration::from_secs(5);

pub enum Meter {
    Hidden,
    Bar(ProgressBar),
    Lines { total: String, last: Instant },
}

impl Meter {
    /// For a run that knows how many symbols it will download.
    pub fn exactly(total: u64) -> Self {
        Self::new(total, "", "{eta} left")
    }

    /// For a run that may stop sooner.
    pub fn at_most(total: u64) -> Self {
        Self::new(total, "at most ", "at most {eta} left")
    }

    fn new(total: u64, bound: &str, left: &str) -> Self {
        let shown = format!("{bound}{} symbols received", grouped(total));
        if !io::stderr().is_terminal() {
            return Self::Lines { total: shown, last: Instant::now() };
        }
        let template = format!("{{wide_bar}} {{human_pos}} of {shown}, {left}");
        let style = ProgressStyle::with_template(&template).expect("the template is valid");
        Self::Bar(ProgressBar::new(total).with_style(style))
    }

    pub fn show(&mut self, download: u64) {
        match self {
            Self::Bar(bar) => bar.set_position(download),
            Self::Lines { total, last } if last.elapsed() >= BETWEEN_LINES => {
                tell(&format!("note: {} of {total}", grouped(download)));
                *last = Instant::now();
            }
            _ => {}
        }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        if let Self::Bar(bar) = self {
            bar.finish_and_clear();
        }
    }
}
