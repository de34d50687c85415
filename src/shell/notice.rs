use yew::prelude::*;

use crate::state::{Action, Notice};
use crate::ui::{Icon, IconButton, button};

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
                    { button("small", "Back to my work", dispatch.reform(move |_| back.clone())) }
                    { dismiss }
                </div>
            }
        }
    }
}
