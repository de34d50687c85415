//! What the server and the client each read before they start.

use std::path::Path;

use hushpick::{Draft, Party, Settings};
use hushpick_files::text::printable;

use crate::failure::{Failure, tell};
use crate::input;
use crate::settings_flags::SettingsFlags;
use crate::table_flags::TableFlags;

/// The catalogue, the settings and this party's own set.
pub fn load(
    catalogue: &Path,
    (party, list): (Party, &Path),
    (flags, table): (&SettingsFlags, &TableFlags),
) -> Result<Draft, Failure> {
    let adjust = |settings: &mut Settings| flags.apply(settings);
    let draft = input::load_party(catalogue, Some((party, Some(list))), table, adjust)?;
    flags.note_unused(&draft.settings);
    if draft.settings.seed.is_some() {
        tell("note: the scenario's seed is ignored: parties apart always use fresh randomness");
    }
    Ok(draft)
}

pub fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}
