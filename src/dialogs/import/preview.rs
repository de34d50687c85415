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

#[derive(PartialEq, Properties)]
pub struct Props {
    /// 0 for the catalogue. In a list, the one role's column is the column of names.
    pub place: usize,
    pub account: Rc<Account>,
    pub roles: Vec<Role>,
    pub choices: Choices,
    pub goal: Goal,
    pub onchange: Callback<Change>,
}

#[component]
pub fn TablePreview(Props { place, account, roles, choices, goal, onchange }: &Props) -> Html {
    let place = *place;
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
        html! { <Menu {label} {options} {chosen} can_unchoose={found.is_none()} {onchange} /> }
    };
    let same = |name: &str| (name.to_owned(), name.to_owned());
    html! {
        <>
            <div class="controls">
                if !account.sheets.is_empty() {
                    <Menu
                        label={["Sheet", "Client's sheet", "Server's sheet"][place]}
                        options={Vec::from_iter(account.sheets.iter().map(|name| same(name)))}
                        chosen={choices.sheets[place].clone().or(account.sheet.clone()).unwrap_or_default()}
                        onchange={onchange.reform(move |name| Change::Sheet(place, name))}
                    />
                }
                if preview.is_some() {
                    <>{ for roles.iter().map(column_menu) }</>
                }
                if preview.is_some() && place == 0 {
                    <Menu
                        label="Best is"
                        options={vec![("max".into(), "highest".into()), ("min".into(), "lowest".into())]}
                        chosen={goal.name()}
                        onchange={onchange.reform(|name: String| Change::Goal(name.parse().unwrap_or_default()))}
                    />
                    <Menu
                        label="Decimal mark"
                        options={MARKS.map(|mark| same(mark.0)).to_vec()}
                        chosen={MARKS.iter().find(|mark| mark.1 == choices.decimal).map_or("", |mark| mark.0)}
                        onchange={onchange.reform(|name: String| {
                            Change::Decimal(MARKS.iter().find(|mark| mark.0 == name).and_then(|mark| mark.1))
                        })}
                    />
                }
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

#[derive(PartialEq, Properties)]
struct MenuProps {
    label: &'static str,
    options: Vec<(String, String)>,
    chosen: AttrValue,
    #[prop_or_default]
    can_unchoose: bool,
    onchange: Callback<String>,
}

#[component]
fn Menu(MenuProps { label, options, chosen, can_unchoose, onchange }: &MenuProps) -> Html {
    let blank = (chosen.is_empty() || *can_unchoose).then(|| (String::new(), "choose…".into()));
    html! {
        <Field label={*label}>
            <Select
                label={*label}
                options={Vec::from_iter(blank.into_iter().chain(options.clone()))}
                {chosen}
                {onchange}
            />
        </Field>
    }
}
