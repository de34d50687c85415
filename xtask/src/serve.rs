//! The two ways to serve the site: to its developer, and to a class.

use std::net::{IpAddr, SocketAddr};
use std::sync::{Mutex, PoisonError};

use anyhow::Result;
use oxhttp::model::StatusCode;

use crate::description::Description;
use crate::files::{Files, PAGE};
use crate::page;
use crate::server::{Site, free_socket, listen, message, wanted};

const ADVICE: &str = "\
This is unencrypted HTTP, so others on this network could read or change the page on its way.
If the phones cannot open it, the Wi-Fi may keep devices apart, as it does on many campuses.
Then put every device on one phone's hotspot, or use a hosted copy: see docs/hosting.md.
Press Ctrl-C to stop.";

/// Builds the site again at each request for the page. With nothing changed, that is quick.
pub fn while_developing(socket: SocketAddr, release: bool) -> Result<()> {
    let socket = free_socket(socket)?;
    let build = move || Site::new(page::build(&Description::read()?, release)?, false);
    let site = Mutex::new(build()?);
    let server = listen(socket, move |request| {
        let mut site = site.lock().unwrap_or_else(PoisonError::into_inner);
        if wanted(request) == PAGE {
            match build() {
                Ok(fresh) => *site = fresh,
                Err(error) => {
                    return message(StatusCode::INTERNAL_SERVER_ERROR, format!("{error:#}"));
                }
            }
        }
        site.answer(request)
    })?;
    println!("Open http://{socket}/ and reload it after a change. Press Ctrl-C to stop.");
    Ok(server.join()?)
}

pub fn to_a_class(socket: SocketAddr, files: Files) -> Result<()> {
    let socket = free_socket(socket)?;
    let site = Site::new(files, true)?;
    let server = listen(socket, move |request| site.answer(request))?;
    let networks = if socket.ip().is_unspecified() { networks()? } else { vec![socket.ip()] };
    println!("{}\n\n{ADVICE}", invitation(&networks, socket.port()));
    Ok(server.join()?)
}

/// This machine's addresses that a phone might reach.
fn networks() -> Result<Vec<IpAddr>> {
    let mut interfaces = if_addrs::get_if_addrs()?;
    interfaces.retain(|interface| {
        interface.ip().is_ipv4() && !interface.is_loopback() && interface.is_oper_up()
    });
    // Wi-Fi and Ethernet come before the bridges of containers, and before tunnels.
    interfaces.sort_by_key(|interface| !interface.name.to_lowercase().starts_with(['w', 'e']));
    Ok(interfaces.iter().map(if_addrs::Interface::ip).collect())
}

fn invitation(networks: &[IpAddr], port: u16) -> String {
    let url = |&address| format!("\n    http://{}/#/together", SocketAddr::new(address, port));
    let Some((first, others)) = networks.split_first() else {
        return "This machine is on no network, so no phone can reach it. Join one, and run this again."
            .into();
    };
    let mut text = format!("Open this address on the projector:\n{}", url(first));
    if first.is_loopback() {
        text += "\n\nOnly this machine can open that address.";
    }
    if !others.is_empty() {
        text += "\n\nIf the phones are on another of this machine's networks, open its address:\n";
        text.extend(others.iter().map(url));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_network_is_offered_and_having_none_is_said() {
        let text = invitation(&[[192, 168, 1, 20].into(), [10, 0, 0, 7].into()], 8080);
        let urls: Vec<&str> = text.split_whitespace().filter(|word| word.contains("://")).collect();
        assert_eq!(
            urls,
            ["http://192.168.1.20:8080/#/together", "http://10.0.0.7:8080/#/together"]
        );
        assert!(!text.contains("Only this machine"));
        assert!(invitation(&[[127, 0, 0, 1].into()], 80).contains("Only this machine"));
        assert!(invitation(&[], 8080).contains("no network"));
    }
}
