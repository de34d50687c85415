//! Builds and serves the site. The scripts run it, once they have installed what it needs.

mod description;
mod files;
mod modules;
mod offline;
mod page;
mod serve;
mod server;

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use lexopt::prelude::*;

use description::Description;

const USAGE: &str = "\
Usage, from the project's root:
  xtask build FOLDER [--release]    writes the finished site
  xtask package FOLDER              finishes a site that Trunk built with --public-url ./
  xtask serve [--release]           serves the page, and rebuilds it when it is reloaded
  xtask class FOLDER                serves a finished site to the local network
Both servers take --address ADDRESS and --port PORT.";

#[derive(Default)]
struct Arguments {
    task: Option<String>,
    folder: Option<PathBuf>,
    release: bool,
    address: Option<IpAddr>,
    port: Option<u16>,
}

impl Arguments {
    fn read() -> Result<Self> {
        let (mut given, mut parser) = (Self::default(), lexopt::Parser::from_env());
        while let Some(argument) = parser.next()? {
            match argument {
                Long("release") => {
                    given.release = parser.optional_value().map_or(Ok(true), |on| on.parse())?;
                }
                Long("address") | Short('a') => given.address = Some(parser.value()?.parse()?),
                Long("port") | Short('p') => given.port = Some(parser.value()?.parse()?),
                Long("help") | Short('h') => return Ok(Self::default()),
                Value(task) if given.task.is_none() => given.task = Some(task.string()?),
                Value(folder) if given.folder.is_none() => given.folder = Some(folder.into()),
                _ => bail!("{}. Any other option of Trunk's needs Trunk.", argument.unexpected()),
            }
        }
        Ok(given)
    }
}

fn main() -> Result<()> {
    let given = Arguments::read().context(USAGE)?;
    let socket = |site: &Description, usual: IpAddr| {
        SocketAddr::new(given.address.unwrap_or(usual), given.port.unwrap_or(site.port))
    };
    match (given.task.as_deref(), &given.folder) {
        (Some("build"), Some(folder)) => {
            let built = page::build(&Description::read()?, given.release)?;
            files::write(folder, &offline::package(built)?)
        }
        (Some("package"), Some(folder)) => {
            files::write(folder, &offline::package(files::read(folder)?)?)
        }
        (Some("serve"), None) => {
            let site = Description::read()?;
            serve::while_developing(socket(&site, site.address), given.release)
        }
        (Some("class"), Some(folder)) => {
            let everywhere = Ipv4Addr::UNSPECIFIED.into();
            serve::to_a_class(socket(&Description::read()?, everywhere), files::read(folder)?)
        }
        (None, _) => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!(USAGE),
    }
}
