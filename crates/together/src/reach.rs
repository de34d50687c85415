//! Whether another device could open an address, and what to give it instead.

use hushpick_files::text::as_ascii;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reach {
    /// As far as the address shows.
    Anyone,
    /// It names the device that opens it.
    Loopback,
    /// A file, or anything else that is not on the web.
    File,
}

pub fn of(address: &str) -> Reach {
    let address = address.to_ascii_lowercase();
    let Some(rest) = ["http://", "https://"].iter().find_map(|web| address.strip_prefix(web))
    else {
        return Reach::File;
    };
    let authority = rest.split(['/', '?', '#']).next().unwrap_or_default();
    let place = authority.rsplit('@').next().unwrap_or_default();
    let host = place.split(':').next().unwrap_or_default().trim_end_matches('.');
    let is_own =
        host.parse().is_ok_and(|ip: std::net::Ipv4Addr| ip.is_loopback() || ip.is_unspecified())
            || ["[::1]", "[::]"].iter().any(|own| place.starts_with(own))
            || host.rsplit('.').next() == Some("localhost");
    match host {
        "" => Reach::File,
        _ if is_own => Reach::Loopback,
        _ => Reach::Anyone,
    }
}

/// The address of a copy of Hushpick as someone typed it, made whole, if phones could open it.
/// Without a scheme, a host on the local network is taken to serve plain HTTP.
pub fn for_phones(typed: &str) -> Option<String> {
    let typed = as_ascii(typed);
    let typed = typed.trim().split('#').next().unwrap_or_default();
    let (scheme, rest) = typed.split_once("://").map_or((None, typed), |(a, b)| (Some(a), b));
    let (place, path) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
    let (host, port) = match place.rsplit_once(':').filter(|_| !place.ends_with(']')) {
        Some((host, port)) => (host, Some(port.parse::<u16>().ok()?)),
        None => (place, None),
    };
    let is_name = |letter: char| letter.is_alphanumeric() || "-._".contains(letter);
    let is_ip = host.trim_matches(['[', ']']).parse::<std::net::IpAddr>().is_ok();
    let is_unfinished = host.chars().all(|letter| letter.is_ascii_digit() || letter == '.');
    let is_local = is_ip || port.is_some_and(|port| port != 443) || host.ends_with(".local");
    let is_host = is_ip
        || host.chars().all(is_name)
            && !is_unfinished
            && (host.contains('.') || port.is_some() || scheme.is_some());
    let scheme = scheme.unwrap_or(if is_local { "http" } else { "https" });
    let path = if path.is_empty() { "/".into() } else { path.replace(' ', "%20") };
    let address = format!("{scheme}://{place}{path}");
    (is_host && of(&address) == Reach::Anyone).then_some(address)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_address_is_made_whole_or_refused() {
        for (typed, whole) in [
            (" example.org/my pick/#/run ", "https://example.org/my%20pick/"),
            ("example.org", "https://example.org/"),
            ("192.168.1.20:8080", "http://192.168.1.20:8080/"),
            ("１９２．１６８．１．２０", "http://192.168.1.20/"),
            ("laptop.local", "http://laptop.local/"),
            ("[fd00::2]:8080/", "http://[fd00::2]:8080/"),
            ("http://example.org/a.html", "http://example.org/a.html"),
        ] {
            assert_eq!(for_phones(typed).as_deref(), Some(whole));
        }
        let own = ["localhost:8080", "127.0.0.1", "file:///a.html", "javascript:alert(1)"];
        for typed in own.into_iter().chain(["", "pick", "192.168", "my site.org", "a.org:port"]) {
            assert_eq!(for_phones(typed), None, "{typed}");
        }
    }

    #[test]
    fn only_a_web_address_of_another_host_reaches_a_phone() {
        let own =
            ["localhost:8080", "a.LOCALHOST.", "127.0.0.1", "127.9.0.1:1", "[::1]:80", "0.0.0.0"];
        for host in own {
            assert_eq!(of(&format!("http://{host}/#/together")), Reach::Loopback, "{host}");
        }
        for host in ["example.org", "192.168.1.7:8080", "127.example.org", "localhost.example.org"]
        {
            assert_eq!(of(&format!("https://{host}/localhost")), Reach::Anyone, "{host}");
        }
        for address in
            ["file:///hushpick.html", "about:srcdoc", "blob:https://example.org/1", "https://", ""]
        {
            assert_eq!(of(address), Reach::File, "{address}");
        }
    }
}
