//! The panel behind the Settings button.

use std::rc::Rc;

use hushpick::{Method, Scenario};
use yew::prelude::*;

use super::fields::{Input, Refusal, choice_menu};
use crate::state::{Editor, Spot};
use crate::ui::{Checkbox, Field, Prose, methods};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub editor: Editor,
    /// The seed fixes both parties' secrets, so only the all-seeing view shows it.
    pub shows_seed: bool,
}

#[component]
pub fn SettingsPanel(Props { scenario, editor, shows_seed }: &Props) -> Html {
    let settings = scenario.settings();
    let uses = &settings.method.facts().uses;
    let input = |spot, label, name, value: Option<String>, placeholder: Option<String>| {
        html! {
            <Field {label}>
                <Input
                    editor={editor.clone()}
                    {spot}
                    label={name}
                    value={value.unwrap_or_default()}
                    placeholder={placeholder.map(AttrValue::from)}
                />
                <Refusal editor={editor.clone()} {spot} />
            </Field>
        }
    };
    let choice =
        |spot, label: &'static str, options: Vec<(String, String)>, value: &'static str| {
            html! {
                <Field {label}>
                    { choice_menu(editor, spot, label, &options, value) }
                    <Refusal editor={editor.clone()} {spot} />
                </Field>
            }
        };
    let flag = |spot, label: &'static str, checked: bool| {
        html! {
            <div class="field">
                // A refused press leaves the props as they were, so the key redraws the box.
                <Checkbox
                    key={editor.typing.as_ref().map_or(0, |last| Rc::as_ptr(last).addr())}
                    {label}
                    {checked}
                    onchange={editor.pressed(spot)}
                />
                <Refusal key="refusal" editor={editor.clone()} {spot} />
            </div>
        }
    };
    let options = Method::ALL.iter().map(|&method| (method.name().into(), methods::label(method)));
    let goals = vec![("max".into(), "highest".into()), ("min".into(), "lowest".into())];
    let least = format!("{} (the smallest safe)", scenario.field().order());
    html! {
        <>
            { choice(Spot::Method, "Method", options.collect(), settings.method.name()) }
            <p class="muted" data-testid="method-note">
                <Prose text={methods::about(settings.method)} />
            </p>
            if uses.threshold {
                { input(Spot::Threshold, "Threshold [t]", "Threshold", settings.threshold.map(|t| t.to_string()), None) }
            }
            if uses.goal {
                { choice(Spot::Goal, "Best score", goals, settings.goal.name()) }
            }
            { input(Spot::Title, "Title", "Title", settings.title.clone(), None) }
            if *shows_seed {
                { input(Spot::Seed, "Seed: the same seed gives the same run", "Seed", settings.seed.map(|seed| seed.to_string()), Some("fresh randomness".into())) }
            } else {
                <p class="muted">
                    { "The seed fixes every secret, so it is hidden from this viewpoint." }
                </p>
            }
            if uses.field {
                { input(Spot::Field, "Field size [q]: the prime that sums wrap around", "Field size q", settings.field.map(|q| q.to_string()), Some(least)) }
            }
            if uses.padded {
                { flag(Spot::Padded, "[!Padded]: always ask as many questions as the client has items", settings.padded) }
            }
            if uses.assume_overlap || settings.assume_overlap {
                { flag(Spot::AssumeOverlap, "[!Assume overlap]: both sides know that their lists meet", settings.assume_overlap) }
            }
        </>
    }
}
