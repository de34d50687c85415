//! The parties as somebody, and the walls that keep databases apart.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Who {
    Client,
    Server,
    Database,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Mood {
    #[default]
    Calm,
    Asleep,
    /// Looking down at its work.
    Busy,
    Glad,
    Worried,
    /// Looking at a neighbour's work.
    Sly,
}

const HEAD: &str = "M20 1a19 19 0 100 38 19 19 0 000-38";
const DRUM: &str = "M3 2.5v24c0 9 34 9 34 0v-24z";
const LID: &str = "M3 2.5c0-9 34-9 34 0s-34 9-34 0";
const OPEN_EYES: &str = "M13.5 16h.01M26.5 16h.01";

#[derive(PartialEq, Properties)]
pub struct FaceProps {
    pub who: Who,
    #[prop_or_default]
    pub mood: Mood,
}

/// A picture only: its party's name always stands beside it.
#[component]
pub fn Face(&FaceProps { who, mood }: &FaceProps) -> Html {
    let (pupils, lines) = match (mood, who) {
        // The client stands on the left, so the two look at each other.
        (Mood::Calm, Who::Client) => ("M15 16h.01M28 16h.01", "M14 27q6 4 12 0"),
        (Mood::Calm, _) => ("M12 16h.01M25 16h.01", "M14 27q6 4 12 0"),
        (Mood::Asleep, _) => ("", "M9.5 17q4 4 8 0M22.5 17q4 4 8 0"),
        (Mood::Busy, _) => ("M13.5 18h.01M26.5 18h.01", "M16.5 27.5h7"),
        (Mood::Glad, _) => ("", "M9.5 17q4-5 8 0M22.5 17q4-5 8 0M12 25q8 8 16 0"),
        (Mood::Worried, _) => (OPEN_EYES, "M14 29.5q6-5 12 0"),
        (Mood::Sly, _) => ("M15.7 16h.01M28.7 16h.01", "M15 28q8 2 12-3"),
    };
    let (class, body) = match who {
        Who::Client => ("face of-client", HEAD),
        Who::Server => ("face of-server", HEAD),
        Who::Database => ("face of-database", DRUM),
    };
    html! {
        <svg
            class={classes!(class, (mood == Mood::Asleep).then_some("asleep"))}
            viewBox={if who == Who::Database { "0 -5.5 40 40" } else { "0 0 40 40" }}
            aria-hidden="true"
        >
            <path class="body" d={body} />
            if who == Who::Database { <path class="lid" d={LID} /> }
            <path class="eyes" d={if pupils.is_empty() { "" } else { OPEN_EYES }} />
            <path class="pupils" d={pupils} />
            <path class="lines" d={lines} />
        </svg>
    }
}

#[derive(PartialEq, Properties)]
pub struct WallProps {
    /// Whether the databases on its two sides compare notes.
    #[prop_or_default]
    pub fallen: bool,
}

#[component]
pub fn Wall(&WallProps { fallen }: &WallProps) -> Html {
    html! {
        <span
            class={classes!("wall", fallen.then_some("fallen"))}
            role={fallen.then_some("img")}
            aria-label={fallen.then_some("The wall between these databases has fallen")}
        />
    }
}
