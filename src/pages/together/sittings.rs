//! What the page says of each place in a team.

use hushpick_together::{Desk, Invitation, Role, Sitting};

use crate::state::presets;
use crate::ui::Who;

fn numbers(roles: &[Role]) -> Vec<usize> {
    let number = |role: &Role| if let Role::Database(number) = role { Some(*number) } else { None };
    roles.iter().filter_map(number).collect()
}

/// One person's seats, with the first written by `name`.
fn joined(roles: &[Role], name: fn(Role) -> String) -> String {
    let databases = match numbers(roles)[..] {
        [] => return roles.first().copied().map(name).unwrap_or_default(),
        [only] => Role::Database(only).to_string(),
        [first, last] => format!("Databases {first} and {last}"),
        [first, .., last] => format!("Databases {first} to {last}"),
    };
    match roles {
        [Role::Server, _] => format!("{} and {databases}", name(Role::Server)),
        [Role::Server, ..] => format!("{} and all databases", name(Role::Server)),
        _ => databases,
    }
}

/// As a heading.
pub fn title(sitting: Sitting, invitation: &Invitation) -> String {
    joined(&sitting.roles(invitation.databases()), Role::title)
}

/// Within a sentence.
pub fn name(sitting: Sitting, invitation: &Invitation) -> String {
    joined(&sitting.roles(invitation.databases()), |role| role.to_string())
}

pub fn played_at(desk: &Desk) -> String {
    let seated = desk.sitting().zip(desk.invitation());
    seated.map(|(sitting, invitation)| name(sitting, invitation)).unwrap_or_default()
}

pub fn face(role: Role) -> Who {
    match role {
        Role::Client => Who::Client,
        Role::Server => Who::Server,
        Role::Database(_) => Who::Database,
    }
}

/// The class that gives a seat its party's colour.
pub fn side(role: Role) -> &'static str {
    if role == Role::Client { "client" } else { "server" }
}

pub fn job(sitting: Sitting, invitation: &Invitation) -> String {
    let noun = presets::noun_for(invitation.catalog());
    match sitting.roles(invitation.databases())[..] {
        [Role::Client] => format!("Secretly ticks the {noun}s they want, then asks."),
        [Role::Server] => {
            format!("Secretly ticks the {noun}s they have, then guesses the client's list.")
        }
        [Role::Server, ..] => {
            format!("Secretly ticks the {noun}s they have, then does sums for the client.")
        }
        _ => "Does sums for the client, and tells no one else.".into(),
    }
}

/// What sharing phones costs the client in a team of this size, as [`Prose`](crate::ui::Prose) markup.
pub fn privacy_cost(people: usize, invitation: &Invitation) -> Option<String> {
    let databases = invitation.databases();
    let places = Sitting::all(people, databases);
    let most = places.iter().map(|place| numbers(&place.roles(databases)).len()).max()?;
    Some(match most {
        _ if people == 1 || people >= databases + 2 => return None,
        1 => "The server's phone is also Database 1, so the server learns whatever that database learns. It cannot read the client's questions without another phone's queries.".into(),
        _ if most >= invitation.colluders() => format!(
            "One phone plays {most} databases, so [!that phone could read the client's questions] by comparing its queries. It does not look during the run. Afterwards it shows what it could have seen."
        ),
        _ => format!(
            "One phone plays {most} databases. It takes all {databases} to read the client's questions, but now only {} people would have to share their screens.",
            people - 1
        ),
    })
}

/// What a run finds, to go within a sentence.
pub fn aim(invitation: &Invitation) -> String {
    let noun = presets::noun_for(invitation.catalog());
    match invitation.settings().threshold {
        Some(least) => format!("the {noun}s on both lists, if there are at least {least},"),
        None => format!("the best {noun}s on both lists"),
    }
}
