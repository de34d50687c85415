mod attacks;
mod audit;
mod claims;
mod figures;
mod sealed;
mod sweep;

use hushpick::{CatalogBuilder, ChaCha, Draft, Method, Scenario, Settings};
use hushpick_recorder::{Recording, View, Viewpoint};

fn scenario(
    scores: &[u8],
    client: &[usize],
    server: &[usize],
    change: impl FnOnce(&mut Settings),
) -> Scenario {
    let mut catalog = CatalogBuilder::default();
    for (item, &score) in scores.iter().enumerate() {
        catalog.push(&item.to_string(), score.into());
    }
    let mut draft = Draft::new(catalog.build().unwrap(), client.to_vec(), server.to_vec());
    draft.settings.threshold = Some(2);
    change(&mut draft.settings);
    draft.validate().unwrap()
}

const SCORINGS: [[u8; 8]; 3] =
    [[4, 5, 4, 3, 5, 2, 4, 5], [4, 5, 3, 3, 5, 2, 3, 5], [4, 4, 4, 4, 4, 4, 5, 4]];
const CLIENT: [usize; 4] = [0, 2, 3, 6];
const SERVER: [usize; 5] = [1, 2, 3, 6, 7];

fn movie(change: impl FnOnce(&mut Settings)) -> Scenario {
    scenario(&SCORINGS[0], &CLIENT, &SERVER, change)
}

fn every_pair_of_lists(items: usize) -> impl Iterator<Item = (Vec<usize>, Vec<usize>)> {
    let lists = move || (0..=items).flat_map(move |size| hushpick_lab::sets::subsets(items, size));
    lists().flat_map(move |one| lists().map(move |two| (one.clone(), two)))
}

fn final_view(scenario: &Scenario, viewpoint: Viewpoint) -> View {
    Recording::new(scenario, &mut ChaCha::from_seed(1)).view(usize::MAX, viewpoint)
}
