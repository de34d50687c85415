//! A recorded run as the rows of its map.

use hushpick_recorder::Moment;

use super::Scene;
use crate::state::Playback;
use crate::ui::{MapRow, When};

/// The questions that are known in `scene`, as they stand at the playback's step. The run's last
/// scene gives the whole map. Each row leads to the step at which its answers arrive.
pub fn map_rows(scene: &Scene, playback: &Playback) -> Vec<MapRow> {
    let timeline = playback.recording.timeline(playback.viewpoint());
    let now = timeline.iter().rfind(|step| step.0 <= playback.step());
    let arrivals = timeline.iter().filter(|step| step.1 == Moment::Answer).map(|step| step.0);
    let arrived = arrivals.clone().filter(|&step| step <= playback.step()).count();
    let (past, under_way) = match now.map(|step| step.1) {
        Some(Moment::Draw | Moment::Build | Moment::Send | Moment::Compute) => (arrived, true),
        Some(Moment::Answer | Moment::Subtract) => (arrived - 1, true),
        _ => (arrived, false),
    };
    let exchanges = (scene.drawing().exchanges)(scene).into_iter().zip(arrivals).enumerate();
    let timed = exchanges.flat_map(|(place, (rows, step))| {
        let when = match place {
            _ if place < past => When::Past,
            _ if place == past && under_way => When::Present,
            _ => When::Future,
        };
        rows.into_iter().map(move |row| MapRow { when, step, ..row })
    });
    timed.collect()
}

#[cfg(test)]
mod tests {
    use hushpick::{Method, theory};
    use hushpick_lab::variant;
    use hushpick_recorder::Viewpoint;

    use super::*;
    use crate::state::{Seek, presets};

    fn whole_map(playback: &Playback) -> Vec<MapRow> {
        map_rows(&Scene::new(&playback.finished()), playback)
    }

    fn marks(rows: &[MapRow], counts: impl Fn(&MapRow) -> bool) -> usize {
        rows.iter().filter(|row| counts(row)).map(|row| row.marks().count()).sum()
    }

    /// Every step of every example, under every method.
    fn every_step(viewpoint: Viewpoint, check: impl Fn(&Playback)) {
        for preset in (0..presets::PRESETS.len()).map(presets::preset) {
            for (&method, databases) in Method::ALL.iter().flat_map(|own| [(own, 2), (own, 4)]) {
                let scenario = variant(&preset, |settings| {
                    (settings.method, settings.databases) = (method, databases);
                    settings.threshold = Some(2);
                });
                let mut playback = Playback::new(&scenario.unwrap()).unwrap();
                playback.watch_as(viewpoint);
                for step in 0..=playback.recording.last_step() {
                    playback.seek(Seek::To(step));
                    check(&playback);
                }
            }
        }
    }

    #[test]
    fn a_mark_is_a_downloaded_number_and_leads_to_its_arrival() {
        every_step(Viewpoint::Everyone, |playback| {
            let (rows, scene) = (whole_map(playback), Scene::new(playback));
            assert_eq!(marks(&rows, |_| true) as u64, theory::download(playback.scenario()));
            assert_eq!(marks(&rows, |row| row.step <= playback.step()), scene.download());
            assert_eq!(scene.marks().len(), scene.download());
            if scene.view.moment == Moment::Answer {
                let arrives = |row: &MapRow| row.step == playback.step();
                assert!(rows.iter().all(|row| arrives(row) == (row.when == When::Present)));
            }
        });
    }

    #[test]
    fn a_party_s_map_holds_no_future_and_no_other_database() {
        every_step(Viewpoint::Client, |playback| {
            let mut begun = whole_map(playback);
            begun.retain(|row| row.when != When::Future);
            // Which rows are static is not known until the client has read them.
            if Scene::new(playback).scrambled().is_empty() {
                begun
                    .iter_mut()
                    .for_each(|row| row.label = row.label.replace(" (static)", "").into());
            }
            assert_eq!(map_rows(&Scene::new(playback), playback), begun);
        });
        every_step(Viewpoint::Database(2), |playback| {
            let rows = map_rows(&Scene::new(playback), playback);
            assert!(rows.iter().all(|row| row.databases == [2] && row.when != When::Future));
        });
    }
}
