//! The Run page: a pure function of the scenario, the step and the viewpoint.

mod figures;
mod messages;
mod narration;
mod story;
mod transport;

use std::rc::Rc;

use hushpick_recorder::{Moment, Viewpoint};
use yew::prelude::*;

use crate::browser;
use crate::stage::arithmetic::{Arithmetic, Theorem};
use crate::stage::{LiveStage, Scene, map_rows, reveal_stage};
use crate::state::{Control, Editor, Page, Playback, Seek, presets};
use crate::ui::{Legend, Phases, RunMap, Scroller};
use figures::{Ending, Figures, Values};
use messages::message_table;
use story::Story;
use transport::Transport;

/// Up to this many items, the console has room to spare.
const SHORT_LIST: usize = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playback: Playback,
    pub playing: bool,
    pub speed: f64,
    /// Counts the viewer's steps.
    pub seeks: u32,
    pub presenting: bool,
    pub toolbar: Html,
    pub editor: Editor,
    pub oncontrol: Callback<Control>,
    pub ongo: Callback<Page>,
}

#[component]
pub fn RunPage(props: &Props) -> Html {
    let Props { playback, playing, speed, seeks, presenting, toolbar, editor, oncontrol, ongo } =
        props;
    let scene = use_memo(playback.clone(), Scene::new);
    // No party knows how the run will end, and a class should be able to predict it.
    let foresees = playback.viewpoint() == Viewpoint::Everyone && !presenting;
    let finished = use_memo(playback.finished(), |finished| {
        let scene = Scene::new(finished);
        let ending = Rc::new(Ending::of(finished, &scene));
        (scene, ending)
    });
    let (last_scene, ending) = &*finished;
    let ending = (foresees || playback.at_end()).then(|| ending.clone());
    let onchoose = use_callback(oncontrol.clone(), |step, oncontrol| {
        oncontrol.emit(Control::Seek(Seek::To(step)));
    });
    // On a phone, a link into a run opens on the stage, unless there is a notice to read above it.
    let is_under_way = playback.step() > 0;
    use_effect_with((), move |()| {
        if is_under_way && browser::find(".notice").is_none() {
            browser::find(".stage").inspect(reveal_stage);
        }
    });
    let messages_shown = use_state(|| false);
    let toggle_messages = {
        let shown = messages_shown.clone();
        move |_| shown.set(!*shown)
    };
    let changes = ending.as_ref().filter(|_| !presenting).and_then(|own| own.changes_in_words());
    let (names, current) = narration::phases(&scene);
    let ends = scene.view.moment == Moment::Announce && scene.view.client.is_some();
    html! {
        <div
            class={classes!("theatre", "run", (scene.catalog.len() <= SHORT_LIST).then_some("short-list"))}
        >
            <div class="house">
                { toolbar.clone() }
                <Story
                    text={presets::story_of(playback.scenario())}
                    ongo={(!presenting).then(|| ongo.clone())}
                />
                <LiveStage
                    scene={&scene}
                    editor={(!presenting).then(|| editor.clone())}
                    beat={*seeks}
                    pace={*speed}
                />
                if *messages_shown && !presenting { { message_table(&scene) } }
            </div>
            <div class="console">
                <Phases label="Phases" {names} {current} />
                <div class="dock">
                    <p class="changes" aria-live="polite" aria-atomic="true" data-testid="changes">
                        { changes.unwrap_or_default() }
                    </p>
                    <p
                        class="sentence"
                        data-testid="narration"
                        role="status"
                        aria-live="polite"
                        aria-atomic="true"
                    >
                        { scene.prose(narration::sentence(&scene)) }
                    </p>
                    <Transport
                        playback={playback.clone()}
                        playing={*playing}
                        speed={*speed}
                        {oncontrol}
                        editor={editor.within(|_| false)}
                    />
                </div>
                <Scroller class="workings" label="This step's arithmetic">
                    <div class="equation" data-testid="equation">
                        if ends {
                            <Theorem scene={&scene} playback={playback.clone()} />
                        } else {
                            <Arithmetic scene={&scene} />
                        }
                    </div>
                </Scroller>
                <div class="overview-head">
                    <h2>{ if ending.is_some() { "The whole run" } else { "The run so far" } }</h2>
                    if !presenting && (scene.queries() > 0 || *messages_shown) {
                        <button
                            type="button"
                            class="disclosure opens"
                            aria-expanded={messages_shown.to_string()}
                            onclick={toggle_messages}
                        >
                            { format!("All messages so far ({})", scene.queries()) }
                        </button>
                    } else if foresees {
                        <span class="muted">{ "Choose a mark to go there." }</span>
                    }
                </div>
                <RunMap
                    databases={scene.settings.databases}
                    rows={map_rows(if foresees { last_scene } else { &scene }, playback)}
                    {onchoose}
                />
                <Legend />
                <Figures
                    catalog={scene.catalog.clone()}
                    now={Values::of(&scene)}
                    {ending}
                    compares={!presenting}
                />
            </div>
        </div>
    }
}
