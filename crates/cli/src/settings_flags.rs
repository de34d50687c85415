//! The flags that override a scenario's settings.

use clap::Args;
use hushpick::{Goal, Method, Settings};

use crate::failure::tell;

#[derive(Args)]
pub struct SettingsFlags {
    /// The number of databases N₂, 2 to 64
    #[arg(long, value_name = "N")]
    pub databases: Option<usize>,
    /// sequential, naive, threshold, packed or sweep. sweep uploads far less, but its download
    /// grows with the catalogue, nearly distinct scores mean many rounds, and a cheating client
    /// can read the server's whole list
    #[arg(long, value_name = "M")]
    method: Option<Method>,
    /// For the threshold method: the fewest common items that are revealed
    #[arg(long, value_name = "T")]
    threshold: Option<u32>,
    /// Which scores are best: max or min
    #[arg(long, value_name = "G")]
    goal: Option<Goal>,
    /// The prime q, up to 2147483647 [default: the smallest that is safe]
    #[arg(long, value_name = "Q")]
    field: Option<u32>,
    /// Always send P₁ probes, so that their number shows only P₁
    #[arg(long)]
    padded: bool,
    /// The parties know that their sets meet
    #[arg(long)]
    assume_overlap: bool,
}

impl SettingsFlags {
    pub fn apply(&self, settings: &mut Settings) {
        settings.databases = self.databases.unwrap_or(settings.databases);
        settings.method = self.method.unwrap_or(settings.method);
        settings.threshold =
            self.threshold.map(|threshold| threshold as usize).or(settings.threshold);
        settings.goal = self.goal.unwrap_or(settings.goal);
        settings.field = self.field.or(settings.field);
        settings.padded |= self.padded;
        settings.assume_overlap |= self.assume_overlap;
    }

    pub fn note_unused(&self, settings: &Settings) {
        if self.threshold.is_some() && settings.method != Method::Threshold {
            tell("note: --threshold has no effect without --method threshold");
        }
        let flags = [
            ("--field", self.field.is_some()),
            ("--padded", self.padded),
            ("--assume-overlap", self.assume_overlap),
        ];
        for (flag, _) in flags.iter().filter(|flag| flag.1 && settings.method == Method::Sweep) {
            tell(&format!("note: {flag} has no effect under sweep"));
        }
    }
}
