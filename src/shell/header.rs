use yew::prelude::*;

use crate::editor::PageLink;
use crate::state::{Action, Dialog, Mode, Page};
use crate::ui::{Icon, IconButton, button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub presenting: bool,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Header(Props { page, presenting, dispatch }: &Props) -> Html {
    let ongo = dispatch.reform(Action::Go);
    let open = |dialog: Dialog| dispatch.reform(move |_| Action::Dialog(Some(dialog.clone())));
    let (mode, switch) =
        if *presenting { (Mode::Normal, "Stop presenting") } else { (Mode::Presenting, "Present") };
    html! {
        <header class="top">
            <h1 translate="no">{ "Hushpick" }</h1>
            <nav aria-label="Pages">
                for other in Page::ALL {
                    <PageLink
                        page={other}
                        text={other.name()}
                        is_current={other == *page}
                        ongo={&ongo}
                    />
                }
            </nav>
            <div class="tools">
                if page.shows_scenario() && !presenting {
                    { button("", "Files", open(Dialog::Files)) }
                }
                if *page != Page::Together {
                    { button("", "Share", open(Dialog::Share)) }
                }
                { button("", switch, dispatch.reform(move |_| Action::Mode(mode))) }
                <IconButton icon={Icon::HELP} label="Keys and about" onclick={open(Dialog::Keys)} />
            </div>
        </header>
    }
}
