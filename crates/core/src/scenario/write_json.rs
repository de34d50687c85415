use super::Scenario;

fn string(text: &str) -> String {
    serde_json::to_string(text).expect("any string can be written as JSON")
}

/// One item a line, so that the file is easy to edit and to compare.
pub(super) fn write(scenario: &Scenario) -> String {
    let (catalog, settings) = (scenario.catalog(), scenario.settings());
    let mut json = String::from("{\n  \"version\": 1");
    let mut entry = |key: &str, value: Option<String>| {
        if let Some(value) = value {
            json.extend([",\n  \"", key, "\": ", &value]);
        }
    };
    let names = |set: &[usize]| {
        let names: Vec<String> = set.iter().map(|&item| string(catalog.name(item))).collect();
        format!("[{}]", names.join(", "))
    };
    let mut items = String::from("[");
    for (item, (name, score)) in catalog.items().enumerate() {
        let comma = if item == 0 { "" } else { "," };
        let caption = catalog.caption(item).map(|text| format!(", \"caption\": {}", string(text)));
        let (name, caption) = (string(name), caption.unwrap_or_default());
        items += &format!("{comma}\n    {{\"name\": {name}{caption}, \"score\": {score}}}");
    }

    entry("title", settings.title.as_deref().map(string));
    entry("items", Some(items + "\n  ]"));
    entry("client", Some(names(scenario.client())));
    entry("server", Some(names(scenario.server())));
    entry("goal", Some(string(settings.goal.name())));
    entry("databases", Some(settings.databases.to_string()));
    entry("method", Some(string(settings.method.name())));
    entry("threshold", settings.threshold.map(|threshold| threshold.to_string()));
    entry("field", settings.field.map(|order| order.to_string()));
    entry("padded", settings.padded.then(|| "true".into()));
    entry("assume_overlap", settings.assume_overlap.then(|| "true".into()));
    entry("seed", settings.seed.map(|seed| seed.to_string()));
    json + "\n}\n"
}
