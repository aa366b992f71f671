//! Which addresses a request from the registry may go to.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use url::{Host, Url};

/// IANA's special-purpose IPv4 blocks that are not globally reachable, multicast included.
const RESERVED_V4: [([u8; 4], u32); 14] = [
    ([0, 0, 0, 0], 8),
    ([10, 0, 0, 0], 8),
    ([100, 64, 0, 0], 10),
    ([127, 0, 0, 0], 8),
    ([169, 254, 0, 0], 16),
    ([172, 16, 0, 0], 12),
    ([192, 0, 0, 0], 24),
    ([192, 0, 2, 0], 24),
    ([192, 88, 99, 0], 24),
    ([192, 168, 0, 0], 16),
    ([198, 18, 0, 0], 15),
    ([198, 51, 100, 0], 24),
    ([203, 0, 113, 0], 24),
    ([224, 0, 0, 0], 3),
];

pub fn is_public(address: IpAddr) -> bool {
    match address.to_canonical() {
        IpAddr::V4(address) => is_public_v4(address),
        IpAddr::V6(address) => is_public_v6(address),
    }
}

fn is_public_v4(address: Ipv4Addr) -> bool {
    let is_in = |&(network, bits): &([u8; 4], u32)| {
        (address.to_bits() ^ u32::from_be_bytes(network)) >> (32 - bits) == 0
    };
    !RESERVED_V4.iter().any(is_in)
}

fn is_public_v6(address: Ipv6Addr) -> bool {
    match address.segments() {
        // NAT64 and 6to4 lead to the IPv4 address that they embed.
        [0x64, 0xff9b, 0, 0, 0, 0, high, low] | [0x2002, high, low, ..] => {
            is_public_v4(Ipv4Addr::from_bits(u32::from(high) << 16 | u32::from(low)))
        }
        // Protocol assignments such as Teredo, and documentation.
        [0x2001, 0..0x200 | 0xdb8, ..] | [0x3fff, ..] => false,
        [first, ..] => (0x2000..0x4000).contains(&first),
    }
}

/// The hosts of `RNOD_ALLOW_HOSTS`: names or addresses, each with or without a port.
#[derive(Debug, Clone, Default)]
pub struct Allowed(Vec<(Host, Option<u16>)>);

impl Allowed {
    /// Fails with the entry that is no host.
    pub fn parse(entries: &[String]) -> Result<Self, String> {
        let entries = entries.iter().map(|entry| entry.trim()).filter(|entry| !entry.is_empty());
        entries
            .map(|entry| parse_entry(entry).ok_or_else(|| entry.to_owned()))
            .collect::<Result<_, _>>()
            .map(Self)
    }

    pub fn admits_url(&self, url: &Url) -> bool {
        url.host().is_some_and(|host| self.admits(&host.to_owned(), url.port_or_known_default()))
    }

    /// All that can be told before name resolution; [`Allowed::admits_resolved`] tells the rest.
    pub fn admits(&self, host: &Host, port: Option<u16>) -> bool {
        let mut ports = self.0.iter().filter(|(listed, _)| listed == host).map(|(_, port)| *port).peekable();
        if ports.peek().is_some() {
            return ports.any(|listed| listed.is_none() || listed == port);
        }
        address_of(host).is_none_or(is_public)
    }

    pub fn admits_resolved(&self, name: &str, address: IpAddr) -> bool {
        is_public(address)
            || self.0.iter().any(|(listed, port)| match listed {
                Host::Domain(listed) => listed == name,
                _ => port.is_none() && address_of(listed) == Some(address),
            })
    }
}

fn parse_entry(entry: &str) -> Option<(Host, Option<u16>)> {
    if let Ok(address) = entry.parse::<Ipv6Addr>() {
        return Some((Host::Ipv6(address), None));
    }
    match entry.rsplit_once(':').filter(|_| !entry.ends_with(']')) {
        Some((host, port)) => Some((Host::parse(host).ok()?, Some(port.parse().ok()?))),
        None => Some((Host::parse(entry).ok()?, None)),
    }
}

fn address_of(host: &Host) -> Option<IpAddr> {
    match *host {
        Host::Ipv4(address) => Some(address.into()),
        Host::Ipv6(address) => Some(address.into()),
        Host::Domain(_) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn admits(listed: &[&str], url: &str) -> bool {
        let listed: Vec<String> = listed.iter().map(|&entry| entry.to_owned()).collect();
        Allowed::parse(&listed).unwrap().admits_url(&url.parse().unwrap())
    }

    #[test]
    fn private_loopback_and_link_local_addresses_are_not_public() {
        let v4 = "0.0.0.0 10.1.2.3 100.64.0.1 127.8.0.1 169.254.1.1 172.31.0.1 192.168.1.1 255.255.255.255";
        let v6 = ":: ::1 fe80::1 fd00::1 ff02::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::a00:1 2002:7f00:1::1";
        for address in v4.split(' ').chain(v6.split(' ')) {
            assert!(!is_public(address.parse().unwrap()), "{address}");
        }
    }

    #[test]
    fn their_neighbours_are_public() {
        for address in "11.0.0.1 100.128.0.1 172.32.0.1 223.1.1.1 2a00::1 ::ffff:11.0.0.1".split(' ') {
            assert!(is_public(address.parse().unwrap()), "{address}");
        }
    }

    #[test]
    fn an_address_is_refused_however_it_is_spelt() {
        for url in ["http://127.1/", "http://2130706433/", "http://0x7f.0.0.1/", "http://a@[::1]/"] {
            assert!(!admits(&[], url), "{url}");
        }
    }

    #[test]
    fn a_listed_host_is_admitted_and_a_listed_port_narrows_it() {
        assert!(admits(&["10.0.0.5", "::1"], "http://10.0.0.5:81/") && admits(&["::1"], "http://[::1]/"));
        assert!(!admits(&["10.0.0.5"], "http://10.0.0.6/"));
        assert!(admits(&["Koha.example.org:81"], "http://koha.example.org:81/"));
        assert!(!admits(&["koha.example.org:81"], "http://koha.example.org/"));
        assert_eq!(Allowed::parse(&["http://a/".into()]).unwrap_err(), "http://a/");
    }

    #[test]
    fn a_name_may_lead_to_a_private_address_only_if_one_of_them_is_listed() {
        let allowed = Allowed::parse(&["koha.example.org".into(), "10.0.0.5".into()]).unwrap();
        let admits = |name, address: &str| allowed.admits_resolved(name, address.parse().unwrap());
        assert!(admits("koha.example.org", "10.0.0.9") && admits("other.example.org", "10.0.0.5"));
        assert!(!admits("other.example.org", "10.0.0.9"));
    }
}
