use crate::*;

#[test]
fn each_sites_layouts_need_no_choice() {
    for (table, expected) in [
        (
            "\"position\",\"const\",\"created\",\"Title\",\"Title type\",\"You rated\",\"IMDb Rating\",\"Year\"\n\
             \"1\",\"tt0000001\",\"Sun Aug 26\",\"Up\",\"Feature Film\",\"3\",\"8.3\",\"2009\"",
            "Up=8.3",
        ),
        ("Const,Your Rating,Title,IMDb Rating\ntt0000001,3,Up,", "Up=3"),
        (
            "tconst\tprimaryTitle\tstartYear\taverageRating\ntt0000001\tUp\t\\N\t8.3\ntt0000002\tB\t1\t\\N",
            "Up=8.3",
        ),
        (
            "Date,Name,Year,Letterboxd URI,Rating\n2020-01-01,Up,2009,https://boxd.it/a,4.5",
            "Up=4.5",
        ),
        (
            "Date,Name,Year,Letterboxd URI,Rating,Rewatch\n2020-01-01,Up,2009,https://boxd.it/a,4,\n\
             2021-01-01,Up,2009,https://boxd.it/b,4,Yes\n2022-01-01,Up,2009,https://boxd.it/c,,Yes",
            "Up=4",
        ),
        (
            "Book Id,Title,Author,My Rating,Average Rating\n1,Emma,Austen,0,4.03\n2,Mine,Me,5,0.00",
            "Emma=4.03",
        ),
        (
            "objectname,objectid,rating,baverage,average,year,yearpublished\nGo,1,9,7.1,7.6,,-2200\nNew,2,N/A,0,0,,0",
            "Go=7.6",
        ),
        ("objectname,objectid,rating\nGo,1,9\nLudo,2,0", "Go=9"),
        ("id,name,yearpublished,rank,bayesaverage,average\n1,Go,1990,4,7.1,7.6", "Go=7.6"),
        (
            "Track URI,Track Name,Album Name,Artist Name(s),Popularity\nspotify:track:a,Hum,Best,Duo,0",
            "Hum=0",
        ),
        (
            "movieId,title,genres,rating\n1,\"Matrix, The (1999)\",Action,4.2",
            "Matrix, The (1999)=4.2",
        ),
    ] {
        assert_eq!(items(table), expected);
    }
}

#[test]
fn unknown_tables_are_guessed_where_a_person_would_not_hesitate() {
    for (table, expected) in [
        ("Restaurant,Cuisine,Points\nLuigi,Italian,4\nMario,Italian,3", "Luigi=4|Mario=3"),
        ("Rank,Titel,Jahr,Wertung\n1,Up,2009,\"8,5\"\n2,Heat,1995,8", "Up=8.5|Heat=8"),
        ("Up,2009,8.3\nHeat,1995,8", "Up=8.3|Heat=8"),
        (",film,points\n0,Up,5\n1,Heat,7", "Up=5|Heat=7"),
        ("Title,Rating,Stars\nUp,PG,4", "Up=4"),
        ("Title,My Score,Critic Score\nUp,1,88", "Up=88"),
        ("Title,My Rating,vote_average\nUp,1,7.9", "Up=7.9"),
        ("Title,Rating,Average\nUp,1,7.9", "Up=1"),
        ("Title,Rating,Metascore\nUp,8.3,88", "Up=8.3"),
        ("Title,My Rating\nUp,0", "Up=0"),
        ("Artist,Album,Rating,Num Ratings\nDuo,Best,4,900", "Best=4"),
        ("Flat,Rent\nSmall,$950\nLarge,\"$1,200.50\"\nFree,0", "Small=950|Large=1200.5|Free=0"),
        ("Movie,Tomato Score\nUp,98%\nSoon,tbd", "Up=98"),
    ] {
        assert_eq!(items(table), expected);
    }
    let parties = against("Film,Score,Ana,Ben\nUp,1,x,\nHeat,2,x,x", None).unwrap();
    assert_eq!((parties.draft.client, parties.draft.server), (vec![0, 1], vec![1]));
    assert!(parties.notes[0].contains("the client's items from \"Ana\""));
    assert!(
        against("Film,Score,Colour,Sound\nUp,1,x,x", Some("Up")).unwrap().draft.server.is_empty()
    );
}

#[test]
fn the_rest_is_asked() {
    for (table, role) in [
        ("Title,Critic Score,Audience Score\nUp,88,90", Role::Score),
        ("Flat,Rent,Size\nSmall,950,30", Role::Score),
        ("Rank,Title,Year\n1,Up,2009\n2,Heat,1995", Role::Score),
        ("From,To,Score\nRome,Oslo,1\nBern,Graz,2", Role::Item),
    ] {
        assert_eq!(against(table, None).unwrap_err().needs, Some(Choice::Column(role)), "{table}");
    }
    let mixed = against("item,score\nA,85%\nB,0.9", None).unwrap_err();
    assert!(
        mixed
            .to_string()
            .contains("row 3: the score of \"B\" is \"0.9\", which is not in the same unit")
    );
}

#[test]
fn only_shared_titles_get_a_longer_name_and_no_longer_than_needed() {
    for (table, expected) in [
        (
            "title,year,director,score\nM,1931,Lang,1\nM,1951,Losey,2\nUp,2009,Docter,3",
            "M (1931)=1|M (1951)=2|Up=3",
        ),
        (
            "title,year,director,score\nM,1931,Lang,1\nM,2007,Lee,2\nM,2007,Hiroki,3",
            "M (1931)=1|M (2007, Lee)=2|M (2007, Hiroki)=3",
        ),
        (
            "title,year,author,score\nOdes,1819,Keats,1\nOdes,1820,Shelley,1",
            "Odes (Keats)=1|Odes (Shelley)=1",
        ),
        ("id,title,score\n7,M,1\n8,M,2", "M (7)=1|M (8)=2"),
        (
            "const,title,year,score\ntt0000001,M,1931,1\ntt0000002,M,,2\ntt0000001,M,1931,1",
            "M (1931)=1|M (tt0000002)=2",
        ),
        ("title,year,score\nM,1931,1\nM,1951,", "M=1"),
        ("title,year,score\nM,,1\nM,1931,1", "M=1"),
        (
            "title,year,score\nM,1931,1\nM,1951,2\nM (1931),,3",
            "M (1931) (item 1)=1|M (1951)=2|M (1931)=3",
        ),
    ] {
        assert_eq!(items(table), expected);
    }
    for table in ["title,year,score\nM,1931,1\nM,1931,2", "title,year,score\nM,1931,1\nM,,2"] {
        assert!(against(table, None).unwrap_err().to_string().contains("has two scores"));
    }
}

#[test]
fn files_in_any_order_find_their_places() {
    let catalogue = "Title,Year,Rating\nUp,2009,8";
    let watchlist = "Date,Name,Year,Letterboxd URI\n2020,Up,2009,https://boxd.it/a\n2020,M,1931,https://boxd.it/b";
    let rated = "Const,Title,IMDb Rating\ntt0000001,Up,8\ntt0000002,M,8\ntt0000003,Z,8";
    let arrange = |texts: &[&str]| {
        let sources = Vec::from_iter(
            texts.iter().map(|text| Source { name: "file", bytes: text.as_bytes() }),
        );
        Reader { limits: Limits::PAGE, unpack: None }.arrange(&sources)
    };
    assert_eq!(arrange(&[rated, watchlist, catalogue]), [Some(2), Some(0), Some(1)]);
    assert_eq!(arrange(&["Up\nM\nZ\nIt", catalogue]), [Some(1), Some(0), None]);
    assert_eq!(arrange(&[watchlist, watchlist]), [Some(0), None, Some(1)]);
    assert_eq!(arrange(&[watchlist, rated]), [Some(1), None, Some(0)]);
}

fn rows(most: usize) -> impl Strategy<Value = String> {
    let row = ("(M|m|Up|The Fly|M \\(1931\\))", "(|1931|1932|1986)", 0..9_u8);
    let row = row.prop_map(|(title, year, id)| {
        format!("{title},{year},tt000000{id},{}\n", ["", "1", "2"][usize::from(id % 3)])
    });
    prop::collection::vec(row, 1..most).prop_map(|rows| rows.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::with_cases(300) })]

    #[test]
    fn the_catalogue_is_the_same_whatever_the_lists(
        header in "(Title,Year,Const,Rating|Title,Year,id,Rating|Note,Year,item,Rating)",
        body in rows(12),
        lists in [("(Title,Year,Const,x|Name,Year,x,y)", rows(6)), ("(Title,Year,Const,x|Title,x,y,z)", rows(6))],
    ) {
        let catalogue = format!("{header}\n{body}");
        let [client, server] = lists.map(|(header, rows)| format!("{header}\n{rows}"));
        let read = |lists, sets| import(catalogue.as_bytes(), lists, &Choices { sets, ..Choices::default() }).map(|import| import.draft);
        let owned = |draft: &Draft| Vec::from_iter(draft.catalog.items().map(|(name, score)| (name.to_owned(), score)));
        if let Ok(both) = read([Some(&client), Some(&server)], [Need::Required; 2]) {
            let alone = read([None; 2], [Need::Ignored; 2]).unwrap();
            let own = read([Some(&client), None], [Need::Required, Need::Ignored]).unwrap();
            prop_assert_eq!(owned(&both), owned(&alone));
            prop_assert_eq!(owned(&own), owned(&alone));
            prop_assert_eq!((own.client, own.server), (both.client, vec![]));
        }
    }
}
