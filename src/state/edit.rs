//! One change to a scenario.

use std::rc::Rc;

use hushpick::{Party, Scenario};
use hushpick_files::text;
use yew::Callback;

use super::items::DraftItems;
use super::refusal::sentence;

/// A control that edits the scenario. Each takes its new value as text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spot {
    Name(usize),
    Score(usize),
    Toggle(Party, usize),
    /// Lines that become rows, from this place on.
    Insert(usize),
    Remove(usize),
    Title,
    Goal,
    Databases,
    Method,
    Threshold,
    Field,
    Padded,
    AssumeOverlap,
    Seed,
}

impl Spot {
    /// After the last row, wherever that is by then.
    pub const APPEND: Self = Self::Insert(usize::MAX);

    /// The item that it changes.
    pub fn item(self) -> Option<usize> {
        match self {
            Self::Name(item) | Self::Score(item) | Self::Toggle(_, item) | Self::Remove(item) => {
                Some(item)
            }
            _ => None,
        }
    }
}

#[derive(Clone)]
pub struct Edit {
    pub spot: Spot,
    pub text: String,
    /// Typing in one field is one undo step; each press is its own.
    pub typed: bool,
}

/// The control last edited: its text as entered, and why that was refused, if it was.
#[derive(PartialEq)]
pub struct Typing {
    pub spot: Spot,
    pub text: String,
    pub refusal: Option<String>,
    /// More typing here joins the last undo step.
    pub(super) joins_undo: bool,
}

/// What a component needs to edit the scenario, and nothing more of the state.
#[derive(Clone, PartialEq)]
pub struct Editor {
    pub typing: Option<Rc<Typing>>,
    pub onedit: Callback<Edit>,
}

impl Editor {
    pub fn typed(&self, spot: Spot) -> Callback<String> {
        self.onedit.reform(move |text| Edit { spot, text, typed: true })
    }

    pub fn pressed<T: ToString + 'static>(&self, spot: Spot) -> Callback<T> {
        self.onedit.reform(move |value: T| Edit { spot, text: value.to_string(), typed: false })
    }

    /// The same, but unchanged by edits elsewhere, so that its component is not drawn again.
    pub fn within(&self, here: impl Fn(Spot) -> bool) -> Self {
        let typing = self.typing.clone().filter(|typing| here(typing.spot));
        Self { typing, onedit: self.onedit.clone() }
    }

    /// What the user last entered at `spot`, or else the scenario's value.
    pub fn shown(&self, spot: Spot, value: &str) -> String {
        self.at(spot).map_or(value, |typing| &typing.text).into()
    }

    pub fn refusal(&self, spot: Spot) -> Option<&str> {
        self.at(spot)?.refusal.as_deref()
    }

    fn at(&self, spot: Spot) -> Option<&Typing> {
        self.typing.as_deref().filter(|typing| typing.spot == spot)
    }
}

/// The changed scenario, or a sentence on why not and what stays in use.
pub fn apply(scenario: &Scenario, spot: Spot, typed: &str) -> Result<Scenario, String> {
    // A second click can arrive before the row that the first removed has gone.
    if spot.item().is_some_and(|item| item >= scenario.catalog().len()) {
        return Ok(scenario.clone());
    }
    // On the way to 65 the user typed 6, which was accepted.
    change(scenario, spot, typed.trim()).map_err(|cause| match in_use(scenario, spot) {
        Some(value) => format!("{cause} The run uses {value}."),
        None => cause,
    })
}

/// Adds a member to a sorted set, or removes it if it is there.
pub fn toggle<T: Ord>(set: &mut Vec<T>, member: T) {
    match set.binary_search(&member) {
        Ok(place) => _ = set.remove(place),
        Err(place) => set.insert(place, member),
    }
}

fn change(scenario: &Scenario, spot: Spot, typed: &str) -> Result<Scenario, String> {
    let mut draft = scenario.to_draft();
    let settings = &mut draft.settings;
    let optional = |what| (!typed.is_empty()).then(|| whole(typed, what)).transpose();
    match spot {
        Spot::Name(item) | Spot::Score(item) | Spot::Insert(item) | Spot::Remove(item) => {
            let mut items = DraftItems::of(&draft);
            match spot {
                Spot::Name(_) => items.retitle(item, typed)?,
                Spot::Score(_) => items.rescore(item, typed)?,
                Spot::Insert(_) => items.insert(item, typed)?,
                _ => items.remove(item),
            }
            items.put_into(&mut draft)?;
        }
        Spot::Toggle(party, item) => {
            let set = if party == Party::Client { &mut draft.client } else { &mut draft.server };
            toggle(set, item);
        }
        Spot::Title => settings.title = (!typed.is_empty()).then(|| typed.into()),
        Spot::Goal => settings.goal = typed.parse().map_err(sentence)?,
        Spot::Databases => settings.databases = whole(typed, "The number of databases")? as usize,
        Spot::Method => {
            settings.method = typed.parse().map_err(sentence)?;
            if settings.method.facts().uses.threshold {
                settings.threshold.get_or_insert(1);
            }
        }
        Spot::Threshold => settings.threshold = Some(whole(typed, "The threshold")? as usize),
        Spot::Field => settings.field = optional("The field size q")?,
        Spot::Padded => settings.padded = typed == "true",
        Spot::AssumeOverlap => settings.assume_overlap = typed == "true",
        Spot::Seed => settings.seed = optional("The seed")?,
    }
    draft.validate().map_err(sentence)
}

fn in_use(scenario: &Scenario, spot: Spot) -> Option<String> {
    let (catalog, settings) = (scenario.catalog(), scenario.settings());
    Some(match spot {
        Spot::Name(item) => text::quoted(catalog.label(item)),
        Spot::Score(item) => text::score(catalog.score(item)),
        Spot::Databases => settings.databases.to_string(),
        Spot::Threshold => settings.threshold?.to_string(),
        Spot::Field => scenario.field().order().to_string(),
        Spot::Seed => settings.seed?.to_string(),
        _ => return None,
    })
}

fn whole(typed: &str, what: &str) -> Result<u32, String> {
    let typed = text::as_ascii(typed);
    typed.parse().map_err(|_| match typed.parse::<u128>() {
        Ok(_) => format!("{what} is too large: no setting goes past {}.", u32::MAX),
        Err(_) => format!("{what} must be a whole number."),
    })
}
