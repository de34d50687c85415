//! What to audit.

use hushpick::method::Collusion;
use hushpick::{CatalogBuilder, Draft, Method, Scenario};
use hushpick_lab::flaws::Flaw;
use yew::prelude::*;

use crate::ui::{Checkbox, methods, pick};

const TINY: [(&str, f64); 3] = [("Amélie", 2.0), ("Brazil", 2.0), ("Casablanca", 1.0)];
const DATABASES: [usize; 2] = [2, 3];
const ORDERS: [u32; 2] = [3, 5];
const FLAWS: [(Option<Flaw>, &str); 9] = [
    (None, "nothing"),
    (Some(Flaw::Collusion), "two databases collude"),
    (Some(Flaw::AllButOneCollude), "all databases but one collude"),
    (Some(Flaw::AllCollude), "all databases collude"),
    (Some(Flaw::ReusedBlinding), "the noise is reused"),
    (Some(Flaw::NoBlinding), "no noise"),
    (Some(Flaw::ReusedMask), "the mask is reused"),
    (Some(Flaw::NoMask), "no mask"),
    (Some(Flaw::NoSeal), "no seal"),
];

/// All but `flaw` apply to the tiny instance alone.
#[derive(Clone, Copy, PartialEq)]
pub struct Choices {
    pub is_tiny: bool,
    pub method: Method,
    pub order: u32,
    pub databases: usize,
    pub padded: bool,
    pub flaw: Option<Flaw>,
}

impl Choices {
    pub fn starting_from(method: Method) -> Self {
        // It takes three databases to show what all but one of them cannot do. Under a seal that
        // takes a million runs, so it is left for the reader to choose.
        let resists = method.facts().collusion == Collusion::All;
        let databases = if resists && !method.family().seals() { 3 } else { 2 };
        Self { is_tiny: true, method, order: 3, databases, padded: false, flaw: None }
    }

    pub fn tiny_instance(self) -> Scenario {
        let mut catalog = CatalogBuilder::default();
        TINY.iter().for_each(|&(name, score)| catalog.push(name, score));
        let catalog = catalog.build().expect("the names differ");
        let mut draft = Draft::new(catalog, vec![0, 1], vec![0, 2]);
        let settings = &mut draft.settings;
        (settings.method, settings.field) = (self.method, Some(self.order));
        (settings.databases, settings.padded) = (self.databases, self.padded);
        settings.threshold = Some(2);
        draft.validate().expect("the form offers only valid settings")
    }
}

/// `scenario` is the instance that the choices lead to.
pub fn audit_form(scenario: &Scenario, choices: &Choices, onchange: &Callback<Choices>) -> Html {
    let (now, uses) = (*choices, &choices.method.facts().uses);
    let mut flaws = FLAWS.to_vec();
    flaws.retain(|(flaw, _)| flaw.is_none_or(|flaw| flaw.applies_to(scenario)));
    // `choose` takes the place of an option in its menu.
    let menu =
        |label, names: Vec<String>, chosen: Option<usize>, choose: fn(&mut Choices, usize)| {
            let onchange = onchange.reform(move |place| {
                let mut next = now;
                choose(&mut next, place);
                next
            });
            pick(label, names, chosen.unwrap_or(0), onchange)
        };
    let instance = menu(
        "Instance",
        vec!["3 films, scored 2, 2 and 1".into(), "this scenario".into()],
        Some(usize::from(!now.is_tiny)),
        |next, place| next.is_tiny = place == 0,
    );
    let method = menu(
        "Method to check",
        Method::ALL.iter().copied().map(methods::label).collect(),
        Method::ALL.iter().position(|&method| method == now.method),
        |next, place| next.method = Method::ALL[place],
    );
    let databases = menu(
        "Databases to check",
        DATABASES.iter().map(usize::to_string).collect(),
        DATABASES.iter().position(|&databases| databases == now.databases),
        |next, place| next.databases = DATABASES[place],
    );
    let order = menu(
        "Field size",
        ORDERS.iter().map(|order| format!("q = {order}")).collect(),
        ORDERS.iter().position(|&order| order == now.order),
        |next, place| next.order = ORDERS[place],
    );
    let flaw = pick(
        "Break",
        flaws.iter().map(|flaw| flaw.1.into()).collect(),
        flaws.iter().position(|flaw| flaw.0 == now.flaw).unwrap_or(0),
        onchange.reform(move |place: usize| Choices { flaw: flaws[place].0, ..now }),
    );
    html! {
        <div class="controls">
            { instance }
            if now.is_tiny { { method }{ databases } }
            if now.is_tiny && uses.field { { order } }
            if now.is_tiny && uses.padded {
                <Checkbox
                    label="Padded"
                    checked={now.padded}
                    onchange={onchange.reform(move |padded| Choices { padded, ..now })}
                />
            }
            { flaw }
        </div>
    }
}
