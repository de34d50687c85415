//! What Trunk cannot do: name each module by its content, add the service worker, and write the
//! whole app as one file.

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use hmac_sha256::Hash;
use serde_json::json;

use crate::files::{Files, PAGE, SERVICE_WORKER, SINGLE_FILE, is_code};

/// The service worker stores these modules at the first visit, and any other at its first use.
const ALWAYS_STORED: [&str; 2] = ["hushpick-app", "hushpick-jobs"];
const REGISTER: &str = "<script>hushpickBoot.keepOffline();</script>";
const WORKER_SOURCE: &str = include_str!("../../static/service-worker.js");

pub fn package(mut built: Files) -> Result<Files> {
    let mut page = String::from_utf8(built.remove(PAGE).unwrap_or_default())?.replace(REGISTER, "");
    built.retain(|name, _| is_code(name));
    check_names(&page, &built)?;

    let mut single_file = page.clone();
    let (mut site, mut stored) = (Files::new(), serde_json::Map::new());
    for (name, content) in built {
        let (module, extension) = module_and_extension(&name);
        let digest = Hash::hash(&content);
        let hashed = format!("{module}-{}.{extension}", hex(&digest[..8]));
        let integrity = format!("sha256-{}", BASE64_STANDARD.encode(digest));
        let always = ALWAYS_STORED.contains(&module);
        let entry = json!({ "module": module, "integrity": integrity, "always": always });
        let data = BASE64_STANDARD.encode(&content);
        let url = format!("\"./{name}\"");
        single_file =
            single_file.replace(&url, &format!("\"data:application/octet-stream;base64,{data}\""));
        page = page.replace(&url, &format!("\"./{hashed}\""));
        stored.insert(hashed.clone(), entry);
        site.insert(hashed, content);
    }

    let release = json!({ "version": hex(&Hash::hash(page.as_bytes())), "files": stored });
    page.insert_str(page.rfind("</body>").context("the page has no </body>")?, REGISTER);
    site.insert(PAGE.into(), page.into());
    site.insert(SINGLE_FILE.into(), single_file.into());
    site.insert(
        SERVICE_WORKER.into(),
        format!("const RELEASE = {release};\n{WORKER_SOURCE}").into(),
    );
    Ok(site)
}

fn check_names(page: &str, built: &Files) -> Result<()> {
    let urls = page.split('"').filter_map(|text| text.strip_prefix("./"));
    let mut named: Vec<&str> = urls.filter(|name| is_code(name)).collect();
    named.sort_unstable();
    named.dedup();
    let built: Vec<&str> = built.keys().map(String::as_str).collect();
    ensure!(
        !built.is_empty() && named == built,
        "Trunk.toml must name each built file. It names {named:?}, and the build made {built:?}."
    );
    Ok(())
}

/// Leaves out the `_bg` that wasm-bindgen adds to a name, and the hash that Trunk may add.
fn module_and_extension(name: &str) -> (&str, &str) {
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let stem = stem.trim_end_matches("_bg");
    let is_hash = |end: &str| end.len() >= 8 && end.bytes().all(|byte| byte.is_ascii_hexdigit());
    let unhashed = stem.rsplit_once('-').filter(|(_, end)| is_hash(end));
    (unhashed.map_or(stem, |(module, _)| module), extension)
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
