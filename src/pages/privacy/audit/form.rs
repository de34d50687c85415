//! What to audit.

use std::rc::Rc;

use hushpick::method::Collusion;
use hushpick::{CatalogBuilder, Draft, Method, Scenario};
use hushpick_lab::flaws::Flaw;
use yew::prelude::*;

use crate::ui::{Checkbox, Pick, methods};

const TINY: [(&str, f64); 3] = [("Amélie", 2.0), ("Brazil", 2.0), ("Casablanca", 1.0)];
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
        // It takes three databases to show what all but one of them cannot do. With a seal's coins
        // that is a million runs, so the reader asks for those.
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
pub fn audit_form(
    scenario: &Rc<Scenario>,
    choices: &Choices,
    onchange: &Callback<Choices>,
) -> Html {
    let (now, uses) = (*choices, &choices.method.facts().uses);
    let flaws = FLAWS.iter().filter(|(flaw, _)| flaw.is_none_or(|flaw| flaw.applies_to(scenario)));
    let instances = [(true, "3 films, scored 2, 2 and 1"), (false, "this scenario")];
    html! {
        <div class="controls">
            <Pick<bool>
                label="Instance"
                options={Vec::from(instances.map(|(is_tiny, name)| (is_tiny, name.to_owned())))}
                chosen={now.is_tiny}
                onchange={onchange.reform(move |is_tiny| Choices { is_tiny, ..now })}
            />
            if now.is_tiny {
                <Pick<Method>
                    label="Method to check"
                    options={Vec::from_iter(Method::ALL.iter().map(|&method| (method, methods::label(method))))}
                    chosen={now.method}
                    onchange={onchange.reform(move |method| Choices { method, ..now })}
                />
                <Pick<usize>
                    label="Databases to check"
                    options={Vec::from([2, 3].map(|count: usize| (count, count.to_string())))}
                    chosen={now.databases}
                    onchange={onchange.reform(move |databases| Choices { databases, ..now })}
                />
            }
            if now.is_tiny && uses.field {
                <Pick<u32>
                    label="Field size"
                    options={Vec::from([3, 5].map(|order: u32| (order, format!("q = {order}"))))}
                    chosen={now.order}
                    onchange={onchange.reform(move |order| Choices { order, ..now })}
                />
            }
            if now.is_tiny && uses.padded {
                <Checkbox
                    label="Padded"
                    checked={now.padded}
                    onchange={onchange.reform(move |padded| Choices { padded, ..now })}
                />
            }
            <Pick<Option<Flaw>>
                label="Break"
                options={Vec::from_iter(flaws.map(|&(flaw, name)| (flaw, name.to_owned())))}
                chosen={now.flaw}
                onchange={onchange.reform(move |flaw| Choices { flaw, ..now })}
            />
        </div>
    }
}
