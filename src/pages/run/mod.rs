//! The Run page: a pure function of the scenario, the step and the viewpoint.

mod messages;
mod narration;
mod phases;
mod stats;
mod transport;

use std::rc::Rc;

use hushpick_recorder::Moment;
use yew::prelude::*;

use crate::stage::arithmetic::{Arithmetic, Theorem};
use crate::stage::{LiveStage, Scene};
use crate::state::{Control, Editor, Playback, Spot};
use crate::ui::Scroller;
use messages::Messages;
use phases::Phases;
use stats::{Outcome, Stats};
use transport::Transport;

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
}

#[derive(PartialEq, Properties)]
pub struct SceneProps {
    scene: Rc<Scene>,
}

#[component]
pub fn Run(props: &Props) -> Html {
    let Props { playback, playing, speed, seeks, presenting, toolbar, editor, oncontrol } = props;
    let scene = use_memo(playback.clone(), Scene::new);
    let messages_shown = use_state(|| false);
    let toggle_messages = {
        let shown = messages_shown.clone();
        move |_| shown.set(!*shown)
    };
    let ends = scene.view.moment == Moment::Announce && scene.view.client.is_some();
    html! {
        <div class="theatre">
            <div class="house">
                { toolbar.clone() }
                <LiveStage
                    scene={&scene}
                    editor={(!presenting).then(|| editor.clone())}
                    beat={*seeks}
                    pace={*speed}
                />
                if *messages_shown && !presenting { <Messages scene={&scene} /> }
            </div>
            <div class="console">
                <Phases scene={&scene} />
                <div class="dock">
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
                        onreseed={editor.pressed(Spot::Seed)}
                    />
                </div>
                <Workings scene={&scene} playback={ends.then(|| playback.clone())} />
                <Stats scene={&scene} />
                if !presenting && (scene.queries() > 0 || *messages_shown) {
                    <button
                        type="button"
                        class="disclosure opens"
                        aria-expanded={messages_shown.to_string()}
                        onclick={toggle_messages}
                    >
                        { format!("All messages so far ({})", scene.queries()) }
                    </button>
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct WorkingsProps {
    scene: Rc<Scene>,
    /// At the end, for the theorem.
    playback: Option<Playback>,
}

#[component]
fn Workings(WorkingsProps { scene, playback }: &WorkingsProps) -> Html {
    html! {
        <Scroller class="workings" label="This step's arithmetic">
            <Outcome {scene} />
            <div class="equation" data-testid="equation">
                if let Some(playback) = playback.clone() {
                    <Theorem {scene} {playback} />
                } else {
                    <Arithmetic {scene} />
                }
            </div>
        </Scroller>
    }
}
