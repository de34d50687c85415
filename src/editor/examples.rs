//! The menu that names the scenario, and opens another.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::link;
use yew::prelude::*;

use crate::browser::{self, storage};
use crate::state::presets::{self, PRESETS};
use crate::state::saved::distinct_names;
use crate::state::{Action, Document};
use crate::ui::Select;

/// Files lists them all.
const SAVED_SHOWN: usize = 6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub document: Document,
    pub set_aside: Option<Rc<Scenario>>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Examples(Props { document, set_aside, dispatch }: &Props) -> Html {
    let current = &document.scenario;
    // Read once per opened scenario, and without it, since its edits will replace it in storage.
    let saved = use_memo((document.lineage, set_aside.clone()), |(_, set_aside)| {
        let stored = storage::saved_work().into_iter().take(SAVED_SHOWN);
        let stored = stored.filter_map(|json| link::parse(&json).ok()).map(Rc::new);
        let others = stored.filter(|other| other != current && Some(other) != set_aside.as_ref());
        Vec::from_iter(set_aside.clone().into_iter().chain(others))
    });
    let starts_blank = document.lineage > 0 && current.catalog().is_empty();
    use_effect_with(document.lineage, move |_| {
        if let Some(field) = browser::find(".add-row input").filter(|_| starts_blank) {
            drop(field.focus());
        }
    });
    let preset = presets::number_of(current);
    let own =
        Vec::from_iter(preset.is_none().then_some(current).into_iter().chain(&*saved).cloned());
    let is_shown = |place: usize| preset.is_none() && place == 0;

    let mut options = Vec::new();
    for (place, name) in distinct_names(&own).into_iter().enumerate() {
        let whose = if is_shown(place) && !document.worth_saving { "" } else { " (yours)" };
        options.push((format!("own {place}"), format!("{name}{whose}")));
    }
    options.extend(
        (0..).zip(&PRESETS).map(|(number, preset)| (format!("{number}"), preset.label.into())),
    );
    options.push(("new".into(), "Start a new list…".into()));

    // The callback outlasts an edit, so the menu is drawn again only when its options change.
    let latest = use_mut_ref(|| (Vec::new(), current.clone()));
    latest.replace((own, current.clone()));
    let onchange = use_callback(dispatch.clone(), move |value: String, dispatch| {
        let (own, current) = latest.borrow().clone();
        let place = value.strip_prefix("own ").and_then(|place| place.parse::<usize>().ok());
        let (scenario, worth_saving) = match (place.and_then(|place| own.get(place)), value.parse())
        {
            (Some(scenario), _) => (scenario.clone(), true),
            (_, Ok(number)) => (Rc::new(presets::preset(number)), false),
            _ => (Rc::new(presets::empty(current.settings())), false),
        };
        dispatch.emit(Action::Open { scenario, worth_saving });
    });
    let chosen = preset.map_or("own 0".into(), |number| number.to_string());
    html! {
        <div class="examples">
            <Select key={document.lineage} label="Example" {options} {chosen} {onchange} />
        </div>
    }
}
