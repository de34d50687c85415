use yew::prelude::*;

use crate::state::{Action, Notice};
use crate::ui::{Icon, IconButton};

pub fn notice_bar(notice: &Notice, dispatch: &Callback<Action>) -> Html {
    let dismiss = html! {
        <IconButton
            icon={Icon::CLOSE}
            label="Dismiss"
            onclick={dispatch.reform(|_| Action::Notice(None))}
        />
    };
    match notice.clone() {
        Notice::Problem(message) => html! {
            <div class="notice trouble" role="alert"><span>{ message }</span>{ dismiss }</div>
        },
        Notice::WorkKept(scenario) => {
            let back = Action::Open { scenario, worth_saving: true };
            html! {
                <div class="notice" role="status">
                    <span>
                        { "This address holds a different scenario from your latest work, which is kept." }
                    </span>
                    <button
                        type="button"
                        class="small"
                        onclick={dispatch.reform(move |_| back.clone())}
                    >
                        { "Back to my work" }
                    </button>
                    { dismiss }
                </div>
            }
        }
    }
}
