//! Seats in the browser's storage: one for each role, which all its tabs share.

use std::time::Duration;

use hushpick::Settings;
use hushpick_together::{Action, Desk, Message, Problem, Role, Seat};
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

fn desk(role: Role) -> Desk {
    storage::get(&key(role)).unwrap_or_default()
}

pub fn seat(role: Role) -> Option<Seat> {
    desk(role).seat().filter(|seat| seat.role() == role).cloned()
}

pub fn seats() -> Vec<Seat> {
    Role::all(*Settings::DATABASES.end()).filter_map(seat).collect()
}

/// Acts on the seat as it is stored at this moment, whatever the screen shows. Screens are drawn
/// from storage alone, so nothing is shown that has not been recorded.
pub async fn apply(role: Role, action: &Action) -> Result<Option<Message>, Problem> {
    let key = key(role);
    let work = async {
        let (written, taken) = desk(role).after(action, &mut browser::fill_randomly)?;
        if written == Desk::default() {
            storage::remove(&key);
        } else {
            storage::set(&key, &written).map_err(|_| Problem::NotStored)?;
        }
        if !matches!(action, Action::Tick(_)) {
            sleep(SPREAD).await;
        }
        if desk(role) == written { Ok(taken) } else { Err(Problem::Moved) }
    };
    browser::exclusively(&key, work).await
}

/// A role's key, an invitation, or nothing.
pub fn window_binding() -> String {
    storage::get_for_window(PREFIX).unwrap_or_default()
}

pub fn bind_window(place: &str) {
    storage::set_for_window(PREFIX, place);
}
