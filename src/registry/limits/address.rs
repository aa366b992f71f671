//! Whom a request came from, behind proxies or not.

use std::net::{IpAddr, Ipv6Addr, SocketAddr};

/// `forwarded_for` is read from its end, where each proxy appends its own peer, and only for as long
/// as the hop that wrote it is trusted. What comes before that is the client's to invent.
pub fn client_address(peer: IpAddr, forwarded_for: &str, trusted: &[IpAddr]) -> IpAddr {
    let mut hops = forwarded_for.rsplit(',').map(str::trim);
    let mut address = peer.to_canonical();
    while trusted.iter().any(|proxy| proxy.to_canonical() == address) {
        let Some(earlier) = hops.next().and_then(parse) else { break };
        address = earlier.to_canonical();
    }
    address
}

fn parse(hop: &str) -> Option<IpAddr> {
    hop.parse().ok().or_else(|| hop.parse().ok().map(|with_port: SocketAddr| with_port.ip()))
}

/// A client's key in a limit. An IPv6 client has a whole /64 to choose addresses from.
pub fn client(address: Option<IpAddr>) -> String {
    match address {
        Some(IpAddr::V6(address)) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).to_string(),
        Some(address) => address.to_string(),
        None => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn seen(peer: &str, forwarded_for: &str) -> String {
        let trusted = ["192.0.2.1".parse().unwrap(), "192.0.2.2".parse().unwrap()];
        client_address(peer.parse().unwrap(), forwarded_for, &trusted).to_string()
    }

    #[test]
    fn a_forwarded_address_is_believed_only_from_a_trusted_proxy() {
        assert_eq!(seen("203.0.113.9", "198.51.100.7"), "203.0.113.9");
        assert_eq!(seen("192.0.2.1", "198.51.100.7"), "198.51.100.7");
        assert_eq!(seen("::ffff:192.0.2.1", "198.51.100.7:4711"), "198.51.100.7");
    }

    #[test]
    fn what_the_client_put_in_the_header_is_ignored() {
        assert_eq!(seen("192.0.2.1", "203.0.113.66, 198.51.100.7, 192.0.2.2"), "198.51.100.7");
        assert_eq!(seen("192.0.2.1", "203.0.113.66, unknown"), "192.0.2.1");
        assert_eq!(seen("192.0.2.1", ""), "192.0.2.1");
    }

    #[test]
    fn an_ipv6_network_counts_as_one_client() {
        let key = |address: &str| client(address.parse().ok());
        assert_eq!(key("2001:db8:0:1::1"), key("2001:db8:0:1:ffff::2"));
        assert_ne!(key("2001:db8:0:1::1"), key("2001:db8:0:2::1"));
    }
}
