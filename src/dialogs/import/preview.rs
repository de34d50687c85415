//! The top of a table as the reader split it, and the menus that say how to read it.

use std::rc::Rc;

use hushpick::Goal;
use hushpick_files::{Account, Choices, Decimal, Role};
use yew::prelude::*;

use super::form::Change;
use crate::ui::{Field, Scroller, Select};

const BY_ORDER: &str = "order";
const MARKS: [(&str, Option<Decimal>); 3] =
    [("detect", None), ("point", Some(Decimal::Point)), ("comma", Some(Decimal::Comma))];

/// `place` is 0 for the catalogue. In a list, the one role's column is the column of names.
pub fn table_preview(
    place: usize,
    account: &Rc<Account>,
    roles: &[Role],
    choices: &Choices,
    goal: Goal,
    onchange: &Callback<Change>,
) -> Html {
    let preview = account.preview.as_ref().filter(|preview| !preview.headers.is_empty());
    let headers = (1..).zip(preview.iter().flat_map(|preview| &preview.headers));
    let columns: Vec<(String, String)> = headers
        .map(|(number, header): (usize, _)| {
            (
                number.to_string(),
                if header.is_empty() { format!("column {number}") } else { header.clone() },
            )
        })
        .collect();
    let column_menu = |&role: &Role| {
        let label = match role {
            Role::Item => "Item column",
            Role::Score => "Score column",
            Role::Client if place == 0 => "Client column",
            Role::Server if place == 0 => "Server column",
            Role::Client => "Client's names",
            Role::Server => "Server's names",
        };
        let found = preview
            .and_then(|preview| preview.found[if place == 0 { role } else { Role::Item } as usize]);
        let (mut options, mut chosen) =
            (columns.clone(), found.map(|column| (column + 1).to_string()));
        if role == Role::Score {
            options.push((BY_ORDER.into(), "none: earlier rows are better".into()));
            chosen = choices.by_order.map(|_| BY_ORDER.into()).or(chosen);
        }
        let chosen = choices.columns[role as usize].clone().or(chosen).unwrap_or_default();
        let onchange = onchange.reform(move |column: String| match column.as_str() {
            BY_ORDER => Change::ByOrder,
            _ => Change::Column(role, Some(column).filter(|column| !column.is_empty())),
        });
        menu_field(label, &options, &chosen, found.is_none(), &onchange)
    };
    let same = |name: &str| (name.to_owned(), name.to_owned());
    let sheet_menu = menu_field(
        ["Sheet", "Client's sheet", "Server's sheet"][place],
        &Vec::from_iter(account.sheets.iter().map(|name| same(name))),
        &choices.sheets[place].clone().or(account.sheet.clone()).unwrap_or_default(),
        false,
        &onchange.reform(move |name| Change::Sheet(place, name)),
    );
    let goal_menu = menu_field(
        "Best is",
        &[("max".into(), "highest".into()), ("min".into(), "lowest".into())],
        goal.name(),
        false,
        &onchange.reform(|name: String| Change::Goal(name.parse().unwrap_or_default())),
    );
    let decimal_menu = menu_field(
        "Decimal mark",
        &MARKS.map(|mark| same(mark.0)),
        MARKS.iter().find(|mark| mark.1 == choices.decimal).map_or("", |mark| mark.0),
        false,
        &onchange.reform(|name: String| {
            Change::Decimal(MARKS.iter().find(|mark| mark.0 == name).and_then(|mark| mark.1))
        }),
    );
    html! {
        <>
            <div class="controls">
                if !account.sheets.is_empty() { { sheet_menu } }
                if preview.is_some() { <>{ for roles.iter().map(column_menu) }</> }
                if preview.is_some() && place == 0 { { goal_menu }{ decimal_menu } }
            </div>
            if let Some(preview) = preview {
                <Scroller class="table" label={format!("The first rows of {}", account.name)}>
                    <table translate="no">
                        <thead>
                            <tr>
                                for (_, name) in &columns {
                                    <th scope="col"><bdi>{ name }</bdi></th>
                                }
                            </tr>
                        </thead>
                        <tbody>
                            for row in &preview.rows {
                                <tr>for cell in row { <td><bdi>{ cell }</bdi></td> }</tr>
                            }
                        </tbody>
                    </table>
                </Scroller>
            }
        </>
    }
}

fn menu_field(
    label: &'static str,
    options: &[(String, String)],
    chosen: &str,
    can_unchoose: bool,
    onchange: &Callback<String>,
) -> Html {
    let blank = (chosen.is_empty() || can_unchoose).then(|| (String::new(), "choose…".into()));
    html! {
        <Field {label}>
            <Select
                {label}
                options={Vec::from_iter(blank.into_iter().chain(options.iter().cloned()))}
                chosen={chosen.to_owned()}
                {onchange}
            />
        </Field>
    }
}
