//! One work is one item, and two works are two.

use crate::*;

#[test]
fn one_id_is_one_item_under_either_name() {
    let games = "objectname,objectid,average\nLes Colons,13,7.1\nLudo,20,4\nThe Settlers,13,7.1";
    assert_eq!(items(games), "Les Colons=7.1|Ludo=4");
    for list in ["The Settlers", "les colons", "Name,Note\nThe Settlers,\nLes Colons,"] {
        assert_eq!(found(games, list), "Les Colons", "{list}");
    }
    let rated_once = "Const,Title,Your Rating\ntt0000001,Oben,\ntt0000001,Up,8\ntt0000002,M,7";
    assert_eq!(found(rated_once, "Oben"), "Up");
    let marked = read("id,item,score,client,server\n7,Oben,8,1,0\n8,M,1,1,1\n7,Up,8,0,1").unwrap();
    assert_eq!((marked.client, marked.server), (vec![0, 1], vec![0, 1]));
    // These ids are those of a series, or of nothing.
    assert_eq!(
        items("id,item,score\n7,Part 1,8\n7,Part 2,8\n7,Part 3,6"),
        "Part 1=8|Part 2=8|Part 3=6"
    );
    assert_eq!(items("id,item,score\n0,Up,8\n0,M,8"), "Up=8|M=8");
}

#[test]
fn a_reissue_is_its_album_but_a_remake_is_not_its_film() {
    let albums =
        "Artist,Title,Year,Rating\nEcho Park,Dusk,1979,9\nSolo,Solo,1977,8\nSolo,Solo,1980,7";
    assert_eq!(
        found(albums, "Artist,Title,Released\nEcho Park,Dusk,2019\nSolo,Solo,1980"),
        "Dusk|Solo (1980)"
    );
    assert_eq!(
        found(albums, "Artist,Title,Released\nOthers,Dusk,1979\nSolo,Solo,1977"),
        "Solo (1977)"
    );
    assert!(
        against(albums, Some("Artist,Title,Year\nEcho Park,Dusk,2019"))
            .unwrap()
            .says("the years differ")
    );
    let films = "Title,Year,Director,Rating\nGames,1997,Haneke,8\nUp,2009,,7";
    assert_eq!(found(films, "Title,Year,Director\nGames,2007,Haneke\nUp,2009,"), "Up");
}

#[test]
fn an_author_is_found_under_any_header_and_over_two_columns() {
    let list = "Title,Artist\nHits,The Ferns\nDusk,\"Vale, Nora\"";
    for (header, hits, dusk) in [
        ("First Name,Last Name", "Omar,Reyes", "Nora,Vale"),
        ("Author Surname,Author Forename", "Reyes,Omar", "Vale,Nora"),
        ("Prénom,Nom", ",Other Band", "Nora,Vale"),
        ("Name,Vorname", "Reyes,Omar", "Vale,Nora"),
        ("Shelf,Written by", "a,Omar Reyes", "b,Nora Vale"),
        ("Primary Author,Additional Authors", "Omar Reyes,The Ferns", "Nora Vale,"),
        ("Artist's country,Nom(s) de l'artiste", "Peru,Omar Reyes", "Chile,Nora Vale"),
    ] {
        let catalogue = format!("{header},Title,Rating\n{hits},Hits,9\n{dusk},Dusk,8");
        assert_eq!(found(&catalogue, list), "Dusk", "{header}");
    }
    let one_year =
        "First Name,Last Name,Title,Year,Rating\nOmar,Reyes,Hits,2001,9\n,The Ferns,Hits,2001,9";
    assert_eq!(items(one_year), "Hits (Omar Reyes)=9|Hits (The Ferns)=9");
}

#[test]
fn editions_with_one_title_author_and_score_are_one_item() {
    let editions = String::from_iter((10..40).map(|id| format!("{id},Emma,Jane Austen,0,4\n")));
    let shelf = format!(
        "Book Id,Title,Author,My Rating,Average Rating\n{editions}5,Emma,Kaoru Mori,0,4\n6,Kim,Kipling,0,3"
    );
    assert_eq!(items(&shelf), "Emma (Jane Austen)=4|Emma (Kaoru Mori)=4|Kim=3");
    for list in ["Title,Authors\nEmma,J. Austen", "Book Id,Title,My Rating\n39,Ema,0"] {
        assert_eq!(found(&shelf, list), "Emma (Jane Austen)", "{list}");
    }
    assert!(against(&shelf, Some("Emma")).unwrap_err().to_string().contains("fits several items"));
    assert_eq!(
        items("title,author,score\nOn Liberty,J. S. Mill,4\nOn liberty,\"Mill, J.S.\",4"),
        "On Liberty=4"
    );
    let rated_once = "Book Id,Title,Author,My Rating\n1,Kim,Kipling,0\n2,Kim,Kipling,5";
    assert_eq!(found(rated_once, "Book Id,Title,Author,My Rating\n1,Kim,Kipling,0"), "Kim");
}

#[test]
fn one_odd_cell_does_not_disable_a_column() {
    let films = "Title,Year,Rating\nThe Fly,1986,9\nUp,2009,8\nDark,2017,7";
    for odd in ["2017–2020", "", "soon", "c. 2017"] {
        let list = format!("Mouche,The Fly,1958\nOben,Up,2009\nSombre,Dark,{odd}\nMouche,Ran,1985");
        assert_eq!(found(films, &list), "Up|Dark", "{odd}");
    }
    let ids = "Ref,Title,Rating\ntt0000001,Up,8\nnot known,M,7\ntt0000002,Z,6";
    assert_eq!(found(ids, "Const,Title\ntt0000001,Oben"), "Up");
    let ticks = read("Film,Score,Ana,Ben\nUp,1,x,x\nM,2,maybe,x\nZ,3,x,").unwrap_err();
    assert!(ticks.contains("row 3: the client column holds \"maybe\""), "{ticks}");
}

#[test]
fn different_links_are_different_items() {
    let shops = "Name,Link,Stars\nBakery,https://map.test/a,4\nBakery,https://map.test/b,4\n\
        Bakery,http://www.map.test/a/?utm_source=x,4\nDeli,https://map.test/c,3";
    assert_eq!(items(shops), "Bakery (map.test/a)=4|Bakery (map.test/b)=4|Deli=3");
    let list = "Name,URL\nBakery,https://map.test/b\nDeli,https://map.test/z";
    assert_eq!(found(shops, list), "Bakery (map.test/b)");
    assert_eq!(found(shops, "Name,URL\nDeli,https://guide.test/7"), "Deli");
    assert_eq!(
        items("Name,Address,Stars\nDeli,1 Elm St,4\nDeli,9 Oak St,3"),
        "Deli (1 Elm St)=4|Deli (9 Oak St)=3"
    );
    assert_eq!(
        items(
            "Title,Year,Watch,Rating\nUp,2009,https://one.test/1,8\nUp,2009,https://two.test/5,8"
        ),
        "Up=8"
    );
}

#[test]
fn a_playlist_is_read_in_any_language() {
    for header in [
        "URI du titre,Nom du titre,URI(s) de l'artiste,Nom(s) de l'artiste,Nom de l'album,Popularité",
        "Spår-URI,Spårets namn,Artistens URI,Artistens namn,Albumets namn,Popularitet",
        "トラックURI,トラック名,アーティストURI,アーティスト名,アルバム名,人気度",
        "Adresse,Name des Titels,Link,Wer,Albumname,Beliebtheit",
    ] {
        let playlist = format!(
            "{header}\nspotify:track:a,Hum,spotify:artist:x,Duo,One,60\nspotify:track:b,Hum,spotify:artist:y,Trio,Two,70"
        );
        assert_eq!(items(&playlist), "Hum (a)=60|Hum (b)=70", "{header}");
        assert_eq!(
            found(&playlist, "Song title,Link\nx,https://open.spotify.com/track/b?si=1"),
            "Hum (b)"
        );
        assert_eq!(
            found(&playlist, "Track URI,Track Name,Artist Name(s)\nspotify:track:single,Hum,Duo"),
            "Hum (a)"
        );
    }
}

#[test]
fn a_list_s_authors_and_years_are_found_with_no_header_for_them() {
    let albums = "Title,Artist,Rating\nHits,Duo,9\nDusk,Trio,8\nDawn,Solo,7";
    for list in [
        "Title,Who\nHits,Others\nDusk,Trio\nDawn,Solo",
        "Hits,Others\nDusk,Trio\nDawn,Solo",
        "Trio,Dusk\nOthers,Hits\nSolo,Dawn",
    ] {
        assert_eq!(found(albums, list), "Dusk|Dawn", "{list}");
    }
    assert_eq!(found(albums, "Title,Lent to\nHits,Ana\nDusk,Trio\nDawn,Ben"), "Hits|Dusk|Dawn");
    assert_eq!(
        found("Title,Year,Rating\nThe Fly,1986,9\nUp,2009,8", "1958,The Fly\n2009,Up"),
        "Up"
    );
}
