use std::rc::Rc;

use hushpick::{ChaCha, Scenario};
use hushpick_recorder::{Recording, View, Viewpoint};

/// The most items that the stage draws and the editor holds. Larger runs go to a worker.
pub const MAX_STAGE_ITEMS: usize = 64;

const END: usize = usize::MAX;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Seek {
    Previous,
    Next,
    To(usize),
    End,
}

/// A recorded run, and where and as whom it is being watched.
#[derive(Clone)]
pub struct Playback {
    pub recording: Rc<Recording>,
    /// The run before the last edit, until the viewer steps on.
    earlier: Option<Rc<Recording>>,
    /// Kept as asked for, not clamped, so that passing through a shorter run loses no place.
    place: usize,
    viewpoint: Viewpoint,
}

impl PartialEq for Playback {
    fn eq(&self, other: &Self) -> bool {
        let parts = |own: &Self| {
            let runs = (Rc::as_ptr(&own.recording), own.earlier.as_ref().map(Rc::as_ptr));
            (runs, own.step(), own.viewpoint())
        };
        parts(self) == parts(other)
    }
}

impl Playback {
    pub fn new(scenario: &Scenario) -> Option<Self> {
        (scenario.catalog().len() <= MAX_STAGE_ITEMS).then(|| {
            let mut randomness = ChaCha::from_seed(scenario.settings().seed.unwrap_or(0));
            Self {
                recording: Rc::new(Recording::new(scenario, &mut randomness)),
                earlier: None,
                place: 0,
                viewpoint: Viewpoint::Everyone,
            }
        })
    }

    /// The same place and viewpoint in another run. One that `continues` an edit, as the second
    /// digit of a score does, is compared with the run from before the first.
    pub fn rerun(&self, scenario: &Scenario, continues: bool) -> Option<Self> {
        let earlier = self.earlier.as_ref().filter(|_| continues).unwrap_or(&self.recording);
        let earlier = Some(earlier.clone());
        Self::new(scenario).map(|new| Self { recording: new.recording, earlier, ..*self })
    }

    /// This run at its last step.
    pub fn finished(&self) -> Self {
        Self { place: END, ..self.clone() }
    }

    /// The last step of the run before the last edit.
    pub fn before_edit(&self) -> Option<Self> {
        Some(Self { recording: self.earlier.clone()?, earlier: None, place: END, ..*self })
    }

    pub fn scenario(&self) -> &Scenario {
        self.recording.scenario()
    }

    pub fn step(&self) -> usize {
        self.place.min(self.recording.last_step())
    }

    pub fn at_end(&self) -> bool {
        self.place >= self.recording.last_step()
    }

    pub fn viewpoint(&self) -> Viewpoint {
        match self.viewpoint {
            Viewpoint::Database(database) => {
                Viewpoint::Database(database.clamp(1, self.scenario().settings().databases))
            }
            other => other,
        }
    }

    pub fn watch_as(&mut self, viewpoint: Viewpoint) {
        self.viewpoint = viewpoint;
    }

    pub fn view(&self) -> View {
        self.recording.view(self.step(), self.viewpoint())
    }

    /// The steps that the viewpoint takes part in, and the place among them of the one shown.
    pub fn timeline(&self) -> (Vec<usize>, usize) {
        let steps: Vec<usize> =
            self.recording.timeline(self.viewpoint()).iter().map(|step| step.0).collect();
        let shown = steps.partition_point(|&step| step <= self.step()) - 1;
        (steps, shown)
    }

    pub fn seek(&mut self, seek: Seek) {
        let (steps, shown) = self.timeline();
        let step = match seek {
            Seek::Previous => steps[shown.saturating_sub(1)],
            Seek::Next => steps.get(shown + 1).copied().unwrap_or(END),
            Seek::To(step) => step,
            Seek::End => END,
        };
        self.earlier = None;
        self.place = if step >= self.recording.last_step() { END } else { step };
    }
}
