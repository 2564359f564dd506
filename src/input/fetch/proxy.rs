//! Chooses the proxy for an address from the environment, by curl's rules. The HTTP client's own
//! choice ignores the scheme, and lets `NO_PROXY=example.org` miss `www.example.org`.

use std::net::IpAddr;

use ureq::{Proxy, ProxyProtocol};
use url::Url;

use crate::base::{Diagnostic, Result};

/// Gives the value of an environment variable.
pub(super) type Environment = fn(&str) -> Option<String>;

pub(super) fn proxy_for(url: &Url, environment: Environment) -> Result<Option<Proxy>> {
    let variable = |name: &str| {
        [name.to_owned(), name.to_uppercase()].into_iter().find_map(|name| {
            let value = environment(&name).filter(|value| !value.trim().is_empty())?;
            Some((name, value))
        })
    };
    let Some((name, value)) = variable(&format!("{}_proxy", url.scheme())).or_else(|| variable("all_proxy"))
    else {
        return Ok(None);
    };
    if variable("no_proxy").is_some_and(|(_, list)| list.split([',', ' ']).any(|entry| covers(entry, url))) {
        return Ok(None);
    }
    match Proxy::new(value.trim()) {
        Ok(proxy) if matches!(proxy.protocol(), ProxyProtocol::Http | ProxyProtocol::Https) => {
            Ok(Some(proxy))
        }
        // To go round a proxy that was asked for would be worse than to fail.
        _ => Err(Diagnostic::error(format!("{name} does not name an HTTP proxy"))
            .hint("write it as host:port; SOCKS proxies are not supported")),
    }
}

/// Whether an entry of `NO_PROXY` covers `url`: `*`, a domain with all under it, or a network.
fn covers(entry: &str, url: &Url) -> bool {
    if entry == "*" {
        return true;
    }
    let port = format!(":{}", url.port_or_known_default().unwrap_or_default());
    let entry = entry.strip_suffix(&port).unwrap_or(entry).trim_matches(['*', '.', '[', ']']).to_lowercase();
    let host = url.host_str().unwrap_or_default().trim_matches(['.', '[', ']']);
    match host.parse() {
        Ok(number) => entry == host || is_in_network(number, &entry).unwrap_or(false),
        Err(_) => !entry.is_empty() && (host == entry || host.ends_with(&format!(".{entry}"))),
    }
}

/// For a `network` such as 10.0.0.0/8.
fn is_in_network(host: IpAddr, network: &str) -> Option<bool> {
    let (first, fixed_bits) = network.split_once('/')?;
    let common_bits = match (host, first.parse().ok()?) {
        (IpAddr::V4(host), IpAddr::V4(first)) => (host.to_bits() ^ first.to_bits()).leading_zeros(),
        (IpAddr::V6(host), IpAddr::V6(first)) => (host.to_bits() ^ first.to_bits()).leading_zeros(),
        _ => return None,
    };
    Some(common_bits >= fixed_bits.parse().ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_proxy_covers_domains_ports_and_networks() {
        for (entry, address, is_covered) in [
            ("*", "https://example.org", true),
            ("", "https://example.org", false),
            ("Example.org", "https://www.example.org", true),
            (".example.org", "https://example.org", true),
            ("example.org", "https://badexample.org", false),
            ("example.org:443", "https://example.org", true),
            ("example.org:80", "https://example.org", false),
            ("192.0.2.0/25", "http://192.0.2.127", true),
            ("192.0.2.0/25", "http://192.0.2.128", false),
            ("2.1", "http://192.0.2.1", false),
            ("::1", "http://[::1]:8080", true),
        ] {
            assert_eq!(covers(entry, &address.parse().unwrap()), is_covered, "{entry} and {address}");
        }
    }
}
