import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** An address, or a range such as 10.1.0.0/16. */
export const isNetwork = (text: string) => ipaddr.isValidCIDR(text) || ipaddr.isValid(text);

function isIn(address: ipaddr.IPv4 | ipaddr.IPv6, network: string): boolean {
  if (!network.includes('/')) return ipaddr.process(network).toNormalizedString() === address.toNormalizedString();
  const range = ipaddr.parseCIDR(network);
  return range[0].kind() === address.kind() && address.match(range);
}

/** Only an address of the public internet, or one that the operator allows. An IPv4 address counts as that in any form. */
export function mayCall(text: string, allowedNetworks: readonly string[]): boolean {
  const address = ipaddr.process(text);
  const isPublic = address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
  return isPublic || allowedNetworks.some((network) => isIn(address, network));
}
