//! The two panels, and what flies between them.

use hushpick::recording::{Message, Moment, Viewpoint};
use yew::prelude::*;

use super::scene::{Scene, answer};
use super::{client, server};
use crate::browser::host;
use crate::state::address::{parse_viewpoint, viewpoint_key};
use crate::state::{Action, App};

use crate::ui::{WithAttribute, div, field, paragraph, prose, select};

/// The widest row of cells, in rem, with which the panels still stand side by side.
const WIDEST_PAIRED_ROW: f64 = 21.0;
const MOST_PAIRED_ITEMS: usize = 12;
const SYMBOLS_ON_A_PACKET: usize = 8;

pub fn viewpoints(app: &App, scene: &Scene<'_>) -> Html {
    let databases = (1..=scene.settings.databases)
        .map(|database| (Viewpoint::Database(database), format!("Database {database}")));
    let all = [(Viewpoint::Everyone, "Everyone".into()), (Viewpoint::Client, "The client".into())]
        .into_iter()
        .chain(databases);
    let dispatcher = app.dispatcher();
    let watch = Callback::from(move |key: String| {
        parse_viewpoint(&key)
            .into_iter()
            .for_each(|viewpoint| dispatcher.dispatch(Action::Watch(viewpoint)))
    });
    let choice = select(
        "Viewpoint",
        all.map(|(viewpoint, name)| (viewpoint_key(viewpoint), name)).collect(),
        &viewpoint_key(scene.viewpoint),
        watch,
    );
    let meaning = match scene.viewpoint {
        Viewpoint::Client => "Only what the client holds at this step.",
        Viewpoint::Database(_) => {
            "Only what this database holds, and only the steps that it takes part in."
        }
        _ => "The all-seeing view: no real party sees both sides.",
    };
    let field_note = paragraph(
        "muted modulus",
        &format!(
            "All arithmetic is [mod] [q] = {}{}",
            scene.field.order(),
            if scene.field.order() > 100_000 { "; a number may take two lines" } else { "" }
        ),
    );
    div("viewbar", [field("Viewpoint", choice), paragraph("muted", meaning), field_note])
}

pub fn stage(app: &App, scene: &Scene<'_>) -> Html {
    let items = scene.catalog.len();
    let stacked = items > MOST_PAIRED_ITEMS || items as f64 * scene.cell_width > WIDEST_PAIRED_ROW;
    let class = classes!(
        "stage",
        if stacked { "stacked" } else { "paired" },
        (items > 8 || scene.field.order() > 100).then_some("dense"),
        (scene.settings.databases > 4).then_some("many"),
        (scene.view.moment == Moment::Send).then_some("arriving"),
    );
    let packets: Vec<Html> =
        scene.current().into_iter().filter_map(|message| packet(scene, message)).collect();
    let action = match (&app.tour, scene.view.moment) {
        (Some(tour), _) => tour.focus(),
        (_, Moment::Subtract | Moment::Announce) => ".aside",
        _ => ".stage .acting",
    };
    let motion = html! { <Motion seeks={app.seeks} {action}/> };
    div(
        class.to_string(),
        [
            client::panel(app, scene),
            server::panel(app, scene),
            div("packets", packets).with("aria-hidden", "true"),
            motion,
        ],
    )
    .with(
        "style",
        format!("{};--pace:{};--databases:{}", scene.sizing, app.speed, scene.settings.databases),
    )
}

fn packet(scene: &Scene<'_>, message: &Message) -> Option<Html> {
    let database = message.database;
    let (class, text, from, to) = match scene.view.moment {
        Moment::Send => {
            let shown = if scene.field.order() > 100 { 2 } else { SYMBOLS_ON_A_PACKET };
            let symbols: Vec<String> =
                message.query.iter().take(shown).map(u32::to_string).collect();
            let text = format!(
                "{}{}",
                symbols.join(" "),
                if message.query.len() > shown { " …" } else { "" }
            );
            let source = if database == 1 { ".blinding .cells" } else { ".blinded .cells" };
            ("packet query", text, source.into(), format!("#database-{database} .cells"))
        }
        Moment::Answer => (
            "packet reply",
            answer(message),
            format!("#database-{database} .sum"),
            ".inbox".to_owned(),
        ),
        _ => return None,
    };
    Some(div(class, [prose(&text)]).with("data-from", from).with("data-to", to))
}

#[derive(PartialEq, Properties)]
struct MotionProps {
    seeks: u32,
    /// A CSS selector.
    action: &'static str,
}

/// After each step, brings the action into view and launches the packets.
#[component]
fn Motion(props: &MotionProps) -> Html {
    let (first, action) = (*use_memo((), |()| props.seeks), props.action);
    use_effect_with(props.seeks, move |&seeks| {
        if seeks != first {
            host::reveal(action);
            host::fly_packets();
        }
    });
    Html::default()
}
