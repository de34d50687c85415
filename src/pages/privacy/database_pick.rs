use yew::prelude::*;

use crate::ui::Pick;

pub fn database_pick(databases: usize, chosen: usize, onchange: &Callback<usize>) -> Html {
    let options = Vec::from_iter((1..=databases).map(|database| (database, database.to_string())));
    html! { <Pick<usize> label="Database" {options} {chosen} {onchange} /> }
}
