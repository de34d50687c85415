use crate::read;

#[test]
fn text_in_an_old_encoding_reads_as_it_was_typed() {
    for (encoding, titles) in [
        ("windows-1251", "Зеркало|Иди и смотри|Солярис"),
        ("koi8-r", "Зеркало|Иди и смотри|Солярис"),
        ("windows-1253", "Κυνόδοντας|Ο θίασος"),
        ("windows-1255", "ביקור התזמורת|הערת שוליים"),
        ("windows-1256", "باب الحديد|المومياء"),
        ("shift_jis", "七人の侍|となりのトトロ"),
        ("gbk", "霸王别姬|花样年华|卧虎藏龙"),
        ("big5", "悲情城市|飲食男女|海角七號"),
        ("euc-kr", "살인의 추억|올드보이"),
        ("windows-1250", "Człowiek z żelaza|Nóż w wodzie|Pociąg"),
        ("windows-1250", "Pelíšky|Ostře sledované vlaky|Hoří, má panenko"),
        ("windows-1254", "Kış Uykusu|Ahlat Ağacı|Eşkıya"),
    ]
    .into_iter()
    .chain(
        [
            "Sœurs|Mère et père",
            "Così|Più|Caffè",
            "Alien³|£5|Brontë",
            "Dýrið|Mýrin|Þór",
            "Brødre|Río",
            "Noël",
        ]
        .map(|titles| ("windows-1252", titles)),
    ) {
        let rows = String::from_iter(titles.split('|').map(|title| format!("{title};1\n")));
        let table = format!("item;score\n{rows}");
        let bytes = encoding_rs::Encoding::for_label(encoding.as_bytes()).unwrap().encode(&table).0;
        let (items, notes) = read(&bytes).unwrap();
        assert_eq!(items, titles.replace('|', "=1 ") + "=1", "{notes}");
        assert!(notes.contains("not UTF-8, so read as"), "{notes}");
    }
}
