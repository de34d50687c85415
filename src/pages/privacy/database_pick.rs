use yew::prelude::*;

use crate::ui::pick;

/// A menu of the databases, which are numbered from 1.
pub fn database_pick(databases: usize, chosen: usize, onchange: &Callback<usize>) -> Html {
    let numbers = Vec::from_iter((1..=databases).map(|database| database.to_string()));
    pick("Database", numbers, chosen - 1, onchange.reform(|place| place + 1))
}
