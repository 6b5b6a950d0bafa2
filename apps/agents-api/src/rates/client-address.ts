import { BlockList, isIP } from 'node:net';

/** Reads addresses and CIDR ranges, separated by commas or spaces. Undefined if one is neither. */
export function parseProxies(text: string): BlockList | undefined {
  const proxies = new BlockList();
  for (const entry of text.split(/[\s,]+/).filter(Boolean)) {
    const [, address = '', prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
    const bits = isIP(address) === 4 ? 32 : 128;
    if (!isIP(address) || Number(prefix) > bits) return undefined;
    proxies.addSubnet(address, Number(prefix ?? bits), familyOf(address));
  }
  return proxies;
}

/**
 * Names the client by the nearest address that is not a trusted proxy: anyone can write what comes before
 * that in `X-Forwarded-For`. An IPv6 client is named by its /64, since it may use any address in there.
 */
export function clientAddress(peer: string, forwardedFor: string | undefined, proxies: BlockList): string {
  let client = bare(peer);
  for (const hop of forwardedFor?.split(',').reverse() ?? []) {
    if (!isIP(client) || !proxies.check(client, familyOf(client)) || !isIP(bare(hop))) break;
    client = bare(hop);
  }
  return isIP(client) === 6 ? networkOf(client) : client;
}

/** Without the port that some proxies add, and the IPv6 form that a dual-stack socket gives to IPv4. */
function bare(address: string): string {
  return address
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?(\d+\.[\d.]+)(:\d+)?$/i, '$1');
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 4 ? 'ipv4' : 'ipv6';
}

function networkOf(address: string): string {
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  const network = groups.slice(0, 4).map((group) => Number.parseInt(group, 16).toString(16));
  return `${network.join(':')}::/64`;
}
