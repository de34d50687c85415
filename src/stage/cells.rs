//! One value per item, from top to bottom.

use yew::prelude::*;

use super::{Place, RowOrder};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Faint,
    Strong,
    /// Left out of a sum.
    Struck,
    /// Scrambled by a seal, so that it says nothing.
    Static,
    Yes,
    No,
}

impl Tone {
    /// For a term that a sum takes in, or leaves out.
    pub fn of_term(counts: bool) -> Self {
        if counts { Self::Strong } else { Self::Struck }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Cell {
    pub text: AttrValue,
    pub tone: Tone,
    /// Whether the client's question is hidden in it.
    pub ringed: bool,
    /// The bit of a mask that is about to be added to it.
    mask: Option<u32>,
}

impl Cell {
    pub fn new(value: impl ToString, tone: Tone) -> Self {
        Self { text: value.to_string().into(), tone, ringed: false, mask: None }
    }

    pub fn ringed_if(self, ringed: bool) -> Self {
        Self { ringed, ..self }
    }

    pub fn masked_by(self, bit: u32) -> Self {
        Self { mask: Some(bit), ..self }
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
            Tone::Static => (Some("static"), Some("static")),
            Tone::Yes => (Some("yes"), Some("shared")),
            Tone::No => (Some("no"), Some("not shared")),
        };
        html! {
            <span
                class={classes!("cell", tone, self.ringed.then_some("ringed"))}
                style={row.map(|row| format!("grid-row:{row}"))}
                role={meaning.map(|_| "img")}
                aria-label={meaning}
                data-mask={self.mask.map(|bit| bit.to_string())}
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
pub fn view(cells: &[Cell], from: Option<Place>, order: &RowOrder) -> Html {
    // Blanks are left out, since a layout visits every cell of the board.
    let has_gaps = cells.iter().any(|cell| cell.text.is_empty());
    let filled = cells.iter().enumerate().filter(|(_, cell)| !cell.text.is_empty());
    let row = |item: usize| order.row(item).or(has_gaps.then_some(item + 1));
    html! {
        <div
            class={classes!("cells", from.map(|_| "packet"))}
            data-from={from.map(Place::id)}
            translate="no"
        >
            { for filled.map(|(item, cell)| cell.view(row(item))) }
        </div>
    }
}
