//! The checks before any query: one deal, different seats, this catalogue and these settings.

use hushpick::{Catalog, Seat, Settings, Terms};

use crate::apart::party::SAME_CATALOGUE;
use crate::failure::Failure;

/// Takes each database's name and greeting.
pub fn check(
    greetings: &[(&str, &Seat)],
    catalog: &Catalog,
    settings: &Settings,
) -> Result<Terms, Failure> {
    let (first_name, first) = greetings[0];
    for (place, &(name, seat)) in greetings.iter().enumerate() {
        let misfit = |why| Failure::BadInput(format!("the deal at {name} does not fit: {why}"));
        seat.terms.check_settings(settings).map_err(|error| misfit(error.to_string()))?;
        seat.terms
            .check_catalog(catalog)
            .map_err(|error| misfit(format!("{error}; {SAME_CATALOGUE}")))?;
        if (seat.deal, &seat.terms) != (first.deal, &first.terms) {
            return Err(Failure::BadInput(format!(
                "{first_name} and {name} hold replicas of different deals; all must be of one"
            )));
        }
        let earlier = greetings[..place].iter().find(|other| other.1.database == seat.database);
        if let Some((other_name, _)) = earlier {
            return Err(Failure::BadInput(format!(
                "{other_name} and {name} have the same seat, {}; each needs its own replica",
                seat.database
            )));
        }
    }
    Ok(first.terms.clone())
}
