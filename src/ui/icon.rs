use yew::prelude::*;

/// The path of a 24 × 24 line drawing.
#[derive(Clone, Copy, PartialEq)]
pub struct Icon(&'static str);

impl Icon {
    pub const START: Self = Self("M6 6v12M18 6l-8 6 8 6z");
    pub const PREVIOUS: Self = Self("M15 5l-7 7 7 7");
    pub const NEXT: Self = Self("M9 5l7 7-7 7");
    pub const PLAY: Self = Self("M8 5l11 7-11 7z");
    pub const PAUSE: Self = Self("M8 5v14M16 5v14");
    pub const END: Self = Self("M18 6v12M6 6l8 6-8 6z");
    pub const DICE: Self =
        Self("M4 4h16v16H4zM8.5 8.5h.01M15.5 8.5h.01M12 12h.01M8.5 15.5h.01M15.5 15.5h.01");
    pub const UNDO: Self = Self("M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3");
    pub const REDO: Self = Self("M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3");
    pub const PLUS: Self = Self("M12 5v14M5 12h14");
    pub const MINUS: Self = Self("M5 12h14");
    pub const CLOSE: Self = Self("M7 7l10 10M17 7L7 17");
    pub const HELP: Self = Self("M8.5 9a3.5 3.5 0 115 3.2c-1 .5-1.5 1-1.5 2.3M12 19h.01");
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub icon: Icon,
    pub label: AttrValue,
    /// With none the button is marked as off, yet keeps the focus that it may have.
    pub onclick: Option<Callback<MouseEvent>>,
}

#[component]
pub fn IconButton(Props { icon, label, onclick }: &Props) -> Html {
    let class = classes!("icon", onclick.is_none().then_some("off"));
    html! {
        <button type="button" {class} title={label} aria-label={label} onclick={onclick.clone()}>
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon.0} /></svg>
        </button>
    }
}
