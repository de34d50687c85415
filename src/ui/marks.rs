//! A cost is something to count: one mark is one downloaded number.

use hushpick_files::text::count;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// The answer to noise alone.
    Square,
    /// The answer to a query that hides a question.
    Disc,
}

impl Shape {
    pub(super) fn class(self) -> &'static str {
        match self {
            Self::Square => "mark square",
            Self::Disc => "mark disc",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum When {
    Past,
    Present,
    Future,
}

impl When {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Past => "past",
            Self::Present => "present",
            Self::Future => "future",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    pub shape: Shape,
    pub when: When,
    /// Marks with one mask are joined by a line.
    pub mask: usize,
}

impl Mark {
    /// The answers to this many probes, in the order of their arrival.
    pub fn for_probes(probes: usize, databases: usize) -> Vec<Self> {
        let answers = |place: usize| {
            let mask = place / (databases - 1) + 1;
            let noise = place.is_multiple_of(databases - 1).then_some(Shape::Square);
            let shapes = noise.into_iter().chain([Shape::Disc]);
            shapes.map(move |shape| Self { shape, when: When::Past, mask })
        };
        (0..probes).flat_map(answers).collect()
    }

    /// The answers where every database sends a bit for each row, and only the last gets more
    /// than noise.
    pub fn for_bits(rows: usize, databases: usize) -> Vec<Self> {
        let answer = |place: usize| Self {
            shape: if place % databases == databases - 1 { Shape::Disc } else { Shape::Square },
            when: When::Past,
            mask: place / databases + 1,
        };
        (0..rows * databases).map(answer).collect()
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub marks: Vec<Mark>,
    /// What a screen reader hears, if not the number of marks.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    #[prop_or_default]
    pub class: Classes,
}

/// Marks side by side.
#[component]
pub fn Marks(Props { marks, label, class }: &Props) -> Html {
    let label = label.clone().unwrap_or_else(|| count(marks.len(), "number").into());
    html! {
        <span class={classes!("marks", class.clone())} role="img" aria-label={label}>
            for joined in marks.chunk_by(|one, next| one.mask == next.mask) {
                <span class="joined">
                    for mark in joined {
                        <span class={mark.shape.class()} data-when={mark.when.name()} />
                    }
                </span>
            }
        </span>
    }
}

/// What the marks and their line mean.
#[component]
pub fn Legend() -> Html {
    html! {
        <p class="mark-key">
            <span class={Shape::Square.class()} />
            { "noise alone" }
            <span class={Shape::Disc.class()} />
            { "question" }
            <span class="joined" />
            { "one mask" }
        </p>
    }
}

#[cfg(test)]
mod tests {
    use hushpick::theory::download_for;

    use super::*;

    fn drawn(marks: &[Mark]) -> String {
        let letter = |mark: &Mark| if mark.shape == Shape::Square { '□' } else { '○' };
        let joined = marks.chunk_by(|one, next| one.mask == next.mask);
        Vec::from_iter(joined.map(|marks| String::from_iter(marks.iter().map(letter)))).join(" ")
    }

    #[test]
    fn there_is_a_mark_for_each_number_that_theorem_2_counts() {
        let movie = [2, 3, 4].map(|databases| drawn(&Mark::for_probes(3, databases)));
        assert_eq!(movie, ["□○ □○ □○", "□○○ □○", "□○○○"]);
        for (probes, databases) in (0..20).flat_map(|probes| (2..9).map(move |n| (probes, n))) {
            let marks = Mark::for_probes(probes, databases).len();
            assert_eq!(marks as u64, download_for(probes, databases));
        }
        assert_eq!(drawn(&Mark::for_bits(2, 3)), "□□○ □□○");
    }
}
