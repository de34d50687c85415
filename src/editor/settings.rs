use hushpick::{Method, Settings};
use yew::prelude::*;

use super::fields::{choice, error_at, flag, input, press};
use crate::state::{Action, App, Spot, send};
use crate::ui::{Icon, WithAttribute, details, div, element, icon_button, paragraph, prose, when};

/// The seed fixes both parties' secrets, so only the `all_seeing` view shows it.
pub fn settings(app: &App, all_seeing: bool) -> Html {
    let settings = app.scenario().settings();
    let goals = vec![("max".into(), "highest".into()), ("min".into(), "lowest".into())];
    let describe = |method: &Method| {
        let origin = match method {
            Method::Sequential => "the paper's",
            Method::Naive => "plain PSI",
            Method::Threshold => "t or more",
            _ => "our extension",
        };
        (method.name().into(), format!("{} ({origin})", method.name()))
    };
    let nudge = |icon, label, to: usize| {
        icon_button(
            icon,
            label,
            Settings::DATABASES.contains(&to).then(|| press(app, Spot::Databases, to)),
        )
    };
    let databases = div(
        "stepper",
        [
            nudge(Icon::MINUS, "Fewer databases", settings.databases - 1),
            input(app, Spot::Databases, "Databases".into(), settings.databases.to_string()),
            nudge(Icon::PLUS, "More databases", settings.databases + 1),
        ],
    );
    let history = |icon, label, possible: bool, action| {
        icon_button(icon, label, possible.then(|| send(app, action)))
    };
    div(
        "controls settings",
        [
            when(settings.method != Method::Threshold, || {
                field(
                    app,
                    Spot::Goal,
                    "Best score",
                    choice(app, Spot::Goal, "Best score", goals, settings.goal.name()),
                )
            }),
            when(settings.method == Method::Threshold, || {
                field(
                    app,
                    Spot::Threshold,
                    "Threshold [t]",
                    div(
                        "stepper",
                        [input(
                            app,
                            Spot::Threshold,
                            "Threshold".into(),
                            optional(settings.threshold),
                        )],
                    ),
                )
            }),
            field(app, Spot::Databases, "Databases [N_2]", databases),
            field(
                app,
                Spot::Method,
                "Method",
                choice(
                    app,
                    Spot::Method,
                    "Method",
                    Method::ALL.iter().map(describe).collect(),
                    settings.method.name(),
                ),
            ),
            details("more", "More".into(), more(app, all_seeing)),
            div(
                "stepper",
                [
                    history(Icon::UNDO, "Undo", !app.undo.is_empty(), Action::Undo),
                    history(Icon::REDO, "Redo", !app.redo.is_empty(), Action::Redo),
                ],
            ),
        ],
    )
}

fn more(app: &App, all_seeing: bool) -> Html {
    let settings = app.scenario().settings();
    let order = input(app, Spot::Field, "Field size q".into(), optional(settings.field))
        .with("placeholder", format!("{} (the smallest safe)", app.scenario().field().order()));
    let seed = || {
        input(app, Spot::Seed, "Seed".into(), optional(settings.seed))
            .with("placeholder", "fresh randomness")
    };
    let flag = |spot, label, value| {
        div("field", [flag(app, spot, label, value), error_at(app, &|at| at == spot)])
    };
    div(
        "more-panel",
        [
            field(
                app,
                Spot::Title,
                "Title",
                input(app, Spot::Title, "Title".into(), settings.title.clone().unwrap_or_default()),
            ),
            field(app, Spot::Field, "Field size [q], a prime", order),
            when(all_seeing, || {
                field(app, Spot::Seed, "Seed: the same seed gives the same run", seed())
            }),
            when(!all_seeing, || {
                paragraph(
                    "muted",
                    "The seed fixes every secret, so it is hidden from this viewpoint.",
                )
            }),
            flag(
                Spot::Padded,
                "[!Padded]: always send as many probes as the client has items",
                settings.padded,
            ),
            flag(
                Spot::AssumeOverlap,
                "[!Assume overlap]: both sides know that their sets meet",
                settings.assume_overlap,
            ),
        ],
    )
}

fn field(app: &App, spot: Spot, label: &str, control: Html) -> Html {
    div(
        "field",
        [element("span", "field-name", [prose(label)]), control, error_at(app, &|at| at == spot)],
    )
}

fn optional(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
