use yew::prelude::*;

use crate::ui::Pick;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub databases: usize,
    pub chosen: usize,
    pub onchange: Callback<usize>,
}

#[component]
pub fn DatabasePick(Props { databases, chosen, onchange }: &Props) -> Html {
    let options = Vec::from_iter((1..=*databases).map(|database| (database, database.to_string())));
    html! { <Pick<usize> label="Database" {options} chosen={*chosen} {onchange} /> }
}
