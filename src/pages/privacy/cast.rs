//! The parties in a row: who attacks, who should worry, and which walls have fallen.

use std::ops::RangeInclusive;

use yew::prelude::*;

use crate::ui::{Face, Mood, Wall, Who};

#[derive(Default)]
pub enum Attackers {
    #[default]
    Client,
    /// These databases, which pool what they see.
    Databases(RangeInclusive<usize>),
}

pub fn cast(databases: usize, attackers: &Attackers, succeeds: bool) -> Html {
    let victim = if succeeds { Mood::Worried } else { Mood::Calm };
    let (client, server, coalition) = match attackers {
        Attackers::Client => (Mood::Sly, victim, None),
        Attackers::Databases(coalition) => (victim, Mood::Calm, Some(coalition)),
    };
    let attacks = |database: usize| coalition.is_some_and(|all| all.contains(&database));
    let member = |who, mood, name: String| {
        html! { <span class="member"><Face {who} {mood} />{ name }</span> }
    };
    let seat = |database: usize| {
        let mood = if attacks(database) { Mood::Sly } else { Mood::Asleep };
        html! {
            <>
                if database > 1 { <Wall fallen={attacks(database - 1) && attacks(database)} /> }
                { member(Who::Database, mood, format!("DB\u{a0}{database}")) }
            </>
        }
    };
    html! {
        <div class="cast">
            { member(Who::Client, client, "Client".into()) }
            <span class="cast-databases">{ for (1..=databases).map(seat) }</span>
            { member(Who::Server, server, "Server".into()) }
        </div>
    }
}
