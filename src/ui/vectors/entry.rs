use yew::prelude::*;

/// What one vector holds at one item.
#[derive(Clone, Default, PartialEq)]
pub enum Entry {
    #[default]
    Empty,
    Plain(String),
    /// Ringed unless it is 0.
    Telling(u32),
    /// A bit that a seal has turned into noise.
    Static(u32),
    /// Whether a list has the item.
    Tick(bool),
    /// Known present, known absent or unknown.
    Known(Option<bool>),
    /// A box to write in, or what belongs there.
    Blank(Option<String>),
    Switch {
        label: String,
        on: bool,
        onclick: Callback<MouseEvent>,
    },
}

impl Entry {
    pub fn plain(value: impl ToString) -> Self {
        Self::Plain(value.to_string())
    }

    pub fn view(&self) -> Html {
        let sign = |class: &'static str, sign: &'static str, meaning: &'static str| {
            html! { <span {class} role="img" aria-label={meaning}>{ sign }</span> }
        };
        match self {
            Self::Empty | Self::Tick(false) => Html::default(),
            Self::Plain(text) => html! { <span>{ text }</span> },
            Self::Telling(0) => html! { <span class="zero">{ "0" }</span> },
            Self::Telling(value) => html! { <span class="ring">{ value }</span> },
            Self::Static(bit) => html! {
                <span class="static" role="img" aria-label={format!("{bit}, scrambled")}>
                    { bit }
                </span>
            },
            Self::Tick(true) => sign("listed", "✓", "on the list"),
            Self::Known(Some(true)) => sign("mark present", "✓", "known present"),
            Self::Known(Some(false)) => sign("mark absent", "✗", "known absent"),
            Self::Known(None) => sign("mark zero", "?", "unknown"),
            Self::Blank(answer) => html! { <span class="box">{ answer.clone() }</span> },
            Self::Switch { label, on, onclick } => html! {
                <button
                    type="button"
                    class="aim"
                    aria-label={label.clone()}
                    aria-pressed={on.to_string()}
                    {onclick}
                >
                    { u8::from(*on) }
                </button>
            },
        }
    }
}
