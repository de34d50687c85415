use std::rc::Rc;

use hushpick::{Scenario, Settings};
use hushpick_recorder::Viewpoint;
use yew::prelude::*;

use super::fields::{Input, Refusal};
use super::settings::SettingsPanel;
use crate::state::address::{parse_viewpoint, viewpoint_key};
use crate::state::{Action, Control, Editor, Spot};
use crate::ui::{Field, Icon, IconButton, Popover, Select};

/// `viewpoint` is `None` where there is no stage.
pub fn settings_bar(
    scenario: &Rc<Scenario>,
    editor: Option<&Editor>,
    viewpoint: Option<Viewpoint>,
    oncontrol: &Callback<Control>,
) -> Html {
    let settings = scenario.settings();
    let shows_seed = viewpoint.is_none_or(|viewpoint| viewpoint == Viewpoint::Everyone);
    let padded = if settings.pads() { ", padded" } else { "" };
    html! {
        <div class="settings">
            <DatabasesAndViewpoint
                databases={settings.databases}
                editor={editor.map(|editor| editor.within(|spot| spot == Spot::Databases))}
                {viewpoint}
                {oncontrol}
            />
            <div class="method">
                <span class="method-name" data-testid="method" translate="no">
                    { format!("{}{padded}", settings.method.name()) }
                </span>
                if let Some(editor) = editor.cloned() {
                    <Popover label="Settings">
                        <SettingsPanel {scenario} {editor} {shows_seed} />
                    </Popover>
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    databases: usize,
    editor: Option<Editor>,
    viewpoint: Option<Viewpoint>,
    oncontrol: Callback<Control>,
}

/// A component of its own, so that editing a list does not draw it again.
#[component]
fn DatabasesAndViewpoint(Props { databases, editor, viewpoint, oncontrol }: &Props) -> Html {
    html! {
        <>
            if let Some(editor) = editor { { database_count(*databases, editor) } }
            if let Some(viewpoint) = *viewpoint { { seen_by(viewpoint, *databases, oncontrol) } }
        </>
    }
}

fn database_count(count: usize, editor: &Editor) -> Html {
    let spot = Spot::Databases;
    let nudge = |to: usize| {
        Settings::DATABASES.contains(&to).then(|| editor.pressed(spot).reform(move |_| to))
    };
    html! {
        <Field label="Databases">
            <div class="stepper">
                <IconButton icon={Icon::MINUS} label="Fewer databases" onclick={nudge(count - 1)} />
                <Input editor={editor.clone()} {spot} label="Databases" value={count.to_string()} />
                <IconButton icon={Icon::PLUS} label="More databases" onclick={nudge(count + 1)} />
            </div>
            <Refusal editor={editor.clone()} {spot} />
        </Field>
    }
}

fn seen_by(viewpoint: Viewpoint, databases: usize, oncontrol: &Callback<Control>) -> Html {
    let each = (1..=databases).map(|own| (Viewpoint::Database(own), format!("Database {own}")));
    let options: Vec<(String, String)> =
        [(Viewpoint::Everyone, "Everyone".into()), (Viewpoint::Client, "The client".into())]
            .into_iter()
            .chain(each)
            .map(|(viewpoint, name)| (viewpoint_key(viewpoint), name))
            .collect();
    let onchange = oncontrol
        .reform(|key: String| Control::Watch(parse_viewpoint(&key).unwrap_or(Viewpoint::Client)));
    html! {
        <Field label="Viewpoint">
            <Select label="Viewpoint" {options} chosen={viewpoint_key(viewpoint)} {onchange} />
        </Field>
    }
}

#[derive(PartialEq, Properties)]
pub struct HistoryProps {
    pub can_undo: bool,
    pub can_redo: bool,
    pub dispatch: Callback<Action>,
}

/// Undo and redo, once there is something to go back to.
#[component]
pub fn History(HistoryProps { can_undo, can_redo, dispatch }: &HistoryProps) -> Html {
    html! {
        if *can_undo || *can_redo {
            <div class="stepper history">
                <IconButton
                    icon={Icon::UNDO}
                    label="Undo"
                    onclick={can_undo.then(|| dispatch.reform(|_| Action::Undo))}
                />
                <IconButton
                    icon={Icon::REDO}
                    label="Redo"
                    onclick={can_redo.then(|| dispatch.reform(|_| Action::Redo))}
                />
            </div>
        }
    }
}
