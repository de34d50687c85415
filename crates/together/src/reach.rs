//! Whether another device could open an address.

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

#[cfg(test)]
mod tests {
    use super::*;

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
