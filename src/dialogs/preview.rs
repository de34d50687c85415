//! The top of a table as the reader split it, and a choice of column for each role.

use hushpick_files::{Choices, Preview, Role};
use yew::prelude::*;

use crate::ui::{div, element, field, select, table};

const COLUMNS_SHOWN: usize = 60;

/// In a `list`, the one role's column is the column of names.
pub fn preview(
    preview: &Preview,
    roles: &[Role],
    list: bool,
    choices: &Choices,
    choose: &Callback<(Role, Option<String>)>,
) -> Html {
    let headers = preview.layout.headers.iter().take(COLUMNS_SHOWN);
    let names: Vec<String> = (1..)
        .zip(headers)
        .map(
            |(number, header)| {
                if header.is_empty() { format!("column {number}") } else { header.clone() }
            },
        )
        .collect();
    let role_choice = |&role: &Role| {
        let label = match (role, list) {
            (Role::Item, _) => "Item column",
            (Role::Score, _) => "Score column",
            (Role::Client, false) => "Client column",
            (Role::Server, false) => "Server column",
            (Role::Client, true) => "Client's names",
            (Role::Server, true) => "Server's names",
        };
        let found = preview.found[if list { Role::Item } else { role } as usize]
            .map(|column| (column + 1).to_string());
        let chosen = choices.columns[role as usize].clone().or(found).unwrap_or_default();
        let columns = (1..).zip(&names).map(|(number, name)| (number.to_string(), name.clone()));
        let options = chosen
            .is_empty()
            .then(|| (String::new(), "choose…".into()))
            .into_iter()
            .chain(columns)
            .collect();
        field(
            label,
            select(
                label,
                options,
                &chosen,
                choose.reform(move |column: String| {
                    (role, Some(column).filter(|column| !column.is_empty()))
                }),
            ),
        )
    };
    let cells = |texts: &[String]| {
        texts
            .iter()
            .take(COLUMNS_SHOWN)
            .map(|text| element("bdi", "", [text.as_str().into()]))
            .collect()
    };
    let rows =
        table("The first rows", cells(&names), preview.rows.iter().map(|row| cells(row)).collect());
    Html::from_iter([rows, div("controls", Vec::from_iter(roles.iter().map(role_choice)))])
}
