//! The device in the browser's storage: a desk for each role, which all its tabs share.

use std::time::Duration;

use hushpick::Settings;
use hushpick_together::{Acted, Action, Desk, Device, Problem, Role};
use yew::platform::time::sleep;

use crate::browser::{self, storage};

const PREFIX: &str = "hushpick.together.v1";
/// Each tab reads its own copy of storage, which follows the others' writes a moment later. So a
/// write is left to spread before its lock is given up, and is then read back: of two tabs that
/// wrote at once, where there are no locks, only the later goes on.
const SPREAD: Duration = Duration::from_millis(100);

fn key(role: Role) -> String {
    format!("{PREFIX}.{}", role.key())
}

pub fn roles() -> impl Iterator<Item = Role> {
    Role::all(*Settings::DATABASES.end())
}

pub fn device() -> Device {
    roles().filter_map(|role| Some((role, storage::get(&key(role))?))).collect()
}

/// Acts on the device as it is stored at this moment, whatever the screen shows. Screens are drawn
/// from storage alone, so nothing is shown that has not been recorded.
pub async fn apply(role: Role, action: &Action) -> Result<Acted, Problem> {
    let work = async {
        let before = device();
        let acted = before.clone().after(role, action, &mut browser::fill_randomly)?;
        let changes = acted.device.changes_since(&before);
        for (role, desk) in &changes {
            match desk {
                Some(desk) => storage::set(&key(*role), desk).map_err(|_| Problem::NotStored)?,
                None => storage::remove(&key(*role)),
            }
        }
        if !matches!(action, Action::Tick(_) | Action::Guess(_)) {
            sleep(SPREAD).await;
        }
        let has_held =
            changes.iter().all(|(role, desk)| storage::get::<Desk>(&key(*role)) == *desk);
        if has_held { Ok(acted) } else { Err(Problem::Moved) }
    };
    browser::exclusively(&key(role), work).await
}

/// A role's key, an invitation, or nothing.
pub fn window_binding() -> String {
    storage::get_for_window(PREFIX).unwrap_or_default()
}

pub fn bind_window(place: &str) {
    storage::set_for_window(PREFIX, place);
}

/// The number of databases on this window's invitation. If a reload forgot it, latecomers would
/// scan a different invitation from their teammates'.
pub fn invited_databases() -> usize {
    let stored = storage::get_for_window(&format!("{PREFIX}.databases"));
    let number = stored.and_then(|text| text.parse().ok());
    number.filter(|number| Settings::DATABASES.contains(number)).unwrap_or(2)
}

pub fn invite_databases(number: usize) {
    storage::set_for_window(&format!("{PREFIX}.databases"), &number.to_string());
}
