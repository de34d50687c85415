//! One value per item, from top to bottom.

use yew::prelude::*;

use super::Place;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Faint,
    Strong,
    /// Left out of a sum.
    Struck,
    Yes,
    No,
}

#[derive(Clone, Default, PartialEq)]
pub struct Cell {
    pub text: AttrValue,
    pub tone: Tone,
    /// Whether the client's question is hidden in it.
    pub ringed: bool,
}

impl Cell {
    pub fn new(value: impl ToString, tone: Tone) -> Self {
        Self { text: value.to_string().into(), tone, ringed: false }
    }

    pub fn ringed_if(self, ringed: bool) -> Self {
        Self { ringed, ..self }
    }

    /// Known present, known absent or unknown.
    pub fn mark(known: Option<bool>) -> Self {
        match known {
            Some(true) => Self::new("✓", Tone::Yes),
            Some(false) => Self::new("✗", Tone::No),
            None => Self::new("?", Tone::Faint),
        }
    }

    fn view(&self, row: Option<usize>) -> Html {
        let (tone, meaning) = match self.tone {
            Tone::Plain => (None, None),
            Tone::Faint => (Some("faint"), None),
            Tone::Strong => (Some("strong"), None),
            Tone::Struck => (Some("struck"), None),
            Tone::Yes => (Some("yes"), Some("shared")),
            Tone::No => (Some("no"), Some("not shared")),
        };
        html! {
            <span
                class={classes!("cell", tone, self.ringed.then_some("ringed"))}
                style={row.map(|row| format!("grid-row:{row}"))}
                role={meaning.map(|_| "img")}
                aria-label={meaning}
            >
                { &self.text }
            </span>
        }
    }
}

/// The style that makes a column wide enough for these.
pub fn width_for<'a>(texts: impl Iterator<Item = &'a AttrValue>) -> String {
    format!("--letters:{}", texts.map(|text| text.chars().count()).fold(1, usize::max))
}

/// With `from`, the cells travel here from there.
pub fn view(cells: &[Cell], from: Option<Place>) -> Html {
    // Blanks are left out, since a layout visits every cell of the board.
    let has_gaps = cells.iter().any(|cell| cell.text.is_empty());
    let filled = (1..).zip(cells).filter(|(_, cell)| !cell.text.is_empty());
    html! {
        <div
            class={classes!("cells", from.map(|_| "packet"))}
            data-from={from.map(Place::id)}
            translate="no"
        >
            { for filled.map(|(row, cell)| cell.view(has_gaps.then_some(row))) }
        </div>
    }
}
