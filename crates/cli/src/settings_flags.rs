//! The flags that override a scenario's settings.

use clap::Args;
use hushpick::method::Facts;
use hushpick::{Goal, Method, Settings};

use crate::failure::tell;

/// The usual layout, but with the words explained between the summary and the flags.
const HELP: &str = "{about-with-newline}\n{before-help}{usage-heading} {usage}\n\n{all-args}";

// The commands that take these flags are those that use the words.
#[derive(Args)]
#[command(help_template = HELP, before_long_help = include_str!("words.txt").trim_end())]
pub struct SettingsFlags {
    /// The number of databases, 2 to 64
    #[arg(long, value_name = "N")]
    pub databases: Option<usize>,
    #[arg(long, value_name = "M", help = method_names(), long_help = method_guide())]
    method: Option<Method>,
    /// For the threshold method: t, the fewest common items that are revealed
    #[arg(long, value_name = "T")]
    threshold: Option<u32>,
    /// Which scores are best: max or min
    #[arg(long, value_name = "G")]
    goal: Option<Goal>,
    /// The prime q, up to 2147483647 [default: the smallest that is safe]
    #[arg(long, value_name = "Q")]
    field: Option<u32>,
    /// Always send one probe for each of the client's items. Otherwise their number can show the
    /// databases the client's whole list, and not only its size
    #[arg(long)]
    padded: bool,
    /// The parties know that their lists have an item in common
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
        let (name, uses) = (settings.method.name(), settings.method.facts().uses);
        if self.threshold.is_some() && !uses.threshold {
            tell("note: --threshold has no effect without --method threshold");
        }
        let unused = [
            ("--field", self.field.is_some() && !uses.field),
            ("--padded", self.padded && !uses.padded),
            ("--assume-overlap", self.assume_overlap && !uses.assume_overlap),
        ];
        for (flag, _) in unused.iter().filter(|flag| flag.1) {
            tell(&format!("note: {flag} has no effect under {name}"));
        }
    }
}

fn method_names() -> String {
    let names = Vec::from_iter(Method::ALL.iter().map(|method| method.name()));
    format!("One of {}; --help describes them", names.join(", "))
}

fn method_guide() -> String {
    let entry = |method: &Method| {
        let Facts { tag, summary, price, .. } = method.facts();
        format!("{} ({tag}): {summary}\n  Its price: {price}.", method.name())
    };
    Vec::from_iter(Method::ALL.iter().map(entry)).join("\n")
}
