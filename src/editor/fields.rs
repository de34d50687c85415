//! Controls that are bound to one [`Spot`] of the scenario.

use hushpick::{Party, Scenario};
use hushpick_files::text;
use yew::prelude::*;

use crate::state::{Action, App, Spot, send};
use crate::ui::{self, WithAttribute, button, problem, text_of};

pub fn press(app: &App, spot: Spot, value: impl ToString) -> Callback<MouseEvent> {
    send(app, Action::Press(spot, value.to_string()))
}

/// What the user last entered here, or else the scenario's value.
fn shown(app: &App, spot: Spot, value: String) -> String {
    app.typing
        .as_ref()
        .filter(|typing| typing.spot == spot)
        .map_or(value, |typing| typing.text.clone())
}

/// Why the last edit was refused, if it was made at one of these spots.
pub fn error_at(app: &App, here: &dyn Fn(Spot) -> bool) -> Html {
    let refusal = app.typing.as_ref().filter(|typing| here(typing.spot)).and_then(|typing| {
        let error = typing.error.as_ref()?;
        // On the way to 65 the user typed 6, which was accepted.
        let kept =
            in_use(app.scenario(), typing.spot).map(|value| format!(" The run uses {value}."));
        Some(format!("{error}{}", kept.unwrap_or_default()))
    });
    refusal.map(|message| problem(&message).with("id", "edit-error")).unwrap_or_default()
}

fn in_use(scenario: &Scenario, spot: Spot) -> Option<String> {
    let (catalog, settings) = (scenario.catalog(), scenario.settings());
    Some(match spot {
        Spot::Name(item) => text::quoted(catalog.name(item)),
        Spot::Score(item) => text::score(catalog.score(item)),
        Spot::Databases => settings.databases.to_string(),
        Spot::Threshold => settings.threshold?.to_string(),
        Spot::Field => scenario.field().order().to_string(),
        Spot::Seed => settings.seed?.to_string(),
        _ => return None,
    })
}

fn marked(app: &App, spot: Spot, control: Html) -> Html {
    match &app.typing {
        Some(typing) if typing.spot == spot && typing.error.is_some() => {
            control.with("aria-invalid", "true").with("aria-describedby", "edit-error")
        }
        _ => control,
    }
}

pub fn input(app: &App, spot: Spot, label: String, value: String) -> Html {
    let dispatcher = app.dispatcher();
    let oninput = Callback::from(move |event: InputEvent| {
        dispatcher.dispatch(Action::Type(spot, text_of(&event)))
    });
    let inputmode = matches!(spot, Spot::Databases | Spot::Threshold | Spot::Field | Spot::Seed)
        .then_some("numeric");
    let value = shown(app, spot, value);
    marked(
        app,
        spot,
        html! { <input aria-label={label} dir="auto" autocomplete="off" spellcheck="false" {inputmode} {value} {oninput}/> },
    )
}

pub fn choice(
    app: &App,
    spot: Spot,
    label: &'static str,
    options: Vec<(String, String)>,
    value: &str,
) -> Html {
    let dispatcher = app.dispatcher();
    let onchange = Callback::from(move |value| dispatcher.dispatch(Action::Press(spot, value)));
    marked(app, spot, ui::select(label, options, &shown(app, spot, value.into()), onchange))
}

pub fn flag(app: &App, spot: Spot, label: &str, value: bool) -> Html {
    let dispatcher = app.dispatcher();
    ui::checkbox(
        label,
        value,
        Callback::from(move |value: bool| {
            dispatcher.dispatch(Action::Press(spot, value.to_string()))
        }),
    )
}

/// Whether a party has an item, as a cell of its vector that can be pressed.
pub fn membership(app: &App, party: Party, item: usize, held: bool) -> Html {
    let who = if party == Party::Client { "Client" } else { "Server" };
    let (class, sign) = if held { ("cell held", "1") } else { ("cell faint", "0") };
    button(class, sign, press(app, Spot::Toggle(party, item), ""))
        .with("aria-pressed", if held { "true" } else { "false" })
        .with("aria-label", format!("{who} has {}", app.scenario().catalog().name(item)))
}
