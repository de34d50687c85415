//! Reads the catalogue, then each list against it.

use hushpick::{Draft, Goal, Party};

use crate::account::{Account, Preview, Reading};
use crate::catalogue::{self, Catalogue, ItemRows};
use crate::choices::{Choices, Need};
use crate::error::ReadError;
use crate::list::{self, Comparison, Entries};
use crate::parts::Unpack;
use crate::source::{Limits, Source, Sources};
use crate::table::{Columns, Role};
use crate::{sites, text};

const PARTIES: [(Party, Role); 2] = [(Party::Client, Role::Client), (Party::Server, Role::Server)];

#[derive(Clone, Copy, Debug)]
pub struct Reader {
    pub limits: Limits,
    /// Without it, workbooks and packed files are refused, and text that is not Unicode is Western.
    pub unpack: Option<Unpack>,
}

/// The catalogue, with whatever else its file holds.
struct Main<'a> {
    catalogue: Catalogue,
    /// Kept only if it has columns that a list could be compared with.
    rows: Option<ItemRows<'a>>,
    draft: Draft,
    /// The party whose export it is.
    owner: Option<usize>,
}

impl Reader {
    pub fn read(&self, sources: Sources<'_>, choices: &Choices) -> Reading {
        let all = [Some(sources.main), sources.lists[0], sources.lists[1]];
        let mut accounts =
            all.map(|source| Some(Account { name: source?.name.into(), ..Account::default() }));
        let mut notes = Vec::new();
        let draft = self.read_all(sources, choices, &mut accounts, &mut notes);
        Reading { draft, accounts, notes }
    }

    fn read_all(
        &self,
        sources: Sources<'_>,
        choices: &Choices,
        [account, list_accounts @ ..]: &mut [Option<Account>; 3],
        notes: &mut Vec<String>,
    ) -> Result<Draft, ReadError> {
        let account = account.get_or_insert_default();
        let main = self.read_main(sources, choices, account).map_err(|error| blame(account, error));
        // Each list is looked at whatever else fails, so that the page can show them all at once.
        let owner = main.as_ref().ok().and_then(|main| main.owner);
        let is_main = |party: usize| {
            sources.lists[party].is_some_and(|list| list.bytes == sources.main.bytes)
        };
        let is_catalogue = |party: usize| {
            let sheet = choices.sheets[party + 1].as_deref().or(choices.sheets[0].as_deref());
            let sheet = sheet.unwrap_or(sites::LIST_IN_ARCHIVE);
            // Of two exports, the first is the catalogue and the client's list.
            party == 0 && owner == Some(0)
                || is_main(party)
                    && account.sheet.as_ref().is_none_or(|taken| taken.eq_ignore_ascii_case(sheet))
        };
        let mut lists = [const { Ok(None) }; 2];
        for (party, account) in list_accounts.iter_mut().enumerate() {
            let (Some(source), Some(account)) = (sources.lists[party], account) else { continue };
            let against = main.as_ref().ok().map(|main| (main, is_catalogue(1 - party)));
            let list = self.read_list(source, party, choices, against, account);
            lists[party] = list.map_err(|error| blame(account, error));
        }
        let (Main { catalogue, mut draft, owner, .. }, [client, server]) = (main?, lists);
        let mut lists = [client?, server?];

        for (party, set) in [&mut draft.client, &mut draft.server].into_iter().enumerate() {
            if let Some((_, listed)) = &mut lists[party] {
                *set = std::mem::take(listed);
            }
            let name = PARTIES[party].0;
            if choices.sets[party] == Need::Ignored {
                set.clear();
                continue;
            }
            // An export that failed may be an empty file, so an empty set is pointed out.
            notes.extend(set.is_empty().then(|| format!("the {name} has no items")));
            if owner == Some(party) || is_main(party) {
                notes.push(format!(
                    "the {name}'s list is also the catalogue, which both parties see, so this suits a demonstration only"
                ));
            }
        }
        let titles =
            lists.iter().flatten().flat_map(|(entries, _)| entries.titles(&catalogue)).collect();
        draft.catalog = catalogue.captioned(titles)?;
        Ok(draft)
    }

    fn read_main<'a>(
        &self,
        sources: Sources<'a>,
        choices: &Choices,
        account: &mut Account,
    ) -> Result<Main<'a>, ReadError> {
        let mut document = self.open(sources.main, 0, choices, account)?;
        if document.is_json(sources.main.name) {
            account.is_scenario = true;
            let has_columns = choices.columns[..2].iter().any(Option::is_some);
            if has_columns || choices.decimal.is_some() || choices.by_order.is_some() {
                account
                    .notes
                    .push("a scenario file has no columns, order or decimal mark to choose".into());
            }
            let draft = Draft::from_json_with(&document.text, self.limits.items, text::composed)?;
            let catalogue = Catalogue::of(draft.catalog.clone());
            return Ok(Main { catalogue, rows: None, draft, owner: None });
        }
        let mut needs =
            [0, 1].map(|party| sources.lists[party].map_or(choices.sets[party], |_| Need::Ignored));
        let own = Role::ALL.into_iter().filter(|&role| {
            (role as usize).checked_sub(2).is_none_or(|party| needs[party] != Need::Ignored)
        });
        let chosen = Vec::from_iter(own.filter_map(|role| choices.column(role)));
        let mut layout = document.layout(&chosen);
        if let Some(table) =
            document.typed_as_table(sources.main.name, &layout, choices.column(Role::Item))
        {
            (layout, document) = (table.layout(&chosen), table);
        }
        let mut columns = Columns::new(&layout);
        columns.holds_both_sets = !needs.contains(&Need::Ignored);
        // If the user gives one party another column than was guessed, neither guess holds.
        columns.holds_both_sets &= PARTIES.iter().all(|&(_, role)| {
            let chosen = choices.column(role);
            chosen.is_none() || columns.find(role, chosen) == columns.find(role, None)
        });
        account.preview = Some(Preview::of(&columns));

        // An export with only the other party's list beside it is this party's list too.
        let is_owner = |&party: &usize| {
            let role = PARTIES[party].1;
            needs[party] != Need::Ignored
                && sources.lists[1 - party].is_some()
                && columns.is_open(role, choices)
        };
        let owner =
            (0..2).find(is_owner).filter(|_| columns.site.is_some_and(|site| site.is_export));
        owner.into_iter().for_each(|party| needs[party] = Need::Ignored);

        let table =
            catalogue::read(&document, &columns, choices, needs, self.limits.items, account)
                .map_err(|error| document.explain(&layout, error))?;
        let (catalog, mut sets) = (table.catalogue.catalog.clone(), table.sets);
        owner.into_iter().for_each(|party| sets[party] = (0..catalog.len()).collect());
        let [client, server] = sets;
        let mut draft = Draft::new(catalog, client, server);
        draft.settings.goal = if account.is_ranked { Goal::Min } else { draft.settings.goal };
        let rows =
            ItemRows { file: document.text, layout, clues: table.clues, offsets: table.offsets };
        let rows = Some(rows).filter(|rows| !rows.clues.is_empty());
        Ok(Main { catalogue: table.catalogue, rows, draft, owner })
    }

    /// A list's rows and its set. `against` is the catalogue, if it could be read, and whether that
    /// is also the other party's list.
    fn read_list(
        &self,
        source: Source<'_>,
        party: usize,
        choices: &Choices,
        against: Option<(&Main<'_>, bool)>,
        account: &mut Account,
    ) -> Result<Option<(Entries, Vec<usize>)>, ReadError> {
        let document = self.open(source, party + 1, choices, account)?;
        if source.name.to_ascii_lowercase().ends_with(".json")
            && document.text.trim_start().starts_with(['{', '['])
        {
            return Err(ReadError::new(
                "a list cannot be JSON; give one name per line, or a table such as a CSV export",
            ));
        }
        self.limits.check_lines(&document.text)?;
        let (role, chosen) = (PARTIES[party].1, choices.column(PARTIES[party].1));
        let layout = document.layout(chosen.as_slice());
        let columns = Columns::new(&layout);
        account.preview = layout.is_table().then(|| Preview::of(&columns));
        let Some((Main { catalogue, rows, .. }, is_a_list)) = against else { return Ok(None) };

        let mut entries = list::read(&document, &columns, (role, chosen), catalogue)
            .map_err(|error| document.explain(&layout, error))?;
        match entries.column {
            Some(_) => document.check_cells(&layout, |column| entries.uses(column))?,
            None => document.check_cells(&layout.with_every_row(), |_| true)?,
        }
        match (&mut account.preview, entries.column) {
            (Some(preview), Some(_)) => preview.found[Role::Item as usize] = entries.column,
            (preview, _) => *preview = None,
        }
        let checked = entries.check(&document.text, catalogue, choices.skip_unknown, is_a_list);
        if let Some(items) = rows {
            let comparison =
                Comparison { file: &document.text, columns: &columns, catalogue, items };
            account.doubts.extend(comparison.settle(&mut entries, choices.keep_mismatches));
        }
        account.notes.append(&mut entries.notes);
        checked?;
        let set = entries.set(catalogue);
        let matches = entries.report(catalogue, set.len());
        (account.left_out, account.matches) =
            (matches.rows - matches.matched_rows(), Some(matches));
        Ok(Some((entries, set)))
    }
}

/// Keeps an error in its file's account, and gives it the file's name.
fn blame(account: &mut Account, error: ReadError) -> ReadError {
    account.error = Some(error.clone());
    error.in_file(&account.name)
}
