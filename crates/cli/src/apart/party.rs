//! What the server and the client each read from their own files.

use std::path::Path;

use hushpick::{Catalog, CatalogBuilder, Draft, Party, Settings, Terms};
use hushpick_files::{Need, text::printable};

use crate::failure::{Failure, tell};
use crate::input;
use crate::settings_flags::SettingsFlags;
use crate::table_flags::TableFlags;

/// What to do about a catalogue that differs from the deal's.
pub const SAME_CATALOGUE: &str =
    "use the same catalogue and table flags as the deal (`hushpick table` shows what is read)";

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

/// The catalogue with the scores that it had when it was dealt.
///
/// `--score-by-order` counts down under one goal and up under the other. The terms of a method
/// that ignores the goal do not record it, so there the other direction is tried too.
pub fn as_dealt(catalog: Catalog, terms: &Terms, table: &TableFlags) -> Catalog {
    let dealt = terms.settings();
    let by_order = table.choices(dealt.goal, [Need::Ignored; 2]).by_order.is_some();
    if !by_order || dealt.method.facts().uses.goal || terms.check_catalog(&catalog).is_ok() {
        return catalog;
    }
    let mut reversed = CatalogBuilder::default();
    for (item, opposite) in (0..catalog.len()).rev().enumerate() {
        reversed.push_captioned(catalog.name(item), catalog.caption(item), catalog.score(opposite));
    }
    reversed.build().unwrap_or(catalog)
}

pub fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}
