use yew::prelude::*;

use crate::state::Page;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub text: &'static str,
    #[prop_or_default]
    pub is_current: bool,
    pub ongo: Callback<Page>,
}

/// A link to another page that takes the scenario along.
#[component]
pub fn PageLink(Props { page, text, is_current, ongo }: &Props) -> Html {
    let (page, ongo) = (*page, ongo.clone());
    let onclick = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            ongo.emit(page);
        }
    };
    html! {
        <a href={page.route()} aria-current={is_current.then_some("page")} {onclick}>{ *text }</a>
    }
}
