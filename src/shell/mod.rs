//! The frame around the pages. It alone holds the state, and hands each part what that needs.

mod autosave;
mod effects;
mod header;
mod input;
mod notice;
mod visit;

use hushpick_recorder::Viewpoint;
use yew::prelude::*;

use crate::browser::history;
use crate::dialogs::{Import, Share, files_dialog, keys_dialog};
use crate::editor::{Examples, History, settings_bar};
use crate::pages::{Costs, Large, Reading, RunPage, Together, Walkthrough, privacy, worksheet};
use crate::state::{Action, Control, Dialog, Edit, Editor, Mode, Page, Playback, State};
use crate::ui::{Modal, Tooltip};
use header::Header;
use notice::notice_bar;

/// Made once, so that a component whose data is unchanged is not drawn again.
struct Callbacks {
    dispatch: Callback<Action>,
    onedit: Callback<Edit>,
    oncontrol: Callback<Control>,
    ongo: Callback<Page>,
}

#[component]
pub fn Shell() -> Html {
    let app = use_reducer(visit::first_state);
    let callbacks = use_memo((), |()| {
        let dispatcher = app.dispatcher();
        let dispatch = Callback::from(move |action| dispatcher.dispatch(action));
        let (onedit, oncontrol) = (dispatch.reform(Action::Edit), dispatch.reform(Action::Control));
        Callbacks { ongo: dispatch.reform(Action::Go), dispatch, onedit, oncontrol }
    });
    let dispatch = &callbacks.dispatch;
    let data = effects::use_address(&app);
    effects::use_clock(&app, dispatch);
    effects::use_screen(&app);
    autosave::use_autosave(&app);
    input::use_window_input(&app);

    html! {
        <>
            if let (Mode::Worksheet, Some(playback)) = (app.mode, app.playback.clone()) {
                { worksheet(&playback, &dispatch.reform(|()| Action::Mode(Mode::Normal))) }
            } else {
                <div class="shell">
                    <Header page={app.page} presenting={app.mode == Mode::Presenting} {dispatch} />
                    if let Some(notice) = app.notice.clone() { { notice_bar(&notice, dispatch) } }
                    <main tabindex="-1">{ page(&app, &callbacks) }</main>
                    { dialog(&app, data.as_deref(), dispatch) }
                </div>
            }
            <Tooltip />
        </>
    }
}

fn page(state: &State, Callbacks { dispatch, onedit, oncontrol, ongo }: &Callbacks) -> Html {
    let (scenario, presenting) = (state.scenario(), state.mode == Mode::Presenting);
    let editor = Editor { typing: state.typing.clone(), onedit: onedit.clone() };
    let editable = state.can_edit().then(|| editor.clone());
    let on_stage = state.playback.as_ref().filter(|_| state.page == Page::Run);
    let viewpoint: Option<Viewpoint> = on_stage.map(Playback::viewpoint);
    let toolbar = html! {
        <div class="toolbar">
            <Examples
                document={state.document.clone()}
                set_aside={state.set_aside.clone()}
                {dispatch}
            />
            if state.can_edit() {
                <History
                    can_undo={!state.undo.is_empty()}
                    can_redo={!state.redo.is_empty()}
                    {dispatch}
                />
            }
            { settings_bar(scenario, editable.as_ref(), viewpoint, oncontrol) }
        </div>
    };
    let content = match (state.page, on_stage) {
        (Page::Walkthrough, _) => {
            let onstop = dispatch.reform(Action::Stop);
            return html! { <Walkthrough stop={state.stop.clone()} {presenting} {onstop} {ongo} /> };
        }
        (Page::Together, _) => {
            // The key makes it start afresh for each address opened, even the same one again.
            return html! { <Together key={state.visits} {scenario} arrival={&state.arrival} /> };
        }
        (_, Some(playback)) => {
            let (playing, speed, seeks) = (state.playing, state.speed, state.seeks);
            return html! {
                <RunPage
                    playback={playback.clone()}
                    {playing}
                    {speed}
                    {seeks}
                    {toolbar}
                    {presenting}
                    {editor}
                    {oncontrol}
                    {ongo}
                />
            };
        }
        (Page::Run, None) => {
            let onwatch =
                dispatch.reform(|scenario| Action::Open { scenario, worth_saving: false });
            html! { <Large {scenario} editor={editable.clone()} {onwatch} /> }
        }
        (Page::Costs, _) => html! { <Costs {scenario} /> },
        (Page::Privacy, _) => privacy(scenario, state.playback.as_ref(), &editor),
    };
    html! { <Reading {scenario} editor={editable} {toolbar}>{ content }</Reading> }
}

fn dialog(state: &State, data: Option<&str>, dispatch: &Callback<Action>) -> Html {
    let (scenario, onclose) = (state.scenario(), dispatch.reform(|()| Action::Dialog(None)));
    let onopen = dispatch.reform(|scenario| Action::Open { scenario, worth_saving: true });
    let (title, content) = match state.dialog.clone() {
        None => return Html::default(),
        Some(Dialog::Share) => {
            let holds_lists = state.page.shows_scenario();
            let address = (data.is_some() || !holds_lists)
                .then(|| history::address_with(&state.fragment(data)));
            ("Share", html! { <Share {address} {holds_lists} /> })
        }
        Some(Dialog::Files) => {
            let onimport = dispatch.reform(|uploads| Action::Dialog(Some(Dialog::Import(uploads))));
            let onworksheet = dispatch.reform(|()| Action::Mode(Mode::Worksheet));
            let playback = state.playback.clone();
            ("Files", files_dialog(scenario, &playback, &onopen, &onimport, &onworksheet))
        }
        Some(Dialog::Import(uploads)) => (
            "Open your data",
            html! { <Import {uploads} current={scenario} {onopen} oncancel={&onclose} /> },
        ),
        Some(Dialog::Keys) => ("Keys and about", keys_dialog()),
    };
    html! { <Modal {title} {onclose}>{ content }</Modal> }
}
